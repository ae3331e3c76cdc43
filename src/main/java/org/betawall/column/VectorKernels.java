package org.betawall.column;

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
import static org.betawall.column.Lanes.DOUBLE;
import static org.betawall.column.Lanes.DOUBLES;
import static org.betawall.column.Lanes.FLOAT;
import static org.betawall.column.Lanes.FLOATS;
import static org.betawall.column.Lanes.HALF_FLOAT;
import static org.betawall.column.Lanes.HALF_FLOATS;
import static org.betawall.column.Lanes.INT;
import static org.betawall.column.Lanes.INTS;
import static org.betawall.column.Lanes.LONG;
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
import jdk.incubator.vector.VectorShape;
import org.jspecify.annotations.Nullable;

/**
 * The kernels on the Vector API. {@link ScalarKernels} reads the same, a lane at a time.
 *
 * <p>They call nothing but that API, which the JIT always inlines. It may inline several kernels into one caller, and would
 * then have no budget left for a helper, whose vectors it would box.
 */
final class VectorKernels extends Kernels {
    static final int BITS = Math.min(64 * LANES, VectorShape.preferredShape().vectorBitSize());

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
                s0 = LONG.cast(s0);
                s1 = LONG.cast(s1);
                s2 = LONG.cast(s2);
                high = LONG.cast(high);
                low = LONG.cast(low);
                LongVector sum = s0.add(high.or(low));
                LongVector word =
                        sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0);
                INT.cast(word.reinterpretAsInts()).intoArray(halves, i);
                LongVector shifted = s1.lanewise(LSHL, 17);
                LongVector mixed = s1.lanewise(XOR, low).lanewise(XOR, high);
                s1 = s0.lanewise(XOR, s2).lanewise(XOR, s1);
                s2 = shifted.lanewise(XOR, s2).lanewise(XOR, s0);
                s0 = mixed.lanewise(XOR, s0);
                high = mixed.lanewise(LSHL, 45);
                low = mixed.lanewise(LSHR, 19);
            }
            LONG.cast(s0).intoArray(state, lane);
            LONG.cast(s1).intoArray(state, LANES + lane);
            LONG.cast(s2).intoArray(state, 2 * LANES + lane);
            LONG.cast(high).or(LONG.cast(low)).intoArray(state, 3 * LANES + lane);
        }
    }

    @Override
    public void uniforms(int[] halves, double[] out) {
        for (int i = 0; i < samples; i += WIDTH) {
            LongVector word =
                    LONG.cast(INT.cast(IntVector.fromArray(INTS, halves, 2 * i)).reinterpretAsLongs());
            DOUBLE.cast(word.lanewise(LSHR, 12).or(ONE_BITS).reinterpretAsDoubles())
                    .sub(UNIFORM_OFFSET)
                    .intoArray(out, i);
        }
    }

    @Override
    public void fractions(int[] halves, float[] values, float[] rests) {
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            IntVector high = INT.cast(IntVector.fromArray(INTS, halves, i));
            IntVector low = INT.cast(IntVector.fromArray(INTS, halves, BLOCK + i));
            FloatVector fine = FLOAT.cast(low.and(0xfff).convert(I2F, 0)).fma(0x1p-44f, 0x1p-45f);
            FloatVector coarse = FLOAT.cast(high.and(Integer.MAX_VALUE).convert(I2F, 0));
            FloatVector distance = coarse.fma(coarse.broadcast(0x1p-32f), fine);
            FloatVector end = FLOAT.cast(high.lanewise(LSHR, 31).convert(I2F, 0));
            FloatVector offset = end.fma(-2, 1).mul(distance);
            FloatVector value = end.add(offset);
            value.intoArray(values, i);
            offset.sub(value.sub(end)).intoArray(rests, i);
        }
    }

    @Override
    public void minusLog(float[] values, float[] rests, float[] out) {
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            FloatVector x = FLOAT.cast(fromArray(FLOATS, values, i));
            IntVector bits = INT.cast(x.reinterpretAsInts()).sub(ROOT_HALF_FLOAT_BITS);
            FloatVector m = FLOAT.cast(
                    bits.and(FLOAT_MANTISSA).add(ROOT_HALF_FLOAT_BITS).reinterpretAsFloats());
            FloatVector f = m.sub(1).add(FLOAT.cast(fromArray(FLOATS, rests, i)));
            FloatVector s = f.div(f.add(2));
            FloatVector w = s.mul(s);
            FloatVector series = w.fma(N2, N1).fma(w, w.broadcast(N0)).fma(w, w.broadcast(-2f));
            FloatVector exponent = FLOAT.cast(bits.lanewise(ASHR, 23).convert(I2F, 0));
            series.fma(s, exponent.mul(N_LN2)).intoArray(out, i);
        }
    }

    @Override
    public void rotate(int[] halves, float[] exponentials, float[] first, float[] second) {
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            IntVector angle = INT.cast(IntVector.fromArray(INTS, halves, BLOCK + i));
            FloatVector t = FLOAT.cast(angle.lanewise(ASHR, 13).convert(I2F, 0)).fma(0x1p-19f, 0x1p-20f);
            FloatVector w = t.mul(t);
            FloatVector sine = w.fma(S4, S3)
                    .fma(w, w.broadcast(S2))
                    .fma(w, w.broadcast(S1))
                    .fma(w, w.broadcast(S0));
            FloatVector cosine = w.fma(C4, C3)
                    .fma(w, w.broadcast(C2))
                    .fma(w, w.broadcast(C1))
                    .fma(w, w.broadcast(C0));
            FloatVector radius =
                    FLOAT.cast(fromArray(FLOATS, exponentials, i)).mul(2).sqrt();
            IntVector sign = angle.lanewise(LSHL, 19).and(Integer.MIN_VALUE);
            FloatVector r = FLOAT.cast(
                    INT.cast(radius.reinterpretAsInts()).lanewise(XOR, sign).reinterpretAsFloats());
            sine.mul(t).mul(r).intoArray(first, i);
            cosine.mul(r).intoArray(second, i);
        }
    }

    @Override
    public void powersOfTwo(float[] values, float scale, float[] out) {
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            FloatVector x = FLOAT.cast(fromArray(FLOATS, values, i));
            FloatVector rounded = x.fma(scale, FLOAT_ROUNDER);
            FloatVector r = x.fma(x.broadcast(scale), x.broadcast(FLOAT_ROUNDER).sub(rounded));
            FloatVector series = r.fma(P5, P4)
                    .fma(r, r.broadcast(P3))
                    .fma(r, r.broadcast(P2))
                    .fma(r, r.broadcast(P1))
                    .fma(r, r.broadcast(P0));
            IntVector power = INT.cast(rounded.reinterpretAsInts()).lanewise(LSHL, 23);
            series.fma(r, r.broadcast(1f))
                    .mul(FLOAT.cast(power.reinterpretAsFloats()))
                    .intoArray(out, i);
        }
    }

    @Override
    public void widen(float[] values, double scale, double shift, double[] out) {
        for (int i = 0; i < samples; i += WIDTH) {
            FloatVector x = HALF_FLOAT.cast(fromArray(HALF_FLOATS, values, i));
            DOUBLE.cast(x.convertShape(F2D, DOUBLES, 0)).fma(scale, shift).intoArray(out, i);
        }
    }

    @Override
    public long histogram(double[] values, double[] thresholds) {
        DoubleVector none = DOUBLE.cast(DoubleVector.zero(DOUBLES));
        DoubleVector t0 = none.broadcast(thresholds[0]);
        DoubleVector t1 = none.broadcast(thresholds[1]);
        DoubleVector t2 = none.broadcast(thresholds[2]);
        DoubleVector t3 = none.broadcast(thresholds[3]);
        DoubleVector t4 = none.broadcast(thresholds[4]);
        DoubleVector field0 = none.broadcast(Double.longBitsToDouble(1L));
        DoubleVector field1 = none.broadcast(Double.longBitsToDouble(1L << COUNT_BITS));
        DoubleVector field2 = none.broadcast(Double.longBitsToDouble(1L << (2 * COUNT_BITS)));
        DoubleVector field3 = none.broadcast(Double.longBitsToDouble(1L << (3 * COUNT_BITS)));
        DoubleVector field4 = none.broadcast(Double.longBitsToDouble(1L << (4 * COUNT_BITS)));
        DoubleVector field5 = none.broadcast(Double.longBitsToDouble(1L << (5 * COUNT_BITS)));
        LongVector counts = LongVector.zero(LONGS);
        for (int i = 0; i < samples; i += WIDTH) {
            DoubleVector x = DOUBLE.cast(DoubleVector.fromArray(DOUBLES, values, i));
            DoubleVector one = field0.blend(field1, x.eq(x))
                    .blend(field2, x.compare(GE, t0))
                    .blend(field3, x.compare(GE, t1))
                    .blend(field4, x.compare(GE, t2))
                    .blend(field5, x.compare(GE, t3))
                    .blend(none, x.compare(GE, t4));
            counts = LONG.cast(counts).add(LONG.cast(one.reinterpretAsLongs()));
        }
        return LONG.cast(counts).reduceLanes(ADD);
    }

    /** The bits of positive floats rise with their values, so the sign of a difference of bits does for a comparison. */
    @Override
    long countBelow(float[] values, int[] thresholds) {
        IntVector none = INT.cast(IntVector.zero(INTS));
        IntVector t0 = none.broadcast(thresholds[0]);
        IntVector t1 = none.broadcast(thresholds[1]);
        IntVector t2 = none.broadcast(thresholds[2]);
        IntVector t3 = none.broadcast(thresholds[3]);
        IntVector t4 = none.broadcast(thresholds[4]);
        IntVector firstThree = none;
        IntVector lastTwo = none;
        IntVector largest = none;
        for (int i = 0; i < samples; i += 2 * WIDTH) {
            IntVector bits = INT.cast(FLOAT.cast(fromArray(FLOATS, values, i)).reinterpretAsInts());
            largest = bits.and(Integer.MAX_VALUE).max(INT.cast(largest));
            IntVector x = bits.max(0);
            IntVector third = x.sub(t2).lanewise(LSHR, 31).lanewise(LSHL, 2 * COUNT_BITS);
            IntVector second = x.sub(t1).lanewise(LSHR, 31).lanewise(LSHL, COUNT_BITS);
            IntVector fifth = x.sub(t4).lanewise(LSHR, 31).lanewise(LSHL, COUNT_BITS);
            firstThree = x.sub(t0).lanewise(LSHR, 31).add(second).add(third).add(INT.cast(firstThree));
            lastTwo = x.sub(t3).lanewise(LSHR, 31).add(fifth).add(INT.cast(lastTwo));
        }
        long counts = INT.cast(firstThree).reduceLanes(ADD)
                + ((long) INT.cast(lastTwo).reduceLanes(ADD) << (3 * COUNT_BITS));
        return counts | ((INFINITY_BITS - INT.cast(largest).reduceLanes(MAX)) >> 31);
    }
}
