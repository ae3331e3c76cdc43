package org.betawall.reliability;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.betawall.input.InputException;
import org.betawall.input.Numbers;

/** The first points of Sobol's sequence, under a random linear scramble and a digital shift (Matoušek 1998). */
final class SobolPoints implements Stratified.PointSet {
    /** A set has at most 2 to this power points. */
    static final int MOST_BITS = 20;

    /** Commons Math has the direction numbers of Joe and Kuo (2008) for this many axes. */
    private static final int MOST_AXES = 1000;

    private static final int DIGITS = 52;

    /** The direction numbers, by axis and then by bit of a point's Gray code. */
    private final long[][] directions;

    /** Prepares sets of {@code size} points, which must be a power of two. */
    SobolPoints(int dimension, int size) {
        if (dimension > MOST_AXES) {
            throw new InputException("method sobol takes at most " + Numbers.grouped(MOST_AXES)
                    + " random variables; found " + Numbers.grouped(dimension) + ". Use lhs or auto");
        }
        int bits = Integer.numberOfTrailingZeros(size);
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
        directions = new long[dimension][bits];
        for (int bit = 0; bit < bits; bit++) {
            // The point whose Gray code is this one bit is the direction number itself.
            double[] point = sequence.skipTo((2 << bit) - 1);
            for (int axis = 0; axis < dimension; axis++) {
                directions[axis][bit] = (long) Math.scalb(point[axis], DIGITS);
            }
        }
    }

    @Override
    public Stratified.Coordinates randomise(UniformRandomProvider random) {
        long[][] scrambled = new long[directions.length][];
        long[] digits = new long[directions.length];
        for (int axis = 0; axis < directions.length; axis++) {
            scrambled[axis] = scramble(directions[axis], random);
            digits[axis] = random.nextLong() >>> (Long.SIZE - DIGITS);
        }
        return (axis, point) -> {
            digits[axis] ^= point == 0 ? 0 : scrambled[axis][Integer.numberOfTrailingZeros(point)];
            return (digits[axis] + 0.5) * 0x1p-52;
        };
    }

    /**
     * Scrambles direction numbers: each binary digit keeps its place, and flips a random choice of the digits after it.
     */
    private static long[] scramble(long[] numbers, UniformRandomProvider random) {
        long[] scrambled = new long[numbers.length];
        for (int place = 1; place <= numbers.length; place++) {
            long digit = 1L << (DIGITS - place);
            long flips = digit | (random.nextLong() & (digit - 1));
            for (int bit = 0; bit < numbers.length; bit++) {
                scrambled[bit] ^= (numbers[bit] & digit) == 0 ? 0 : flips;
            }
        }
        return scrambled;
    }
}
