package org.betawall.column;

import static jdk.incubator.vector.VectorOperators.I2F;
import static org.betawall.column.Kernels.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * This processor's vectors, and the short steps that the vector kernels share. They stand apart because the launcher
 * keeps the JIT from inlining the kernels, and these must be inlined.
 */
final class Lanes {
    static final int BITS = Math.min(64 * LANES, VectorShape.preferredShape().vectorBitSize());
    static final VectorSpecies<Double> DOUBLES = VectorSpecies.of(double.class, VectorShape.forBitSize(BITS));
    static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);
    static final VectorSpecies<Float> FLOATS = DOUBLES.withLanes(float.class);
    static final VectorSpecies<Float> HALF_FLOATS = FLOATS.withShape(VectorShape.forBitSize(Math.max(64, BITS / 2)));
    static final int WIDTH = DOUBLES.length();

    private Lanes() {}

    static DoubleVector bits(long pattern) {
        return DoubleVector.broadcast(DOUBLES, Double.longBitsToDouble(pattern));
    }

    static IntVector load(int[] column, int i) {
        return IntVector.fromArray(INTS, column, i);
    }

    static FloatVector load(float[] column, int i) {
        return FloatVector.fromArray(FLOATS, column, i);
    }

    static FloatVector floats(IntVector integers) {
        return (FloatVector) integers.convert(I2F, 0);
    }

    static FloatVector all(float value) {
        return FloatVector.broadcast(FLOATS, value);
    }

    static DoubleVector load(double[] column, int i) {
        return DoubleVector.fromArray(DOUBLES, column, i);
    }

    static DoubleVector doubles(double value) {
        return DoubleVector.broadcast(DOUBLES, value);
    }
}
