package org.betawall.random;

import org.betawall.formula.Node;

/** The distribution of a value that is equally likely anywhere between two bounds. */
record Uniform(double lower, double upper) implements Distribution {
    @Override
    public double fromNormal(double z) {
        double tail = (upper - lower) * StandardNormal.cdf(-Math.abs(z));
        return z < 0 ? lower + tail : upper - tail;
    }

    @Override
    public double toNormal(double x) {
        double score = StandardNormal.quantile(Math.max(0, Math.min(x - lower, upper - x)) / (upper - lower));
        return x < mean() ? score : -score;
    }

    @Override
    public Node sample(Draws draws) {
        return draws.uniform().times(upper - lower).plus(lower);
    }

    @Override
    public double mean() {
        return (lower + upper) / 2;
    }

    @Override
    public double sd() {
        return (upper - lower) / Math.sqrt(12);
    }
}
