package org.betawall.reliability;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.betawall.input.Numbers;
import org.betawall.random.StandardNormal;

/**
 * A failure probability with its two-sided 95% interval, and the reliability index β = −Φ⁻¹(pf) that follows. What is
 * unknown is NaN; β is infinite where pf is 0 or 1.
 *
 * @param method the one that gave the figures, never {@link Method#AUTO}
 * @param samples evaluations of the limit state behind the figures
 * @param failures how many of them failed, or {@link #UNCOUNTED} where that is not what pf rests on
 * @param invalid how many were not physical, and so failed
 */
public record Estimate(
        Method method,
        long samples,
        long failures,
        long invalid,
        double pf,
        double pfLow,
        double pfHigh,
        List<String> warnings) {
    public static final long UNCOUNTED = -1;

    /** The normal score of a two-sided 95% interval. */
    public static final double Z95 = 1.959963984540054;

    private static final double TAIL = 0.025;

    public Estimate {
        warnings = List.copyOf(warnings);
    }

    /** From independent trials, with the exact interval of Clopper and Pearson (1934). */
    public static Estimate counted(Method method, long samples, long failures, long invalid) {
        long fewer = Math.min(failures, samples - failures);
        double low = fewer == 0 ? 0 : betaQuantile(fewer, samples - fewer + 1, TAIL);
        double high = betaQuantile(fewer + 1, samples - fewer, 1 - TAIL);
        double pf = (double) failures / samples;
        return fewer == failures
                ? new Estimate(method, samples, failures, invalid, pf, low, high, List.of())
                : new Estimate(method, samples, failures, invalid, pf, 1 - high, 1 - low, List.of());
    }

    /** No answer, and why. */
    public static Estimate none(Method method, String reason) {
        return new Estimate(
                method, UNCOUNTED, UNCOUNTED, UNCOUNTED, Double.NaN, Double.NaN, Double.NaN, List.of(reason));
    }

    public double beta() {
        return -StandardNormal.quantile(pf);
    }

    public double betaLow() {
        return -StandardNormal.quantile(pfHigh);
    }

    public double betaHigh() {
        return -StandardNormal.quantile(pfLow);
    }

    /** From β to the further end of its interval; infinite if either is unknown or unbounded. */
    public double betaHalfWidth() {
        double beta = beta();
        double width = Math.max(beta - betaLow(), betaHigh() - beta);
        return Double.isNaN(width) ? Double.POSITIVE_INFINITY : width;
    }

    /** A copy with more warnings. */
    public Estimate warn(List<String> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<String> all = new ArrayList<>(warnings);
        all.addAll(more);
        return new Estimate(method, samples, failures, invalid, pf, pfLow, pfHigh, all);
    }

    public Estimate warn(String warning) {
        return warn(List.of(warning));
    }

    /**
     * A copy with the warnings that any sampled estimate may need: that β is only a bound, that some samples were not
     * physical, and that the budget's tolerance was not met.
     */
    public Estimate withWarnings(Budget budget) {
        return withWarnings(budget, failures > 0 && method == Method.CRUDE ? (double) invalid / samples : Double.NaN);
    }

    /**
     * A copy with the warnings of {@link #withWarnings(Budget)}, for a method that weighs its samples.
     *
     * @param invalidProbability the part of pf that comes from samples that are not physical; NaN if it is unknown
     */
    public Estimate withWarnings(Budget budget, double invalidProbability) {
        List<String> more = new ArrayList<>(0);
        if (pf == 0) {
            more.add("no failure was seen, so beta_low is a bound");
        } else if (pf == 1) {
            more.add("every sample failed, so beta_high is a bound");
        }
        if (invalid > 0) {
            String extent = Double.isNaN(invalidProbability)
                    ? "there were " + Numbers.grouped(invalid)
                    : "make up " + Numbers.significant(100 * invalidProbability / pf, 2) + "% of pf";
            more.add(
                    "samples that are not physical, or whose margin is not a number, count as failures, and " + extent);
        }
        boolean hasInterval = Double.isFinite(beta()) && !Double.isNaN(pfLow);
        if (hasInterval && budget.betaTolerance() > 0 && !budget.isMetBy(this)) {
            more.add(Budget.SPENT);
        }
        return warn(more);
    }

    /** For a no larger than about b. The limits take over where they are closer than the library's search, and faster. */
    private static double betaQuantile(long a, long b, double p) {
        if (a > 100_000) {
            double n = (double) a + b;
            double mean = a / n;
            double z = StandardNormal.quantile(p);
            double skew = 2 * (b - a) * Math.sqrt((n + 1) / a / b) / (n + 2);
            return mean + Math.sqrt(mean * (1 - mean) / (n + 1)) * (z + skew * (z * z - 1) / 6);
        }
        if (b > 1e6 * a) {
            double events = GammaDistribution.of((double) a, 1).inverseCumulativeProbability(p);
            return -StrictMath.expm1(-events / (b + (a - 1) / 2.0));
        }
        return BetaDistribution.of((double) a, (double) b).inverseCumulativeProbability(p);
    }
}
