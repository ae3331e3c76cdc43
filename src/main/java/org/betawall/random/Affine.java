package org.betawall.random;

import org.betawall.formula.Node;

/** The distribution of factor · x + shift, for a factor that is not 0. */
record Affine(Distribution parent, double factor, double shift) implements Distribution {
    @Override
    public double fromNormal(double z) {
        return factor * parent.fromNormal(Math.signum(factor) * z) + shift;
    }

    @Override
    public double toNormal(double x) {
        return Math.signum(factor) * parent.toNormal((x - shift) / factor);
    }

    @Override
    public Node fromNormal(Node z) {
        return parent.fromNormal(z.times(Math.signum(factor))).times(factor).plus(shift);
    }

    @Override
    public Node sample(Draws draws) {
        return parent.sample(draws).times(factor).plus(shift);
    }

    @Override
    public double mean() {
        return factor * parent.mean() + shift;
    }

    @Override
    public double sd() {
        return Math.abs(factor) * parent.sd();
    }
}
