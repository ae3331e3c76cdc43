package org.betawall.column;

import static org.betawall.column.Kernels.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * This processor's vectors, and the short steps that the kernels of {@link VectorArithmetic} share. They stand apart because the launcher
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

    // A cast to one of these tells the JIT the class of a vector that is carried round a loop. Otherwise it must
    // guess from the calls that it has seen, and where it has seen too few the vector is boxed.
    static final Class<? extends LongVector> EXACT_LONGS = LONGS.vectorType().asSubclass(LongVector.class);
    static final Class<? extends IntVector> EXACT_INTS = INTS.vectorType().asSubclass(IntVector.class);

    private Lanes() {}

    static DoubleVector load(double[] column, int i) {
        return DoubleVector.fromArray(DOUBLES, column, i);
    }

    static DoubleVector doubles(double value) {
        return DoubleVector.broadcast(DOUBLES, value);
    }
}
