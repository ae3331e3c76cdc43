package org.betawall.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.betawall.random.StandardNormal;

/**
 * The test of a sample against the normal distribution with its own mean and variance. It weighs the tails most, which
 * is where failures come from.
 *
 * @param statistic A²; NaN for fewer than 8 values, or for values that are all alike
 * @param p the chance of so poor a fit, were the values normal and independent. It comes from a fitted curve,
 *     which is close below 0.25, where a test is decided, and up to 0.03 low above that
 */
public record AndersonDarling(double statistic, double p) {
    static final int FEWEST = 8;

    /**
     * A greater statistic is held at this, where p is already below 1e-23, since the fitted curve turns up far beyond
     * it.
     */
    private static final double LARGEST_FITTED = 10;

    /** Tests finite values, in any order. To test for a lognormal distribution, pass their logarithms. */
    public static AndersonDarling of(double[] values) {
        Moments moments = Moments.of(values);
        int n = values.length;
        if (n < FEWEST || moments.variance() == 0) {
            return new AndersonDarling(Double.NaN, Double.NaN);
        }
        double statistic = statistic(values, value -> (value - moments.mean()) / moments.sd());
        return new AndersonDarling(statistic, p(Math.min(LARGEST_FITTED, statistic * (1 + (0.75 + 2.25 / n) / n))));
    }

    /** Returns A² for the distribution that gives the values these normal scores. */
    static double statistic(double[] values, DoubleUnaryOperator score) {
        int n = values.length;
        double[] z = Arrays.stream(values).map(score).sorted().toArray();
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += (2.0 * i + 1) * (logCdf(z[i]) + logCdf(-z[n - 1 - i]));
        }
        return -n - sum / n;
    }

    private static double logCdf(double z) {
        return StrictMath.log(Math.max(Double.MIN_NORMAL, StandardNormal.cdf(z)));
    }

    /** Returns p by the curve of D'Agostino and Stephens (1986) for a mean and a variance that were estimated. */
    private static double p(double a) {
        if (a < 0.2) {
            return -StrictMath.expm1(-13.436 + 101.14 * a - 223.73 * a * a);
        }
        if (a < 0.34) {
            return -StrictMath.expm1(-8.318 + 42.796 * a - 59.938 * a * a);
        }
        return StrictMath.exp(a < 0.6 ? 0.9177 - 4.279 * a - 1.38 * a * a : 1.2937 - 5.709 * a + 0.0186 * a * a);
    }
}
