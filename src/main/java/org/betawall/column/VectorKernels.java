package org.betawall.column;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.F2D;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.betawall.column.Lanes.BITS;
import static org.betawall.column.Lanes.DOUBLES;
import static org.betawall.column.Lanes.EXACT_INTS;
import static org.betawall.column.Lanes.EXACT_LONGS;
import static org.betawall.column.Lanes.FLOATS;
import static org.betawall.column.Lanes.HALF_FLOATS;
import static org.betawall.column.Lanes.INTS;
import static org.betawall.column.Lanes.LONGS;
import static org.betawall.column.Lanes.WIDTH;
import static org.betawall.column.PowerSeries.C0;
import static org.betawall.column.PowerSeries.C1;
import static org.betawall.column.PowerSeries.C2;
import static org.betawall.column.PowerSeries.C3;
import static org.betawall.column.PowerSeries.C4;
import static org.betawall.column.PowerSeries.FLOAT_MANTISSA;
import static org.betawall.column.PowerSeries.FLOAT_ROUNDER;
import static org.betawall.column.PowerSeries.N0;
import static org.betawall.column.PowerSeries.N1;
import static org.betawall.column.PowerSeries.N2;
import static org.betawall.column.PowerSeries.N_LN2;
import static org.betawall.column.PowerSeries.ONE_BITS;
import static org.betawall.column.PowerSeries.P0;
import static org.betawall.column.PowerSeries.P1;
import static org.betawall.column.PowerSeries.P2;
import static org.betawall.column.PowerSeries.P3;
import static org.betawall.column.PowerSeries.P4;
import static org.betawall.column.PowerSeries.P5;
import static org.betawall.column.PowerSeries.ROOT_HALF_FLOAT_BITS;
import static org.betawall.column.PowerSeries.S0;
import static org.betawall.column.PowerSeries.S1;
import static org.betawall.column.PowerSeries.S2;
import static org.betawall.column.PowerSeries.S3;
import static org.betawall.column.PowerSeries.S4;
import static org.betawall.column.PowerSeries.UNIFORM_OFFSET;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.jspecify.annotations.Nullable;

/**
 * The kernels on the Vector API. {@link ScalarKernels} reads the same, a lane at a time.
 *
 * <p>They call nothing but that API, which the JIT always inlines. It may inline several kernels into one caller, and would
 * then have no budget left for a helper, whose vectors it would box.
 */
final class VectorKernels extends Kernels {
    private static final int INFINITY_BITS = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

    private final int samples;

    private VectorKernels(int samples) {
        this.samples = samples;
    }

    @Override
    int samples() {
        return samples;
    }

    @Override
    Kernels brief() {
        return new VectorKernels(2 * LANES);
    }

    /** An x86 processor before AVX2 has narrower vectors and no fused multiply-add, and would run them boxed. */
    static @Nullable Kernels ifSupported() {
        boolean arm = System.getProperty("os.arch", "").equals("aarch64");
        return BITS >= (arm ? 128 : 256) ? new VectorKernels(BLOCK) : null;
    }

    @Override
    public String description() {
        return BITS + "-bit vector kernels";
    }

    @Override
    Kernel of(Kernel.Kind kind) {
        return VectorArithmetic.of(kind);
    }

    @Override
    void single(Kernel.Kind kind, float[] out, float[] a, float[] b, float[] c, float p, float q) {
        switch (kind) {
            case AFFINE -> VectorSingleArithmetic.affine(out, a, p, q, samples);
            case SUM -> VectorSingleArithmetic.sum(out, a, b, p, q, samples);
            case PRODUCT -> VectorSingleArithmetic.product(out, a, b, samples);
            case QUOTIENT -> VectorSingleArithmetic.quotient(out, a, b, samples);
            case MIN -> VectorSingleArithmetic.min(out, a, b, p, q, samples);
            case MAX -> VectorSingleArithmetic.max(out, a, b, p, q, samples);
            case AT_MOST -> VectorSingleArithmetic.atMost(out, a, p, q, samples);
            case AT_LEAST -> VectorSingleArithmetic.atLeast(out, a, p, q, samples);
            case SQRT -> VectorSingleArithmetic.sqrt(out, a, samples);
            case SUM_TIMES -> VectorSingleArithmetic.sumTimes(out, a, b, c, p, q, samples);
            case MIN_TIMES -> VectorSingleArithmetic.minTimes(out, a, b, c, p, q, samples);
            case PRODUCT_TIMES -> VectorSingleArithmetic.productTimes(out, a, b, c, samples);
            case PRODUCT_PLUS -> VectorSingleArithmetic.productPlus(out, a, b, c, p, q, samples);
            default -> super.single(kind, out, a, b, c, p, q);
        }
    }

    @Override
    public void randomBits(long[] state, int[] halves) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            LongVector s0 = LongVector.fromArray(LONGS, state, lane);
            LongVector s1 = LongVector.fromArray(LONGS, state, LANES + lane);
            LongVector s2 = LongVector.fromArray(LONGS, state, 2 * LANES + lane);
            // The last word is kept as the two parts of its rotation, so that each step waits less for the last.
            LongVector high = LongVector.fromArray(LONGS, state, 3 * LANES + lane);
            LongVector low = LongVector.zero(LONGS);
            for (int i = 2 * lane; i < 2 * samples; i += 2 * LANES) {
                s0 = EXACT_LONGS.cast(s0);
                s1 = EXACT_LONGS.cast(s1);
                s2 = EXACT_LONGS.cast(s2);
                high = EXACT_LONGS.cast(high);
                low = EXACT_LONGS.cast(low);
                LongVector sum = s0.add(high.or(low));
                sum.lanewise(LSHL, 23)
                        .or(sum.lanewise(LSHR, 41))
                        .add(s0)
                        .reinterpretAsInts()
                        .intoArray(halves, i);
                LongVector shifted = s1.lanewise(LSHL, 17);
                LongVector mixed = s1.lanewise(XOR, low).lanewise(XOR, high);
                s1 = s0.lanewise(XOR, s2).lanewise(XOR, s1);
                s2 = shifted.lanewise(XOR, s2).lanewise(XOR, s0);
                s0 = mixed.lanewise(XOR, s0);
                high = mixed.lanewise(LSHL, 45);
                low = mixed.lanewise(LSHR, 19);
            }
            EXACT_LONGS.cast(s0).intoArray(state, lane);
            EXACT_LONGS.cast(s1).intoArray(state, LANES + lane);
            EXACT_LONGS.cast(s2).intoArray(state, 2 * LANES + lane);
            EXACT_LONGS.cast(high).or(EXACT_LONGS.cast(low)).intoArray(state, 3 * LANES + lane);
        }
    }

    @Override
    public void uniforms(int[] halves, double[] out) {
        for (int i = 0; i < samples; i += WIDTH) {
            LongVector word = IntVector.fromArray(INTS, halves, 2 * i).reinterpretAsLongs();
            word.lanewise(LSHR, 12)
                    .or(ONE_BITS)
                    .reinterpretAsDoubles()
                    .sub(UNIFORM_OFFSET)
                    .intoArray(out, i);
        }
    }

    @Override
    public void fractions(int[] halves, float[] values, float[] rests) {
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            IntVector high = IntVector.fromArray(INTS, halves, i);
            IntVector low = IntVector.fromArray(INTS, halves, BLOCK + i);
            FloatVector fine = ((FloatVector) low.and(0xfff).convert(I2F, 0)).fma(0x1p-44f, 0x1p-45f);
            FloatVector coarse = (FloatVector) high.and(Integer.MAX_VALUE).convert(I2F, 0);
            FloatVector distance = coarse.fma(broadcast(FLOATS, 0x1p-32f), fine);
            FloatVector end = (FloatVector) high.lanewise(LSHR, 31).convert(I2F, 0);
            FloatVector offset = end.fma(-2, 1).mul(distance);
            FloatVector value = end.add(offset);
            value.intoArray(values, i);
            offset.sub(value.sub(end)).intoArray(rests, i);
        }
    }

    @Override
    public void minusLog(float[] values, float[] rests, float[] out) {
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            IntVector bits = fromArray(FLOATS, values, i).reinterpretAsInts().sub(ROOT_HALF_FLOAT_BITS);
            FloatVector m = bits.and(FLOAT_MANTISSA).add(ROOT_HALF_FLOAT_BITS).reinterpretAsFloats();
            FloatVector f = m.sub(1).add(fromArray(FLOATS, rests, i));
            FloatVector s = f.div(f.add(2));
            FloatVector w = s.mul(s);
            FloatVector series = w.fma(N2, N1).fma(w, broadcast(FLOATS, N0)).fma(w, broadcast(FLOATS, -2));
            FloatVector exponent = (FloatVector) bits.lanewise(ASHR, 23).convert(I2F, 0);
            series.fma(s, exponent.mul(N_LN2)).intoArray(out, i);
        }
    }

    @Override
    public void rotate(int[] halves, float[] exponentials, float[] first, float[] second) {
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            IntVector angle = IntVector.fromArray(INTS, halves, BLOCK + i);
            FloatVector t = ((FloatVector) angle.lanewise(ASHR, 13).convert(I2F, 0)).fma(0x1p-19f, 0x1p-20f);
            FloatVector w = t.mul(t);
            FloatVector sine = w.fma(S4, S3)
                    .fma(w, broadcast(FLOATS, S2))
                    .fma(w, broadcast(FLOATS, S1))
                    .fma(w, broadcast(FLOATS, S0));
            FloatVector cosine = w.fma(C4, C3)
                    .fma(w, broadcast(FLOATS, C2))
                    .fma(w, broadcast(FLOATS, C1))
                    .fma(w, broadcast(FLOATS, C0));
            FloatVector radius = fromArray(FLOATS, exponentials, i).mul(2).sqrt();
            IntVector sign = angle.lanewise(LSHL, 19).and(Integer.MIN_VALUE);
            FloatVector r = radius.reinterpretAsInts().lanewise(XOR, sign).reinterpretAsFloats();
            sine.mul(t).mul(r).intoArray(first, i);
            cosine.mul(r).intoArray(second, i);
        }
    }

    @Override
    public void powersOfTwo(float[] values, float scale, float[] out) {
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            FloatVector x = fromArray(FLOATS, values, i);
            FloatVector rounded = x.fma(scale, FLOAT_ROUNDER);
            FloatVector r = x.fma(
                    broadcast(FLOATS, scale), broadcast(FLOATS, FLOAT_ROUNDER).sub(rounded));
            FloatVector series = r.fma(P5, P4)
                    .fma(r, broadcast(FLOATS, P3))
                    .fma(r, broadcast(FLOATS, P2))
                    .fma(r, broadcast(FLOATS, P1))
                    .fma(r, broadcast(FLOATS, P0));
            FloatVector power = rounded.reinterpretAsInts().lanewise(LSHL, 23).reinterpretAsFloats();
            series.fma(r, broadcast(FLOATS, 1)).mul(power).intoArray(out, i);
        }
    }

    @Override
    public void widen(float[] values, double scale, double shift, double[] out) {
        for (int i = 0; i < samples; i += WIDTH) {
            DoubleVector x =
                    (DoubleVector) FloatVector.fromArray(HALF_FLOATS, values, i).convertShape(F2D, DOUBLES, 0);
            x.fma(DoubleVector.broadcast(DOUBLES, scale), DoubleVector.broadcast(DOUBLES, shift))
                    .intoArray(out, i);
        }
    }

    @Override
    public long histogram(double[] values, double[] thresholds) {
        DoubleVector t0 = DoubleVector.broadcast(DOUBLES, thresholds[0]);
        DoubleVector t1 = DoubleVector.broadcast(DOUBLES, thresholds[1]);
        DoubleVector t2 = DoubleVector.broadcast(DOUBLES, thresholds[2]);
        DoubleVector t3 = DoubleVector.broadcast(DOUBLES, thresholds[3]);
        DoubleVector t4 = DoubleVector.broadcast(DOUBLES, thresholds[4]);
        DoubleVector field0 = LongVector.broadcast(LONGS, 1L).reinterpretAsDoubles();
        DoubleVector field1 = LongVector.broadcast(LONGS, 1L << COUNT_BITS).reinterpretAsDoubles();
        DoubleVector field2 =
                LongVector.broadcast(LONGS, 1L << (2 * COUNT_BITS)).reinterpretAsDoubles();
        DoubleVector field3 =
                LongVector.broadcast(LONGS, 1L << (3 * COUNT_BITS)).reinterpretAsDoubles();
        DoubleVector field4 =
                LongVector.broadcast(LONGS, 1L << (4 * COUNT_BITS)).reinterpretAsDoubles();
        DoubleVector field5 =
                LongVector.broadcast(LONGS, 1L << (5 * COUNT_BITS)).reinterpretAsDoubles();
        LongVector counts = LongVector.zero(LONGS);
        for (int i = 0; i < samples; i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, values, i);
            DoubleVector one = field0.blend(field1, x.eq(x))
                    .blend(field2, x.compare(GE, t0))
                    .blend(field3, x.compare(GE, t1))
                    .blend(field4, x.compare(GE, t2))
                    .blend(field5, x.compare(GE, t3))
                    .blend(DoubleVector.zero(DOUBLES), x.compare(GE, t4));
            counts = one.reinterpretAsLongs().add(EXACT_LONGS.cast(counts));
        }
        return EXACT_LONGS.cast(counts).reduceLanes(ADD);
    }

    /** The bits of positive floats rise with their values, so the sign of a difference of bits does for a comparison. */
    @Override
    long countBelow(float[] values, int[] thresholds) {
        IntVector t0 = IntVector.broadcast(INTS, thresholds[0]);
        IntVector t1 = IntVector.broadcast(INTS, thresholds[1]);
        IntVector t2 = IntVector.broadcast(INTS, thresholds[2]);
        IntVector t3 = IntVector.broadcast(INTS, thresholds[3]);
        IntVector t4 = IntVector.broadcast(INTS, thresholds[4]);
        IntVector firstThree = IntVector.zero(INTS);
        IntVector lastTwo = IntVector.zero(INTS);
        IntVector largest = IntVector.zero(INTS);
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            IntVector bits = fromArray(FLOATS, values, i).reinterpretAsInts();
            largest = bits.and(Integer.MAX_VALUE).max(EXACT_INTS.cast(largest));
            IntVector x = bits.max(0);
            IntVector third = x.sub(t2).lanewise(LSHR, 31).lanewise(LSHL, 2 * COUNT_BITS);
            IntVector second = x.sub(t1).lanewise(LSHR, 31).lanewise(LSHL, COUNT_BITS);
            IntVector fifth = x.sub(t4).lanewise(LSHR, 31).lanewise(LSHL, COUNT_BITS);
            firstThree = x.sub(t0).lanewise(LSHR, 31).add(second).add(third).add(EXACT_INTS.cast(firstThree));
            lastTwo = x.sub(t3).lanewise(LSHR, 31).add(fifth).add(EXACT_INTS.cast(lastTwo));
        }
        long counts = EXACT_INTS.cast(firstThree).reduceLanes(ADD)
                + ((long) EXACT_INTS.cast(lastTwo).reduceLanes(ADD) << (3 * COUNT_BITS));
        return counts | ((INFINITY_BITS - EXACT_INTS.cast(largest).reduceLanes(MAX)) >> 31);
    }
}
