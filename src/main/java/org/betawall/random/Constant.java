package org.betawall.random;

import org.betawall.formula.Node;

/** What every family becomes at zero spread. */
record Constant(double mean) implements Distribution {
    @Override
    public double fromNormal(double z) {
        return mean;
    }

    /** Of the probability of lying below {@code x}, since failure is strict. */
    @Override
    public double toNormal(double x) {
        return x > mean ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    @Override
    public Node fromNormal(Node z) {
        return z.graph().constant(mean);
    }

    @Override
    public Node sample(Draws draws) {
        return draws.graph().constant(mean);
    }

    @Override
    public double sd() {
        return 0;
    }

    @Override
    public boolean isConstant() {
        return true;
    }
}
