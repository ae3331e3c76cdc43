package org.betawall.random;

import org.betawall.input.Numbers;
import org.betawall.input.Require;

/**
 * A variable of the beta distribution, which lies between two bounds and is not truncated by them.
 *
 * @param mean the mean
 * @param sd the standard deviation; 0 gives a constant
 * @param lower the least value
 * @param upper the greatest value
 */
public record Beta(double mean, double sd, double lower, double upper) implements ByMoments {
    /** With a smaller shape than this, most of the values are the bound itself in a double. */
    private static final double LEAST_SHAPE = 0.01;

    /** With both shapes above this the incomplete beta function is slow, and the normal is the same curve. */
    private static final double NORMAL_SHAPE = 1e10;

    /**
     * Checks the figures.
     *
     * @throws org.betawall.input.ValueException unless the mean lies between the bounds, and they leave room for the
     *     standard deviation
     */
    public Beta {
        Require.finite("lower", lower);
        Require.that(Require.finite("upper", upper) > lower, "upper", upper, "a number above the lower bound");
        Require.that(
                mean > lower && mean < upper,
                "mean",
                mean,
                "a number between the bounds " + Numbers.plain(lower) + " and " + Numbers.plain(upper));
        double nearer = Math.min(mean - lower, upper - mean) / (upper - lower);
        double widest = Math.sqrt((mean - lower) * (upper - mean) / (1 + LEAST_SHAPE / nearer));
        Require.that(
                Require.notNegative("sd", sd) <= widest,
                "sd",
                sd,
                "less than " + Numbers.significant(widest, 4) + ", all that this mean and these bounds leave room for");
    }

    @Override
    public Beta withMoments(double otherMean, double otherSd) {
        return new Beta(otherMean, otherSd, lower, upper);
    }

    @Override
    public Distribution distribution() {
        double width = upper - lower;
        double shapes = (mean - lower) * (upper - mean) / (sd * sd) - 1;
        double a = shapes * (mean - lower) / width;
        double b = shapes * (upper - mean) / width;
        if (Math.min(a, b) > NORMAL_SHAPE) {
            return Family.NORMAL.of(mean, sd);
        }
        return new Affine(new UnitBeta(a, b), width, lower);
    }
}
