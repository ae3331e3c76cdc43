package org.betawall.jmh;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;
import org.betawall.random.Family;
import org.betawall.random.StandardNormal;
import org.betawall.random.Variable;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Calibration;
import org.betawall.study.ModelErrors;
import org.betawall.study.WallStudy;

/**
 * Measures how often a calibration's 95% band from the wall tests holds the true γg. It makes up sets of tests with the
 * walls and series of the bundled ones and a known model error, and calibrates one pair of walls on each.
 */
final class BandCoverage {
    private static final int SETS = 1000;
    private static final int RESAMPLES = 400;

    /** The error that makes the tests: about that of the recommended fit, and as many lower bounds as it has. */
    private static final Truth FULL = new Truth(-0.01, 0.25, 0.14, 0.32);

    private static final Truth PARTIAL = new Truth(-0.34, 0.24, 0.19, 0.05);

    /** The standard deviation of the log of the load at which a wall would slide or yield, about its series' median. */
    private static final double OTHER_MODE_SD = 0.2;

    private final WallStudy study =
            Workloads.shipped("partial-grout").toBuilder().resamples(RESAMPLES).build();
    private final ShearModel model = study.models().get(0);

    /** For each analysis: the share of the bands that hold the true factor, and the median factor over the true one. */
    Map<FitMethod.Analysis, double[]> measure() {
        double truth =
                answer(ModelErrors.of(FULL.error(), PARTIAL.error())).exact().gammaG();
        Map<FitMethod.Analysis, double[]> found = new EnumMap<>(FitMethod.Analysis.class);
        for (FitMethod.Analysis analysis : List.of(FitMethod.Analysis.RECOMMENDED, FitMethod.Analysis.PLAIN)) {
            List<CalibratedFactor> answers = IntStream.range(0, SETS)
                    .parallel()
                    .mapToObj(set -> answer(ModelErrors.FITTED.with(madeUp(set)).with(analysis.method())))
                    .toList();
            double covered = answers.stream()
                    .filter(each -> each.factorTests().low() <= truth
                            && truth <= each.factorTests().high())
                    .count();
            double[] factors = answers.stream()
                    .mapToDouble(each -> each.exact().gammaG())
                    .sorted()
                    .toArray();
            found.put(analysis, new double[] {covered / SETS, factors[SETS / 2] / truth});
        }
        return found;
    }

    private CalibratedFactor answer(ModelErrors errors) {
        return Calibration.of(study.toBuilder().modelErrors(errors).build())
                .factors()
                .get(1);
    }

    private WallTests madeUp(int set) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(new SplitMix64((long) set));
        Map<String, Double> effects = new HashMap<>();
        List<WallTest> tests = new ArrayList<>();
        for (WallTest real : WallTests.dillon().tests()) {
            Truth truth = real.wall().grouting() == Grouting.FULL ? FULL : PARTIAL;
            double median = truth.logMedian
                    + truth.between
                            * effects.computeIfAbsent(
                                    real.series() + real.wall().grouting().group(), series -> normal.sample());
            double shear = median + truth.within * normal.sample();
            double otherMode = median
                    - StandardNormal.quantile(truth.bounds) * Math.hypot(truth.within, OTHER_MODE_SD)
                    + OTHER_MODE_SD * normal.sample();
            double kn = model.nominalKn(Mode.SHEAR, real.wall()) * Math.exp(Math.min(shear, otherMode));
            tests.add(new WallTest(
                    real.wall(), kn, real.study(), real.series(), otherMode < shear ? "flexure" : "shear"));
        }
        return WallTests.of("made up", tests);
    }

    /** μ, τ and σ of the log error, and the share of the walls that fail in another mode first. */
    private record Truth(double logMedian, double between, double within, double bounds) {
        Variable error() {
            double variance = between * between + within * within;
            return Variable.of(Family.LOGNORMAL, Math.exp(logMedian + variance / 2), Math.sqrt(Math.expm1(variance)));
        }
    }
}
