package org.betawall.study;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.betawall.input.Require;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Method;

/** How a study is simulated. What is left empty takes its default in {@link #budget}. */
public record Settings(Method method, OptionalLong samples, OptionalDouble betaTolerance, long seed) {
    public static final Settings DEFAULT = new Settings(Method.AUTO, OptionalLong.empty(), OptionalDouble.empty(), 1);

    private static final long DEFAULT_SAMPLES = 10_000_000;
    private static final double DEFAULT_TOLERANCE = 0.01;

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

    public Settings withMethod(Method other) {
        return new Settings(other, samples, betaTolerance, seed);
    }

    public Settings withSamples(long count) {
        return new Settings(method, OptionalLong.of(count), betaTolerance, seed);
    }

    public Settings withBetaTolerance(double tolerance) {
        return new Settings(method, samples, OptionalDouble.of(tolerance), seed);
    }

    public Settings withSeed(long other) {
        return new Settings(method, samples, betaTolerance, other);
    }
}
