package org.betawall.study;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.betawall.input.Require;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Method;

/** How a study is simulated. What is left empty takes its default in {@link #budget}. */
public record Settings(Method method, OptionalLong samples, OptionalDouble betaTolerance, long seed) {
    /** The automatic method and seed 1, with the default samples and tolerance. */
    public static final Settings DEFAULT = new Settings(Method.AUTO, OptionalLong.empty(), OptionalDouble.empty(), 1);

    private static final long DEFAULT_SAMPLES = 10_000_000;
    private static final double DEFAULT_TOLERANCE = 0.01;

    /**
     * Checks the settings.
     *
     * @throws org.betawall.input.ValueException if the count of samples is out of range, or the tolerance is negative
     */
    public Settings {
        samples.ifPresent(count -> Require.between("samples", (double) count, 1, (double) Budget.MOST_SAMPLES));
        betaTolerance.ifPresent(tolerance -> Require.notNegative("beta_tolerance", tolerance));
    }

    /** Whoever names a method and a count of samples, and no tolerance, gets exactly that many samples. */
    public Budget budget() {
        boolean exactCount = method != Method.AUTO && samples.isPresent();
        return new Budget(
                samples.orElse(DEFAULT_SAMPLES), betaTolerance.orElse(exactCount ? 0 : DEFAULT_TOLERANCE), seed);
    }

    /** A copy with another method. */
    public Settings withMethod(Method other) {
        return new Settings(other, samples, betaTolerance, seed);
    }

    /** A copy that may take at most so many samples. */
    public Settings withSamples(long count) {
        return new Settings(method, OptionalLong.of(count), betaTolerance, seed);
    }

    /** A copy that stops once the 95% interval on β is within this distance; 0 spends every sample. */
    public Settings withBetaTolerance(double tolerance) {
        return new Settings(method, samples, OptionalDouble.of(tolerance), seed);
    }

    /** A copy that draws from another seed. */
    public Settings withSeed(long other) {
        return new Settings(method, samples, betaTolerance, other);
    }
}
