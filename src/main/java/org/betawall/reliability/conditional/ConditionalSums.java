package org.betawall.reliability.conditional;

import java.util.Arrays;
import java.util.List;
import org.betawall.random.StandardNormal;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Method;
import org.jspecify.annotations.Nullable;

/** Running sums over weighted pairs of capacities, from which each demand's estimate follows. */
final class ConditionalSums {
    /** If none of n pairs fails, the probability of a failing pair is below this over n, with 97.5% confidence. */
    private static final double UNSEEN = 3.689;

    /** An infinite capacity is held at this logarithm. */
    private static final double LARGEST_LOG = 50;

    private final Fragility fragility;
    private final double[] logDemands;
    private final @Nullable ResistanceHistogram histogram;

    /**
     * Three sums for each demand, of w g, w² g and w² g², where w is a pair's weight and g its mean failure
     * probability. The last two places hold the sums of w and w².
     */
    private final double[] sums;

    private long pairs;
    private long invalid;
    private double invalidWeight;

    ConditionalSums(Fragility fragility, double[] logDemands, boolean keepHistogram) {
        this.fragility = fragility;
        this.logDemands = logDemands;
        this.histogram = keepHistogram ? new ResistanceHistogram(fragility, logDemands[0]) : null;
        this.sums = new double[3 * logDemands.length + 2];
    }

    /**
     * Adds the first {@code count} pairs of a block, and replaces each NaN among their logarithms by negative infinity.
     */
    void add(double[] logs, double[] weights, int count) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 2 * count; i++) {
            if (Double.isNaN(logs[i])) {
                invalid++;
                invalidWeight += weights[i / 2] / 2;
                logs[i] = Double.NEGATIVE_INFINITY;
            } else if (logs[i] > Double.NEGATIVE_INFINITY) {
                double log = logs[i] > LARGEST_LOG ? LARGEST_LOG : logs[i];
                logs[i] = log;
                least = log < least ? log : least;
                most = log > most ? log : most;
            }
        }
        for (int d = 0; d < logDemands.length; d++) {
            if (least <= most) {
                fragility.cover(logDemands[d] - most, logDemands[d] - least);
            }
            addDemand(d, logs, weights, count);
        }
        for (int i = 0; i < count; i++) {
            sums[sums.length - 2] += weights[i];
            sums[sums.length - 1] += weights[i] * weights[i];
        }
        pairs += count;
        if (histogram != null) {
            histogram.add(logs, weights, count, least, most);
        }
    }

    private void addDemand(int d, double[] logs, double[] weights, int count) {
        double demand = logDemands[d];
        double first = 0;
        double mixed = 0;
        double second = 0;
        for (int i = 0; i < count; i++) {
            double term =
                    weights[i] * (fragility.at(demand - logs[2 * i]) + fragility.at(demand - logs[2 * i + 1])) / 2;
            first += term;
            mixed += term * weights[i];
            second += term * term;
        }
        sums[3 * d] += first;
        sums[3 * d + 1] += mixed;
        sums[3 * d + 2] += second;
    }

    void add(ConditionalSums other) {
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
        pairs += other.pairs;
        invalid += other.invalid;
        invalidWeight += other.invalidWeight;
        if (histogram != null && other.histogram != null) {
            histogram.add(other.histogram);
        }
    }

    @Nullable
    ResistanceHistogram histogram() {
        return histogram;
    }

    double invalidProbability() {
        return invalidWeight / sums[sums.length - 2];
    }

    /** Returns the estimate for demand d: the weighted mean, with the delta method's variance for a ratio of sums. */
    Estimate estimate(int d) {
        double weight = sums[sums.length - 2];
        double pf = Math.min(1, sums[3 * d] / weight);
        double scatter = sums[3 * d + 2] - 2 * pf * sums[3 * d + 1] + pf * pf * sums[sums.length - 1];
        double error = Math.sqrt(Math.max(0, scatter) * pairs / (pairs - 1.0)) / weight;
        if (pf == 0 || pf > 1 - 1e-12) {
            double unseen = Math.min(1, UNSEEN * SharedSample.LARGEST_WEIGHT / pairs);
            return pf == 0 ? of(0, 0, unseen) : of(1, 1 - unseen, 1);
        }
        double score = StandardNormal.quantile(pf);
        double density = StandardNormal.density(score);
        return around(pf, score, Estimate.Z95 * error / density + tableReach(pf, density), 2 * pairs, invalid);
    }

    /** Returns an estimate whose interval reaches that far to either side of its normal score. */
    static Estimate around(double pf, double score, double reach, long samples, long invalid) {
        return new Estimate(
                Method.CONDITIONAL,
                samples,
                Estimate.UNCOUNTED,
                invalid,
                pf,
                StandardNormal.cdf(score - reach),
                StandardNormal.cdf(score + reach),
                List.of());
    }

    /** Returns how far the table's error could move β, at a pf whose normal score has that density. */
    static double tableReach(double pf, double density) {
        return Fragility.ERROR * Math.min(pf, 1 - pf) / density;
    }

    private Estimate of(double pf, double low, double high) {
        return new Estimate(Method.CONDITIONAL, 2 * pairs, Estimate.UNCOUNTED, invalid, pf, low, high, List.of());
    }
}
