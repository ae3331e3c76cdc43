package org.betawall.random;

import org.betawall.formula.Node;

/** The distribution of a value that does not vary, which every family becomes at a standard deviation of 0. */
record Constant(double mean) implements Distribution {
    @Override
    public double fromNormal(double z) {
        return mean;
    }

    /** Returns the score of the probability of lying strictly below {@code x}, since a margin of exactly 0 survives. */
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
