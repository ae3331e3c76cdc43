package org.betawall.random;

import java.util.List;
import org.betawall.formula.Node;

/**
 * The distribution of one random value, as a rising function of a standard normal score. Both directions hold their
 * accuracy in both far tails, where a probability next to 1 would not. Immutable.
 */
public interface Distribution {
    /** The value whose normal score is {@code z}: F⁻¹(Φ(z)). */
    double fromNormal(double z);

    /** The normal score of {@code x}: Φ⁻¹(F(x)), infinite outside the support. */
    double toNormal(double x);

    /** {@link #fromNormal(double)} in a graph. */
    default Node fromNormal(Node z) {
        return z.graph().call(new Quantile(this), List.of(z));
    }

    /** A new independent value, by the fastest route. */
    default Node sample(Draws draws) {
        return fromNormal(draws.normal());
    }

    default double cdf(double x) {
        return StandardNormal.cdf(toNormal(x));
    }

    default double quantile(double p) {
        return fromNormal(StandardNormal.quantile(p));
    }

    /** By quadrature, unless the family knows it. */
    default double mean() {
        return Quadrature.expectation(this::fromNormal);
    }

    /** By quadrature, unless the family knows it. */
    default double sd() {
        double mean = mean();
        return Math.sqrt(Quadrature.expectation(z -> (fromNormal(z) - mean) * (fromNormal(z) - mean)));
    }

    /** Whether it has one value only. */
    default boolean isConstant() {
        return false;
    }
}
