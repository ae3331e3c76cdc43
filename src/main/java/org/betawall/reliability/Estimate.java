package org.betawall.reliability;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.betawall.input.note.Detail;
import org.betawall.input.note.Note;
import org.betawall.input.note.Notes;
import org.betawall.random.StandardNormal;

/**
 * A failure probability with its two-sided 95% interval, and the reliability index β = −Φ⁻¹(pf) that follows. A
 * probability that is unknown is NaN, and β is infinite where pf is 0 or 1.
 *
 * @param method the method that gave the figures, which is never {@link Method#AUTO}
 * @param samples the evaluations of the limit state behind the figures, or {@link #UNCOUNTED} if there is no answer
 * @param failures how many of the samples failed, or {@link #UNCOUNTED} where pf does not rest on that count
 * @param invalid how many of the samples were not physical and so failed, or {@link #UNCOUNTED} for FORM and SORM
 * @param pf the failure probability
 * @param pfLow the lower end of its interval, or NaN if the method gives none
 * @param pfHigh the upper end of its interval, or NaN if the method gives none
 * @param warnings anything that lessens trust in the figures, in words for the user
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
    /** Stands for a count that the method does not make. */
    public static final long UNCOUNTED = -1;

    /** The standard errors from the middle of a two-sided 95% normal interval to either end. */
    public static final double Z95 = 1.959963984540054;

    private static final double TAIL = 0.025;

    /** Copies the warnings. */
    public Estimate {
        warnings = Notes.copyOf(warnings);
    }

    /**
     * Estimates pf from independent trials, with the exact interval of Clopper and Pearson (1934).
     *
     * @param samples the count of trials, 1 or more
     * @param failures how many of the trials failed, from 0 to {@code samples}
     * @param invalid how many of the failures were not physical
     */
    public static Estimate counted(Method method, long samples, long failures, long invalid) {
        long fewer = Math.min(failures, samples - failures);
        double low = fewer == 0 ? 0 : betaQuantile(fewer, samples - fewer + 1, TAIL);
        double high = betaQuantile(fewer + 1, samples - fewer, 1 - TAIL);
        double pf = (double) failures / samples;
        return fewer == failures
                ? new Estimate(method, samples, failures, invalid, pf, low, high, List.of())
                : new Estimate(method, samples, failures, invalid, pf, 1 - high, 1 - low, List.of());
    }

    /** Returns an estimate that has no answer: its probabilities are NaN, and its one warning is the reason. */
    public static Estimate none(Method method, String reason) {
        return new Estimate(
                method, UNCOUNTED, UNCOUNTED, UNCOUNTED, Double.NaN, Double.NaN, Double.NaN, List.of(reason));
    }

    /** Returns the reliability index β = −Φ⁻¹(pf), which is negative where pf is above one half. */
    public double beta() {
        return -StandardNormal.quantile(pf);
    }

    /** Returns the lower end of the 95% interval on β. Where no sample failed, it is all that is known of β. */
    public double betaLow() {
        return -StandardNormal.quantile(pfHigh);
    }

    /** Returns the upper end of the 95% interval on β. Where every sample failed, it is all that is known of β. */
    public double betaHigh() {
        return -StandardNormal.quantile(pfLow);
    }

    /**
     * Returns the distance from β to the further end of its interval, which is infinite if either is unknown or
     * unbounded.
     */
    public double betaHalfWidth() {
        double beta = beta();
        double width = Math.max(beta - betaLow(), betaHigh() - beta);
        return Double.isNaN(width) ? Double.POSITIVE_INFINITY : width;
    }

    /** Returns this estimate with these warnings after its own. */
    public Estimate warn(List<String> more) {
        if (more.isEmpty()) {
            return this;
        }
        return new Estimate(method, samples, failures, invalid, pf, pfLow, pfHigh, Notes.concat(warnings, more));
    }

    /** Returns this estimate with one more warning after its own. */
    public Estimate warn(String warning) {
        return warn(List.of(warning));
    }

    /**
     * Returns a copy with the warnings that any sampled estimate may need: that β is only a bound, that some samples
     * were not physical, and that the budget's tolerance was not met.
     *
     * @hidden
     */
    public Estimate withWarnings(Budget budget) {
        return withWarnings(budget, failures > 0 && method == Method.CRUDE ? (double) invalid / samples : Double.NaN);
    }

    /**
     * Returns a copy with the warnings of {@code withWarnings(Budget)}, for a method that weighs its samples.
     *
     * @param invalidProbability the part of pf that comes from samples that are not physical, or NaN if it is unknown
     * @hidden
     */
    public Estimate withWarnings(Budget budget, double invalidProbability) {
        List<Note> more = new ArrayList<>(0);
        if (pf == 0) {
            more.add(Note.warning("no failure was seen, so beta_low is a bound"));
        } else if (pf == 1) {
            more.add(Note.warning("every sample failed, so beta_high is a bound"));
        }
        if (invalid > 0) {
            Note extent = Double.isNaN(invalidProbability)
                    ? Note.of("there were {}", invalid)
                    : Note.of("make up {}% of pf", Detail.significant(100 * invalidProbability / pf, 2));
            more.add(Note.warning(
                    "samples that are not physical, or whose margin is not a number, count as failures, and {}",
                    extent));
        }
        boolean hasInterval = pf > 0 && pf < 1 && !Double.isNaN(pfLow);
        if (hasInterval && budget.betaTolerance() > 0 && !budget.isMetBy(this)) {
            more.add(Note.warning(Budget.SPENT));
        }
        return warn(Notes.texts(more));
    }

    /**
     * Returns a quantile of the beta distribution, for an {@code a} no larger than about {@code b}. For large arguments
     * it uses a normal or a gamma limit, which is then both faster and more accurate than the library's search.
     */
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
