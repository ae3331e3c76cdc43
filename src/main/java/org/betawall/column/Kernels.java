package org.betawall.column;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The inner loops, on the Vector API or as scalar twins. Both use the same additions, products, fused multiply-adds,
 * quotients and roots in the same order, all of which IEEE 754 fixes, so they give the same bits on every machine.
 *
 * <p>The system property {@code betawall.kernels}, {@code vector} or {@code scalar}, forces the choice.
 */
public abstract class Kernels {
    /** The samples in a column. Seeded results depend on it. */
    public static final int BLOCK = 512;

    /** The generators that run side by side, whatever the CPU's vector width. */
    public static final int LANES = 8;

    /** As many as {@link #histogram} can hold in vector registers, and in one word. */
    public static final int THRESHOLDS = 5;

    /** Enough to count a block. */
    public static final int COUNT_BITS = 10;

    /** Compiling the vector kernels keeps another core busy for half a second, which a shorter job does not repay. */
    private static final double LEAST_VECTOR_SAMPLES = 5e6;

    private static final String CHOICE = "betawall.kernels";
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    /** Null until a job has been long enough to start them. After that they serve every job. */
    private static volatile @Nullable WarmingKernels warming;

    Kernels() {}

    /** The kernels in plain Java, which run anywhere. */
    public static Kernels scalar() {
        return new ScalarKernels();
    }

    /** Empty where the JVM lacks the Vector API or the CPU has no vectors worth using or no fused multiply-add. */
    public static Optional<Kernels> vector() {
        return Optional.ofNullable(Loaded.VECTOR);
    }

    /** The kernels that will finish about that many evaluations of a limit state soonest. */
    public static Kernels forSamples(double samples) {
        String forced = System.getProperty(CHOICE, "");
        if (forced.equals("vector")) {
            return vector().orElseGet(Kernels::scalar);
        }
        return forced.equals("scalar") || (samples < LEAST_VECTOR_SAMPLES && warming == null) ? scalar() : warming();
    }

    /**
     * Starts to compile the vector kernels on another thread, if that many samples of a study still being read call for them.
     *
     * @hidden
     */
    public static void expectCrudeSampling(double samples) {
        if (samples > 0 && forSamples(samples) instanceof WarmingKernels kernels) {
            kernels.expectCrudeSampling();
        }
    }

    private static synchronized WarmingKernels warming() {
        WarmingKernels kernels = warming == null ? WarmingKernels.start() : warming;
        warming = kernels;
        return kernels;
    }

    /** The vector kernels, if this JVM has them and can turn them into vector instructions. */
    static Optional<Kernels> compilableVector() {
        return vector().filter(kernels -> Jit.COMPILES_VECTORS);
    }

    /** Such as "256-bit vector kernels". */
    public abstract String description();

    abstract Kernel of(Kernel.Kind kind);

    /** Runs a formula kernel on a block in single precision. {@link SingleArithmetic} must have its kind. */
    void single(Kernel.Kind kind, float[] out, float[] a, float[] b, float[] c, float p, float q) {
        Objects.requireNonNull(SingleArithmetic.of(kind)).run(out, a, b, c, p, q);
    }

    /** The samples that a call works on, which are a block unless these kernels are {@link #brief}. */
    int samples() {
        return BLOCK;
    }

    /** The same loops over as few samples as they can take, for the {@link WarmUp}. */
    Kernels brief() {
        return this;
    }

    /**
     * Advances {@link #LANES} xoshiro256++ generators in turn and fills {@code halves} with their outputs, the low half
     * first. Word {@code w} of lane {@code l} is {@code state[w * LANES + l]}.
     */
    public abstract void randomBits(long[] state, int[] halves);

    /** A block of uniform values, strictly between 0 and 1, from 52 bits of each word. */
    public abstract void uniforms(int[] halves, double[] out);

    /**
     * A block of uniform values from 44 bits of each word. Each is a float and the rest that rounding lost, so that the
     * values next to 1 are as fine as those next to 0.
     */
    public abstract void fractions(int[] halves, float[] values, float[] rests);

    /** {@code -log(value + rest)}, for a block. */
    public abstract void minusLog(float[] values, float[] rests, float[] out);

    /** Box and Muller's pairs of standard normal values, at the angle in the 20 bits that {@link #fractions} left. */
    public abstract void rotate(int[] halves, float[] exponentials, float[] first, float[] second);

    /** {@code 2^(scale value)}, for a block. The exponent must lie within 126 of 0. */
    public abstract void powersOfTwo(float[] values, float scale, float[] out);

    /** {@code scale value + shift}, for a block. */
    public abstract void widen(float[] values, double scale, double shift, double[] out);

    /**
     * Sorts a block by {@link #THRESHOLDS} ascending thresholds. The lowest {@link #COUNT_BITS} bits of the result count
     * NaN, and each next field the values that the next threshold is the least one above.
     */
    public abstract long histogram(double[] values, double[] thresholds);

    /**
     * The {@link #histogram} of a block of floats, by thresholds above 0; or -1 if a value is NaN.
     *
     * @param thresholds the bits of each, as {@link Float#floatToRawIntBits} gives them
     */
    public final long singleHistogram(float[] values, int[] thresholds) {
        long below = countBelow(values, thresholds);
        long fields = (1L << (COUNT_BITS * THRESHOLDS)) - 1;
        return below < 0 ? -1 : ((below - (below << COUNT_BITS)) & fields) << COUNT_BITS;
    }

    /** {@code scale value + shift} in single precision, for a block. */
    public final void rescale(float[] values, float scale, float shift, float[] out) {
        single(Kernel.Kind.AFFINE, out, values, values, values, scale, shift);
    }

    /** Counts the values below each threshold, in fields of {@link #COUNT_BITS} bits; -1 if a value is NaN. */
    abstract long countBelow(float[] values, int[] thresholds);

    private static final class Loaded {
        static final @Nullable Kernels VECTOR = Fma.IN_HARDWARE ? load() : null;

        private static @Nullable Kernels load() {
            try {
                if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
                    // A manifest cannot say --add-modules. It can export this class, through which the JDK loads
                    // its own optional modules.
                    Object module = Class.forName("jdk.internal.module.Modules")
                            .getMethod("loadModule", String.class)
                            .invoke(null, VECTOR_MODULE);
                    // In the bundle betawall is a named module, which sees no other unless it asks.
                    Kernels.class.getModule().addReads((Module) module);
                }
                return (Kernels) Class.forName("org.betawall.column.VectorKernels")
                        .getDeclaredMethod("ifSupported")
                        .invoke(null);
            } catch (ReflectiveOperationException | LinkageError unavailable) {
                return null;
            }
        }
    }
}
