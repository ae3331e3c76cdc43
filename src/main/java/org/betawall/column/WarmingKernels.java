package org.betawall.column;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.betawall.column.WarmUp.Handover;

/**
 * Kernels that start as the scalar twins, and change to the vector ones one at a time as the JIT finishes each. Both give
 * the same bits, so the change may come at any moment.
 */
final class WarmingKernels extends Kernels {
    /** Those that nearly every wall's strength uses. */
    private static final List<Kernel.Kind> COMMON = List.of(
            Kernel.Kind.AFFINE,
            Kernel.Kind.PRODUCT,
            Kernel.Kind.QUOTIENT,
            Kernel.Kind.SQRT,
            Kernel.Kind.PRODUCT_TIMES,
            Kernel.Kind.PRODUCT_PLUS,
            Kernel.Kind.MIN,
            Kernel.Kind.AT_LEAST);

    private final WarmUp warmUp = new WarmUp();

    // Made-up values for the trials, which only the thread of the warm-up touches.
    private final long[] state = new long[4 * LANES];
    private final int[] halves = new int[2 * BLOCK];
    private final float[] floatOnes = new float[BLOCK];
    private final float[] floats = new float[BLOCK];
    private final double[] ones = new double[BLOCK];
    private final double[] doubles = new double[BLOCK];

    private final Handover bits = warmUp.handover(kernels -> kernels.randomBits(state, halves));
    private final Handover uniforms = warmUp.handover(kernels -> kernels.uniforms(halves, doubles));
    private final Handover fractions = warmUp.handover(kernels -> kernels.fractions(halves, floats, floats));
    private final Handover logs = warmUp.handover(kernels -> kernels.minusLog(floatOnes, floatOnes, floats));
    private final Handover rotations = warmUp.handover(kernels -> kernels.rotate(halves, floatOnes, floats, floats));
    private final Handover powers = warmUp.handover(kernels -> kernels.powersOfTwo(floatOnes, 1, floats));
    private final Handover widenings = warmUp.handover(kernels -> kernels.widen(floatOnes, 1, 0, doubles));
    private final Handover histograms = warmUp.handover(kernels -> state[0] += kernels.histogram(ones, ones));
    private final Handover counts = warmUp.handover(kernels -> state[0] += kernels.countBelow(floatOnes, halves));
    private final Map<Kernel.Kind, Handover> arithmetic = new EnumMap<>(Kernel.Kind.class);
    private final Map<Kernel.Kind, Handover> singles = new EnumMap<>(Kernel.Kind.class);

    private WarmingKernels() {
        Arrays.fill(floatOnes, 1);
        Arrays.fill(ones, 1);
        for (Kernel.Kind kind : Kernel.Kind.values()) {
            arithmetic.put(
                    kind,
                    warmUp.handover(
                            kernels -> kernels.of(kind).run(doubles, ones, ones, ones, 1, 1, kernels.samples())));
            singles.put(
                    kind,
                    warmUp.handover(kernels -> kernels.single(kind, floats, floatOnes, floatOnes, floatOnes, 1, 1)));
        }
    }

    /** Starts the thread of the warm-up, which ends with the JVM. */
    static WarmingKernels start() {
        WarmingKernels kernels = new WarmingKernels();
        Thread thread = new Thread(kernels.warmUp, "betawall-warm-up");
        thread.setDaemon(true);
        thread.start();
        return kernels;
    }

    /** Has the kernels that crude sampling of a wall will want compiled, before any is called. */
    void expectCrudeSampling() {
        List.of(rotations, logs, fractions, powers, bits, counts).forEach(Handover::want);
        COMMON.forEach(kind -> Objects.requireNonNull(singles.get(kind)).want());
    }

    @Override
    public String description() {
        // The JVM is asked first, since the thread of the warm-up is loading the kernels meanwhile.
        return (Jit.COMPILES_VECTORS ? vector().orElseGet(Kernels::scalar) : scalar()).description();
    }

    @Override
    Kernel of(Kernel.Kind kind) {
        Handover handover = Objects.requireNonNull(arithmetic.get(kind));
        return (out, a, b, c, p, q, n) -> handover.current().of(kind).run(out, a, b, c, p, q, n);
    }

    @Override
    void single(Kernel.Kind kind, float[] out, float[] a, float[] b, float[] c, float p, float q) {
        Objects.requireNonNull(singles.get(kind)).current().single(kind, out, a, b, c, p, q);
    }

    @Override
    public void randomBits(long[] state, int[] halves) {
        bits.current().randomBits(state, halves);
    }

    @Override
    public void uniforms(int[] halves, double[] out) {
        uniforms.current().uniforms(halves, out);
    }

    @Override
    public void fractions(int[] halves, float[] values, float[] rests) {
        fractions.current().fractions(halves, values, rests);
    }

    @Override
    public void minusLog(float[] values, float[] rests, float[] out) {
        logs.current().minusLog(values, rests, out);
    }

    @Override
    public void rotate(int[] halves, float[] exponentials, float[] first, float[] second) {
        rotations.current().rotate(halves, exponentials, first, second);
    }

    @Override
    public void powersOfTwo(float[] values, float scale, float[] out) {
        powers.current().powersOfTwo(values, scale, out);
    }

    @Override
    public void widen(float[] values, double scale, double shift, double[] out) {
        widenings.current().widen(values, scale, shift, out);
    }

    @Override
    public long histogram(double[] values, double[] thresholds) {
        return histograms.current().histogram(values, thresholds);
    }

    @Override
    long countBelow(float[] values, int[] thresholds) {
        return counts.current().countBelow(values, thresholds);
    }
}
