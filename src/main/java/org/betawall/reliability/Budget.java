package org.betawall.reliability;

import org.betawall.input.Require;

/**
 * How long an estimator may sample, and from which seed.
 *
 * @param samples the most evaluations of the limit state, from 1 to {@link #MOST_SAMPLES}
 * @param betaTolerance sampling stops once both ends of the 95% interval on β are within this of the estimate; with 0
 *     it spends every sample
 * @param seed fixes the random numbers, so that the same seed gives the same result
 */
public record Budget(long samples, double betaTolerance, long seed) {
    /** The largest budget. Larger counts would still fit in a long, but no machine would finish them. */
    public static final long MOST_SAMPLES = 1_000_000_000_000_000L;

    /**
     * The warning on an estimate that did not meet its budget's tolerance.
     *
     * @hidden
     */
    public static final String SPENT = "the samples were spent before beta_tolerance was met";

    /**
     * Checks the budget.
     *
     * @throws org.betawall.input.ValueException if the count of samples is out of range, or the tolerance is negative
     *     or not finite
     */
    public Budget {
        Require.between("samples", (double) samples, 1, (double) MOST_SAMPLES);
        Require.notNegative("beta_tolerance", betaTolerance);
    }

    /** Returns whether an estimate's interval on β is within the tolerance. A tolerance of 0 is never met. */
    public boolean isMetBy(Estimate estimate) {
        return betaTolerance > 0 && estimate.betaHalfWidth() <= betaTolerance;
    }

    /**
     * Returns a copy with another count of samples.
     *
     * @throws org.betawall.input.ValueException unless the count is from 1 to {@link #MOST_SAMPLES}
     */
    public Budget withSamples(long count) {
        return new Budget(count, betaTolerance, seed);
    }

    /** Returns a copy with another seed. */
    public Budget withSeed(long other) {
        return new Budget(samples, betaTolerance, other);
    }
}
