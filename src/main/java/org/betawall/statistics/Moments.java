package org.betawall.statistics;

import java.util.Arrays;

/**
 * The mean and variance of a sample. What too few values cannot tell is NaN.
 *
 * @param variance with the divisor n − 1
 */
public record Moments(int count, double mean, double variance) {
    public static Moments of(double... values) {
        return weighted(values, equalWeights(values.length));
    }

    /** μ = Σw·x / Σw and σ² = n/(n − 1) · Σw·(x − μ)² / Σw, so that only the proportions of the weights matter. */
    public static Moments weighted(double[] values, double[] weights) {
        return Sums.of(values, weights).moments();
    }

    public static double[] equalWeights(int count) {
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        return weights;
    }

    public double sd() {
        return Math.sqrt(variance);
    }

    public double cov() {
        return sd() / mean;
    }

    /** Where these are the moments of logarithms: the moments of the lognormal distribution that has them. */
    public Moments lognormal() {
        double outer = StrictMath.exp(mean + variance / 2);
        return new Moments(count, outer, outer * outer * StrictMath.expm1(variance));
    }

    /** The inverse of {@link #lognormal}. */
    public Moments logarithms() {
        double inner = StrictMath.log1p(variance / (mean * mean));
        return new Moments(count, StrictMath.log(mean) - inner / 2, inner);
    }
}
