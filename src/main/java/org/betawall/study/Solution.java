package org.betawall.study;

import java.util.List;

/**
 * The outcomes of one batch, in the order of its cells. Plain data, so that it can be stored or sent.
 *
 * @param note what an estimator said of a general problem, or nothing
 */
public record Solution(List<Outcome> outcomes, CrossChecks checks, String note) {
    /** Keeps its own copy of each collection. */
    public Solution {
        outcomes = List.copyOf(outcomes);
    }

    /**
     * What {@code auto} did to test conditional sampling.
     *
     * @param made the situations also estimated by an independent method
     * @param largestDifference the largest difference in β between an estimate and its check, where they agreed
     * @param replaced the situations for which another method took over
     */
    public record CrossChecks(long made, double largestDifference, long replaced) {
        /** The tally where no estimate was checked. */
        public static final CrossChecks NONE = new CrossChecks(0, 0, 0);

        /** The checks of two batches together. */
        public CrossChecks plus(CrossChecks other) {
            return new CrossChecks(
                    made + other.made, Math.max(largestDifference, other.largestDifference), replaced + other.replaced);
        }
    }
}
