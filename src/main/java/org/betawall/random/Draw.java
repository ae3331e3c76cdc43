package org.betawall.random;

/**
 * What a {@link Stream} writes into one input column. Draws of one source are functions of the same random value.
 *
 * @param source from 0, in the order in which the stream draws them
 */
public record Draw(int source, Shape shape, double scale, double shift) {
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
