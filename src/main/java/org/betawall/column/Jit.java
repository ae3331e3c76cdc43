package org.betawall.column;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.UnaryOperator;

/** Tells whether this JVM turns the Vector API into vector instructions. Any other runs it as objects, many times slower. */
final class Jit {
    /** Asking takes some tens of milliseconds, so it is done once, and only for a long job. */
    static final boolean COMPILES_VECTORS = compilesVectors();

    private Jit() {}

    private static boolean compilesVectors() {
        try {
            return compilesVectors(System.getProperty("java.vm.name", ""), Jit::flag);
        } catch (LinkageError noManagementModule) {
            return System.getProperty("java.vm.info", "").matches("mixed mode(, sharing)?");
        }
    }

    /**
     * Only HotSpot's C2 compiler is known to do it.
     *
     * @param flags gives the value of a {@code -XX} flag, or an empty text if the JVM has none of that name
     */
    static boolean compilesVectors(String vmName, UnaryOperator<String> flags) {
        if (!vmName.contains("Server VM")) {
            return false;
        }
        boolean reachesC2 = flags.apply("TieredCompilation").equals("false")
                || flags.apply("TieredStopAtLevel").equals("4");
        return reachesC2
                && flags.apply("UseCompiler").equals("true")
                && !flags.apply("CompilationMode").equals("quick-only")
                && !flags.apply("NeverActAsServerClassMachine").equals("true")
                && !flags.apply("UseJVMCICompiler").equals("true")
                && !flags.apply("EnableVectorSupport").equals("false");
    }

    private static String flag(String name) {
        try {
            return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption(name)
                    .getValue();
        } catch (IllegalArgumentException noSuchFlag) {
            return "";
        }
    }
}
