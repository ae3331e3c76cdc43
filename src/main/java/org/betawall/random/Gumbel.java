package org.betawall.random;

import org.betawall.formula.Node;

/** The distribution of maxima F(x) = exp(−exp(−(x − location) / scale)). */
record Gumbel(double location, double scale) implements Distribution {
    static final Gumbel STANDARD = new Gumbel(0, 1);

    private static final double EULER = 0.5772156649015329;
    private static final double STANDARD_SD = Math.PI / Math.sqrt(6);

    /** The standard Gumbel value as a table, since special functions would cost a column ten times as much. */
    private static final Distribution REDUCED = Tabulated.copyOf(STANDARD::fromNormal);

    static Gumbel of(double mean, double sd) {
        return new Gumbel(mean - EULER * sd / STANDARD_SD, sd / STANDARD_SD);
    }

    @Override
    public double fromNormal(double z) {
        double minusLogF = z < 0 ? -StrictMath.log(StandardNormal.cdf(z)) : -StrictMath.log1p(-StandardNormal.cdf(-z));
        return location - scale * StrictMath.log(minusLogF);
    }

    @Override
    public double toNormal(double x) {
        double minusLogF = StrictMath.exp((location - x) / scale);
        return minusLogF > 1
                ? StandardNormal.quantile(StrictMath.exp(-minusLogF))
                : -StandardNormal.quantile(-StrictMath.expm1(-minusLogF));
    }

    @Override
    public Node fromNormal(Node z) {
        return REDUCED.fromNormal(z).times(scale).plus(location);
    }

    @Override
    public Node sample(Draws draws) {
        return draws.gumbel(location, scale);
    }

    @Override
    public double mean() {
        return location + EULER * scale;
    }

    @Override
    public double sd() {
        return STANDARD_SD * scale;
    }
}
