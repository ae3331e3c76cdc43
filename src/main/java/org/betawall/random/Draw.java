package org.betawall.random;

/**
 * What a {@link Stream} writes into one input column. Draws with the same source are functions of one random value.
 *
 * @param source the index of the random value, from 0, in the order in which the stream draws them
 * @param shape how the column follows from that value
 * @param scale the scale in the shape's formula
 * @param shift the shift in the shape's formula
 * @hidden
 */
public record Draw(int source, Shape shape, double scale, double shift) {
    /**
     * Returns a bound on the values drawn: the lower for a side of −1 and the upper for 1, if the scale is positive.
     */
    double end(int side) {
        // A stream's uniform values come no nearer than 2^-45 to 0 or 1: a score of 7.9, a Gumbel value of -3.5 or
        // 31.2.
        return switch (shape) {
            case NORMAL -> scale * 8 * side + shift;
            case LOGNORMAL -> StrictMath.exp(scale * 8 * side);
            case GUMBEL -> scale * (side < 0 ? -4 : 32) + shift;
            case UNIFORM -> side < 0 ? 0 : 1;
        };
    }

    /** How a column's value follows from a standard normal value z or a standard Gumbel value g. */
    public enum Shape {
        /** The value is scale · z + shift. */
        NORMAL,
        /** The value is exp(scale · z), and the shift is ignored. */
        LOGNORMAL,
        /** The value is scale · g + shift. */
        GUMBEL,
        /** The value is uniform between 0 and 1, and the scale and the shift are ignored. */
        UNIFORM;

        /** Returns the shape of the random value from which a column of this shape is worked out. */
        Shape base() {
            return this == LOGNORMAL ? NORMAL : this;
        }
    }
}
