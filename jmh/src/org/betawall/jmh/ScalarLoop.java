package org.betawall.jmh;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The baseline: the reference workload as a careful programmer would write it on Commons RNG, a sample at a time. */
final class ScalarLoop {
    private static final double K = Math.sqrt(0.006894757);
    private static final double DESIGN = 204_631;
    private static final double SCALE = 0.56 * 0.35 * Math.sqrt(6) / Math.PI;
    private static final double MODE = 0.56 - 0.5772156649 * SCALE;

    private final UniformRandomProvider random =
            new XoShiRo256PlusPlus(0x9e3779b97f4a7c15L, 0xbf58476d1ce4e5b9L, 0x94d049bb133111ebL, 1);
    private final ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    private final ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    private final ContinuousSampler fm = lognormal(13.8 * 1.25, 0.18);
    private final ContinuousSampler fy = lognormal(414 * 1.14, 0.07);
    private final ContinuousSampler error = lognormal(0.7353, 0.3457);

    long failures(long samples) {
        long failures = 0;
        for (long i = 0; i < samples; i++) {
            failures += fails() ? 1 : 0;
        }
        return failures;
    }

    private boolean fails() {
        double length = 1 + 0.005 * normal.sample();
        double ratio = 0.75 / length;
        double unit = K * Math.sqrt(fm.sample()) * 330_000 * (1 + 0.01 * normal.sample()) * length;
        double masonry = (4 - 1.75 * Math.min(ratio, 1)) * unit + 52_500 + 5250 * normal.sample();
        double steel = (172 + 2.58 * normal.sample()) * fy.sample() * length;
        double cap = Math.max(4, Math.min(6, 20.0 / 3 - 8.0 / 3 * ratio)) * unit;
        double load = MODE - SCALE * Math.log(exponential.sample());
        return error.sample() * Math.min(Math.max(0, masonry) + steel, cap) < DESIGN * load;
    }

    private ContinuousSampler lognormal(double mean, double cov) {
        double variance = Math.log1p(cov * cov);
        return LogNormalSampler.of(normal, Math.log(mean) - variance / 2, Math.sqrt(variance));
    }
}
