package org.betawall.random;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.LogGamma;
import org.betawall.formula.Node;

/**
 * x = scale exp(power g), for a standard Gumbel g. A positive power gives the Fréchet distribution and a negative one
 * the Weibull, each of shape 1 / |power|.
 */
record FrechetOrWeibull(double scale, double power) implements Distribution {
    static FrechetOrWeibull frechet(double mean, double cov) {
        return of(mean, solve(cov, 0, 0.5 - 1e-12));
    }

    static FrechetOrWeibull weibull(double mean, double cov) {
        return of(mean, solve(cov, -50, 0));
    }

    static FrechetOrWeibull exponential(double mean) {
        return new FrechetOrWeibull(mean, -1);
    }

    private static FrechetOrWeibull of(double mean, double power) {
        return new FrechetOrWeibull(mean / StrictMath.exp(LogGamma.value(1 - power)), power);
    }

    private static double solve(double cov, double least, double most) {
        return new BrentSolver(1e-15, 1e-16, 0).solve(500, power -> cov(power) - cov, least, most);
    }

    private static double cov(double power) {
        if (Math.abs(power) < 1e-5) {
            // Here the two logarithms below cancel; log x is nearly all there is to it.
            return Math.abs(power) * Gumbel.STANDARD.sd();
        }
        return Math.sqrt(StrictMath.expm1(LogGamma.value(1 - 2 * power) - 2 * LogGamma.value(1 - power)));
    }

    @Override
    public double fromNormal(double z) {
        return scale * StrictMath.exp(power * Gumbel.STANDARD.fromNormal(Math.signum(power) * z));
    }

    @Override
    public double toNormal(double x) {
        return x <= 0
                ? Double.NEGATIVE_INFINITY
                : Math.signum(power) * Gumbel.STANDARD.toNormal(StrictMath.log(x / scale) / power);
    }

    @Override
    public Node fromNormal(Node z) {
        return Gumbel.STANDARD
                .fromNormal(z.times(Math.signum(power)))
                .times(power)
                .exp()
                .times(scale);
    }

    @Override
    public Node sample(Draws draws) {
        return draws.gumbel(0, 1).times(power).exp().times(scale);
    }

    @Override
    public double mean() {
        return scale * StrictMath.exp(LogGamma.value(1 - power));
    }

    @Override
    public double sd() {
        return power >= 0.5 ? Double.POSITIVE_INFINITY : mean() * cov(power);
    }
}
