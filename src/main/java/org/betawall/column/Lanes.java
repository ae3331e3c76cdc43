package org.betawall.column;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** This processor's vectors. */
final class Lanes {
    static final VectorSpecies<Double> DOUBLES =
            VectorSpecies.of(double.class, VectorShape.forBitSize(VectorKernels.BITS));
    static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);
    static final VectorSpecies<Float> FLOATS = DOUBLES.withLanes(float.class);
    static final VectorSpecies<Float> HALF_FLOATS =
            FLOATS.withShape(VectorShape.forBitSize(Math.max(64, VectorKernels.BITS / 2)));
    static final int WIDTH = DOUBLES.length();

    // A cast to one of these tells the JIT the class of a vector that was loaded, converted or carried round a loop.
    // Otherwise it must guess from the calls that it has seen, and boxes the vector where they were few or mixed.
    static final Class<? extends FloatVector> HALF_FLOAT =
            HALF_FLOATS.vectorType().asSubclass(FloatVector.class);
    static final Class<? extends DoubleVector> DOUBLE = DOUBLES.vectorType().asSubclass(DoubleVector.class);
    static final Class<? extends FloatVector> FLOAT = FLOATS.vectorType().asSubclass(FloatVector.class);
    static final Class<? extends LongVector> LONG = LONGS.vectorType().asSubclass(LongVector.class);
    static final Class<? extends IntVector> INT = INTS.vectorType().asSubclass(IntVector.class);

    private Lanes() {}

    /** This stands apart from the kernels, because the launcher keeps the JIT from inlining those. */
    static DoubleVector load(double[] column, int i) {
        return DOUBLE.cast(DoubleVector.fromArray(DOUBLES, column, i));
    }
}
