package org.betawall.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JitTest {
    private static final Map<String, String> USUAL =
            Map.of("UseCompiler", "true", "TieredCompilation", "true", "TieredStopAtLevel", "4");

    @ParameterizedTest
    @CsvSource({
        "OpenJDK 64-Bit Server VM, TieredStopAtLevel, 4, true",
        "Java HotSpot(TM) 64-Bit Server VM, TieredCompilation, false, true",
        "OpenJDK 64-Bit Server VM, TieredStopAtLevel, 3, false",
        "OpenJDK 64-Bit Server VM, UseCompiler, false, false",
        "OpenJDK 64-Bit Server VM, CompilationMode, quick-only, false",
        "OpenJDK 64-Bit Server VM, UseJVMCICompiler, true, false",
        "OpenJDK 64-Bit Zero VM, TieredStopAtLevel, 4, false",
        "Eclipse OpenJ9 VM, TieredStopAtLevel, 4, false"
    })
    void onlyC2GetsTheVectorKernels(String vm, String flag, String value, boolean expected) {
        assertThat(Jit.compilesVectors(vm, name -> name.equals(flag) ? value : USUAL.getOrDefault(name, "")))
                .isEqualTo(expected);
    }
}
