package org.betawall.random;

import org.betawall.input.Require;

/**
 * A variable of the generalised extreme value distribution, F(x) = exp(−(1 + ξ (x − location) / scale)^(−1/ξ)),
 * truncated at any bound that is finite.
 *
 * @param location the value below which lies the probability 1/e
 * @param scale the scale, above 0
 * @param shape ξ, from −2 to below 1. Above 0 the upper tail is heavy, and from 0.5 the variance is infinite; 0 is the
 *     Gumbel distribution; below 0 there is a greatest value
 * @param lower the least value, or negative infinity for none
 * @param upper the greatest value, or positive infinity for none
 */
public record Gev(double location, double scale, double shape, double lower, double upper) implements Variable {
    /** Nearer 0 than this, dividing by the shape loses more than taking it as 0 does. */
    private static final double LEAST_SHAPE = 1e-8;

    /**
     * Checks the figures.
     *
     * @throws org.betawall.input.ValueException if one is out of range, or the upper bound is not above the lower
     */
    public Gev {
        Require.finite("location", location);
        Require.positive("scale", scale);
        Require.that(
                shape >= -2 && shape < 1, "shape", shape, "at least -2, and below 1, where the mean becomes infinite");
        Require.that(upper > lower, "upper", upper, "a number above the lower bound");
    }

    @Override
    public Distribution distribution() {
        Distribution whole = Math.abs(shape) < LEAST_SHAPE
                ? new Gumbel(location, scale)
                : new Affine(new FrechetOrWeibull(1, shape), scale / shape, location - scale / shape);
        return Truncated.of(whole, lower, upper);
    }
}
