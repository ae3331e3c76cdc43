package org.betawall.random;

import org.betawall.formula.Node;

/** The lognormal distribution, in which a standard normal score z gives the value median · exp(sigma · z). */
record Lognormal(double median, double sigma) implements Distribution {
    static Lognormal of(double mean, double cov) {
        return new Lognormal(mean / Math.sqrt(1 + cov * cov), Math.sqrt(StrictMath.log1p(cov * cov)));
    }

    @Override
    public double fromNormal(double z) {
        return median * StrictMath.exp(sigma * z);
    }

    @Override
    public double toNormal(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : StrictMath.log(x / median) / sigma;
    }

    @Override
    public Node fromNormal(Node z) {
        return z.times(sigma).exp().times(median);
    }

    @Override
    public Node sample(Draws draws) {
        return draws.lognormal(sigma).times(median);
    }

    @Override
    public double mean() {
        return median * StrictMath.exp(sigma * sigma / 2);
    }

    @Override
    public double sd() {
        return mean() * Math.sqrt(StrictMath.expm1(sigma * sigma));
    }
}
