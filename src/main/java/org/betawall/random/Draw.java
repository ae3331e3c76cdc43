package org.betawall.random;

/**
 * What a {@link Stream} writes into one input column. Draws of one source are functions of the same random value.
 *
 * @param source from 0, in the order in which the stream draws them
 */
public record Draw(int source, Shape shape, double scale, double shift) {
    /** A bound on its values, below for −1 and above for 1; the sign of the scale may swap the two. */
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

    /** The value, in terms of a standard normal z and a standard Gumbel g. */
    public enum Shape {
        /** scale z + shift */
        NORMAL,
        /** exp(scale z) */
        LOGNORMAL,
        /** scale g + shift */
        GUMBEL,
        /** Between 0 and 1. */
        UNIFORM;

        /** The shape of the source. */
        Shape base() {
            return this == LOGNORMAL ? NORMAL : this;
        }
    }
}
