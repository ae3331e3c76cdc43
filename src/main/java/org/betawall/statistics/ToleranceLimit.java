package org.betawall.statistics;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.betawall.input.Require;
import org.betawall.random.StandardNormal;

/**
 * A one-sided lower tolerance limit: the value that a given share of a normal population exceeds, estimated from a
 * sample with a given confidence.
 *
 * @param proportion the share of the population above the limit, such as 0.95
 * @param confidence the probability that at least that share is above it, such as 0.75
 */
public record ToleranceLimit(double proportion, double confidence) {
    /** The density is followed until its logarithm has fallen by this much. */
    private static final double NEGLIGIBLE = 40;

    /**
     * Checks the two fractions.
     *
     * @throws org.betawall.input.ValueException unless each is from 0.5 to 0.9999
     */
    public ToleranceLimit {
        Require.between("proportion", proportion, 0.5, 0.9999);
        Require.between("confidence", confidence, 0.5, 0.9999);
    }

    /**
     * Returns the limit x̄ − K·s in the units of the sample, or NaN for fewer than two values. For a lognormal
     * population, pass the moments of the logarithms and take the exponential of the result.
     */
    public double lower(Moments sample) {
        return sample.mean() - factor(sample.count()) * sample.sd();
    }

    /**
     * Returns the tolerance factor K = t′(confidence; n − 1, z·√n) / √n, where t′ is a quantile of the noncentral t
     * distribution and z is the normal score of the proportion.
     *
     * @param count the size n of the sample
     * @return K, or NaN for fewer than two values
     */
    public double factor(int count) {
        if (count < 2) {
            return Double.NaN;
        }
        double root = Math.sqrt(count);
        double shift = StandardNormal.quantile(proportion) * root;
        UnivariateFunction excess = k -> noncentralT(k * root, count - 1, shift) - confidence;
        double above = 4;
        while (excess.value(above) < 0) {
            above *= 4;
        }
        return new BrentSolver(1e-11).solve(200, excess, -1, above);
    }

    /**
     * The mean of Φ(t·u − shift) over u = √(χ²/ν). In x = ln u the integrand is smooth and dies off both ways, so the
     * trapezoidal rule is exact to rounding.
     */
    private static double noncentralT(double t, int freedom, double shift) {
        double step = 0.5 / (Math.sqrt(2.0 * freedom) + shift + 8);
        double sum = StandardNormal.cdf(t - shift);
        double total = 1;
        for (int direction = -1; direction <= 1; direction += 2) {
            double logDensity = 0;
            for (int i = 1; logDensity > -NEGLIGIBLE; i++) {
                double x = direction * i * step;
                double u = StrictMath.exp(x);
                logDensity = freedom * (x - (u * u - 1) / 2);
                double density = StrictMath.exp(logDensity);
                sum += density * StandardNormal.cdf(t * u - shift);
                total += density;
            }
        }
        return sum / total;
    }
}
