package org.betawall.statistics;

import java.util.Arrays;

/**
 * The mean and the variance of a sample.
 *
 * @param count the count of values
 * @param mean the mean, which is NaN if there are no values
 * @param variance the variance with the divisor n − 1, which is NaN for fewer than two values
 */
public record Moments(int count, double mean, double variance) {
    /** Returns the moments of values that weigh alike. */
    public static Moments of(double... values) {
        return weighted(values, equalWeights(values.length));
    }

    /**
     * Returns the moments μ = Σw·x / Σw and σ² = n/(n − 1) · Σw·(x − μ)² / Σw.
     *
     * @param weights a positive weight for each value; only their proportions matter
     */
    public static Moments weighted(double[] values, double[] weights) {
        return Sums.of(values, weights).moments();
    }

    /** Returns a new array of {@code count} weights of 1. */
    public static double[] equalWeights(int count) {
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        return weights;
    }

    /** Returns the standard deviation, in the units of the values. */
    public double sd() {
        return Math.sqrt(variance);
    }

    /** Returns the coefficient of variation: the standard deviation over the mean, as a fraction. */
    public double cov() {
        return sd() / mean;
    }

    /**
     * Takes these as the moments of natural logarithms, and returns those of the lognormal distribution that has them.
     */
    public Moments lognormal() {
        double outer = StrictMath.exp(mean + variance / 2);
        return new Moments(count, outer, outer * outer * StrictMath.expm1(variance));
    }

    /** Takes these as the moments of a lognormal distribution, and returns those of its natural logarithm. */
    public Moments logarithms() {
        double inner = StrictMath.log1p(variance / (mean * mean));
        return new Moments(count, StrictMath.log(mean) - inner / 2, inner);
    }
}
