package org.betawall.random;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.betawall.formula.Node;

/** The gamma distribution. Its quantile needs a search, so the logarithm of it is tabulated once. */
final class Gamma implements Distribution {
    private final GammaDistribution gamma;
    private final LazyTable logarithm;

    Gamma(double mean, double cov) {
        gamma = GammaDistribution.of(1 / (cov * cov), mean * cov * cov);
        logarithm = new LazyTable(() ->
                Tabulated.fromScores(log -> toNormal(StrictMath.exp(log)), StrictMath.log(mean), Math.min(cov, 1)));
    }

    @Override
    public double fromNormal(double z) {
        return StrictMath.exp(logarithm.get().fromNormal(z));
    }

    @Override
    public double toNormal(double x) {
        double below = gamma.cumulativeProbability(x);
        return below < 0.5 ? StandardNormal.quantile(below) : -StandardNormal.quantile(gamma.survivalProbability(x));
    }

    @Override
    public Node fromNormal(Node z) {
        return logarithm.get().fromNormal(z).exp();
    }

    @Override
    public double mean() {
        return gamma.getMean();
    }

    @Override
    public double sd() {
        return Math.sqrt(gamma.getVariance());
    }
}
