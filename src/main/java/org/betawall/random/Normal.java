package org.betawall.random;

import org.betawall.formula.Node;

/** The normal distribution, in which a standard normal score z gives the value mean + sd · z. */
record Normal(double mean, double sd) implements Distribution {
    @Override
    public double fromNormal(double z) {
        return mean + sd * z;
    }

    @Override
    public double toNormal(double x) {
        return (x - mean) / sd;
    }

    @Override
    public Node fromNormal(Node z) {
        return z.times(sd).plus(mean);
    }

    @Override
    public Node sample(Draws draws) {
        return draws.normal(mean, sd);
    }
}
