package org.betawall.reliability.conditional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betawall.random.StandardNormal;
import org.betawall.reliability.Estimate;

/**
 * Many demands on one capacity. Only a few of them, the anchors, are looked up for every sample. The others take their pf
 * from the capacity's histogram, and the width of their interval from the anchors on either side.
 */
final class DemandRange {
    /** At each anchor the histogram must give β to within this share of the interval's half-width. */
    private static final double AGREEMENT = 0.1;

    /** Under no demand may the histogram's bins be able to move β by more than this. */
    private static final double LARGEST_MOVE = 1e-3;

    private final double[] demands;
    private final double[] anchors;
    private final Fragility fragility;

    private DemandRange(double[] demands, double[] anchors, Fragility fragility) {
        this.demands = demands;
        this.anchors = anchors;
        this.fragility = fragility;
    }

    /**
     * Spaces three or more anchors evenly in logarithm, from the least demand to the greatest, and at most one spread of
     * the fragility apart. Empty if that would save little.
     */
    static Optional<DemandRange> of(double[] demands, Fragility fragility) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double demand : demands) {
            least = Math.min(least, demand);
            most = Math.max(most, demand);
        }
        double width = StrictMath.log(most / least);
        double gaps = Math.max(2, Math.ceil(width / fragility.spread()));
        if (!(width > 0 && 2 * (gaps + 1) < demands.length)) {
            return Optional.empty();
        }
        double[] anchors = new double[(int) gaps + 1];
        for (int k = 0; k < anchors.length; k++) {
            anchors[k] = least * StrictMath.exp(width * k / gaps);
        }
        return Optional.of(new DemandRange(demands, anchors, fragility));
    }

    double[] anchors() {
        return anchors;
    }

    /** The estimate under each demand; empty if the histogram misses an anchor, or is too coarse for any demand. */
    Optional<List<Estimate>> estimates(List<Estimate> atAnchors, ResistanceHistogram histogram) {
        double[] reaches = new double[anchors.length];
        for (int k = 0; k < anchors.length; k++) {
            Estimate exact = atAnchors.get(k);
            double halfWidth = exact.betaHalfWidth();
            double miss = Math.abs(exact.beta() + StandardNormal.quantile(histogram.pf(anchors[k], fragility)));
            if (!(Double.isFinite(halfWidth) && miss <= AGREEMENT * halfWidth)) {
                return Optional.empty();
            }
            reaches[k] = Math.max(
                    0, halfWidth - ConditionalSums.tableReach(exact.pf(), StandardNormal.density(exact.beta())));
        }
        Estimate first = atAnchors.get(0);
        List<Estimate> estimates = new ArrayList<>(demands.length);
        for (double demand : demands) {
            double pf = histogram.pf(demand, fragility);
            double score = StandardNormal.quantile(pf);
            double density = StandardNormal.density(score);
            if (!(histogram.pfError(demand, fragility) < LARGEST_MOVE * density)) {
                return Optional.empty();
            }
            double reach = reach(demand, reaches) + ConditionalSums.tableReach(pf, density);
            estimates.add(ConditionalSums.around(pf, score, reach, first.samples(), first.invalid()));
        }
        return Optional.of(estimates);
    }

    private double reach(double demand, double[] reaches) {
        int k = 0;
        while (k < anchors.length - 2 && demand > anchors[k + 1]) {
            k++;
        }
        double share = Math.min(1, (demand - anchors[k]) / (anchors[k + 1] - anchors[k]));
        return reaches[k] + share * (reaches[k + 1] - reaches[k]);
    }
}
