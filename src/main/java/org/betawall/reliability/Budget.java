package org.betawall.reliability;

import org.betawall.input.Require;

/**
 * How long to sample, and on which streams.
 *
 * @param samples the most evaluations of the limit state
 * @param betaTolerance stop once the 95% interval on β is within this of the estimate; 0 spends every sample
 */
public record Budget(long samples, double betaTolerance, long seed) {
    /** Past this the counts would still fit, but no machine would finish. */
    public static final long MOST_SAMPLES = 1_000_000_000_000_000L;

    /** The warning on an estimate that did not meet its budget's tolerance. */
    public static final String SPENT = "the samples were spent before beta_tolerance was met";

    public Budget {
        Require.between("samples", (double) samples, 1, (double) MOST_SAMPLES);
        Require.notNegative("beta_tolerance", betaTolerance);
    }

    /** Whether the estimate is tight enough to stop. */
    public boolean isMetBy(Estimate estimate) {
        return betaTolerance > 0 && estimate.betaHalfWidth() <= betaTolerance;
    }

    public Budget withSamples(long count) {
        return new Budget(count, betaTolerance, seed);
    }

    public Budget withSeed(long other) {
        return new Budget(samples, betaTolerance, other);
    }
}
