package org.betawall.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betawall.column.Kernels.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.betawall.column.Kernels;
import org.betawall.column.Program;
import org.betawall.column.Workspace;
import org.betawall.formula.Evaluator;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int SAMPLES = 1 << 21;

    /** A variable, and the same distribution from Commons Statistics. */
    record Case(Variable variable, ContinuousDistribution reference) {
        static Case of(Family family, ContinuousDistribution reference) {
            return new Case(
                    Variable.Moments.of(family, reference.getMean(), Math.sqrt(reference.getVariance())), reference);
        }

        double at(double z) {
            double tail = NormalDistribution.of(0, 1).survivalProbability(Math.abs(z));
            return z < 0 ? reference.inverseCumulativeProbability(tail) : reference.inverseSurvivalProbability(tail);
        }
    }

    static List<Case> cases() {
        Variable first =
                Case.of(Family.LOGNORMAL, LogNormalDistribution.of(0.1, 0.15)).variable();
        Variable second =
                Case.of(Family.LOGNORMAL, LogNormalDistribution.of(-0.5, 0.4)).variable();
        return List.of(
                Case.of(Family.NORMAL, NormalDistribution.of(-3, 2)),
                Case.of(Family.LOGNORMAL, LogNormalDistribution.of(-0.8, 0.45)),
                Case.of(Family.GUMBEL, GumbelDistribution.of(0.5, 0.15)),
                Case.of(Family.WEIBULL, WeibullDistribution.of(4.5, 20)),
                Case.of(Family.GAMMA, GammaDistribution.of(2.4, 0.1)),
                Case.of(Family.GAMMA, GammaDistribution.of(0.5, 3)),
                Case.of(Family.EXPONENTIAL, ExponentialDistribution.of(2)),
                new Case(Variable.uniform(0, 4), UniformContinuousDistribution.of(0, 4)),
                new Case(
                        new Variable.Moments(Family.NORMAL, 1, 0.4, 0, INFINITY),
                        TruncatedNormalDistribution.of(1, 0.4, 0, INFINITY)),
                new Case(new Variable.Moments(Family.NORMAL, 0, 1, 4, 5), TruncatedNormalDistribution.of(0, 1, 4, 5)),
                new Case(
                        new Variable.Factors(List.of(new Variable.Factor(first, 2), new Variable.Factor(second, 1))),
                        LogNormalDistribution.of(-0.3, 0.5)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void valuesAndScoresAreRightInBothFarTails(Case one) {
        Distribution distribution = one.variable().distribution();
        Evaluator inGraph = Evaluator.of(distribution.fromNormal(new Graph().input(0)));
        for (double z = -6; z <= 6; z += 0.37) {
            double expected = one.at(z);
            double tolerance = 1e-4 * Math.abs(one.at(z + 0.5) - one.at(z - 0.5));
            assertThat(distribution.fromNormal(z)).as("at %s", z).isCloseTo(expected, within(tolerance));
            assertThat(inGraph.value(z)).as("at %s", z).isCloseTo(expected, within(tolerance));
            assertThat(distribution.toNormal(expected)).isCloseTo(z, within(1e-4));
        }
        assertThat(distribution.mean()).isCloseTo(one.reference().getMean(), withinPercentage(1e-3));
        assertThat(distribution.sd()).isCloseTo(Math.sqrt(one.reference().getVariance()), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void samplesHaveTheRightMomentsShapeAndTails(Case one) {
        double[] samples = sample(one.variable().distribution());
        SummaryStatistics moments = new SummaryStatistics();
        Arrays.stream(samples).forEach(moments::addValue);
        double sd = Math.sqrt(one.reference().getVariance());
        assertThat(moments.getMean()).isCloseTo(one.reference().getMean(), within(4.5 * sd / Math.sqrt(SAMPLES)));
        // 4.5 standard errors at a kurtosis of 15, the greatest here.
        assertThat(moments.getStandardDeviation()).isCloseTo(sd, within(4.5 * sd * Math.sqrt(14.0 / 4 / SAMPLES)));
        assertFits(samples, one::at);
    }

    @Test
    void frechetFollowsItsDistributionFunction() {
        // Shape 4 and scale 1: the mean is Γ(3/4) and the second moment is Γ(1/2).
        double mean = 1.2254167024651776;
        Distribution frechet = Family.FRECHET.of(mean, Math.sqrt(Math.sqrt(Math.PI) - mean * mean));
        assertThat(frechet.cdf(1.3)).isCloseTo(Math.exp(-Math.pow(1.3, -4)), within(1e-9));
        assertThat(StandardNormal.cdf(-frechet.toNormal(1000))).isCloseTo(1e-12, withinPercentage(1e-4));
        assertFits(sample(frechet), z -> Math.pow(-Math.log(StandardNormal.cdf(z)), -0.25));
    }

    /** The expected values are worked out in src/test/reference/textbook_statistics.py. */
    @Test
    void gumbelMeetsItsPublishedQuantileAndIsFiniteFarOut() {
        assertThat(Family.GUMBEL.of(1, 0.2).quantile(0.98)).isCloseTo(1.518, within(5e-4));
        assertThat(Gumbel.STANDARD.fromNormal(8.5)).isCloseTo(39.197, within(5e-4));
        assertThat(Evaluator.of(Gumbel.STANDARD.fromNormal(new Graph().input(0)))
                        .value(8.5))
                .isCloseTo(39.197, within(5e-4));
    }

    /** The expected values are worked out in src/test/reference/textbook_statistics.py. */
    @Test
    void theRatioOfNormalsMeetsDillonsCheck() {
        Distribution ratio = Variable.Ratio.of(1, 0.2, 1, 0.5, 0).distribution();
        assertThat(ratio.cdf(0.8)).isCloseTo(0.35011, within(1e-5));
        assertThat((ratio.cdf(0.8001) - ratio.cdf(0.7999)) / 0.0002).isCloseTo(0.968605, within(1e-6));
        assertThat(ratio.quantile(0.35011)).isCloseTo(0.8, within(2e-5));
    }

    /** Its samples come from two normal draws and its quantiles from quadrature, so each checks the other. */
    @Test
    void ratiosSampleAsTheirQuantilesSay() {
        for (Variable ratio : List.of(
                Variable.Ratio.of(1, 0.2, 1, 0.5, 0),
                Variable.Ratio.of(0.8, 0.2, -1, 0.15, 0.6),
                Variable.Ratio.of(2, 0, 1, 0.3, 0))) {
            Distribution distribution = ratio.distribution();
            assertFits(sample(distribution), distribution::fromNormal);
        }
    }

    @Test
    void aSumOfNormalsIsNormalFarIntoItsTails() {
        Distribution sum = Combined.sum(Family.NORMAL.of(1, 3), Combined.affine(Family.NORMAL.of(2, 2), -2, 0));
        assertThat(sum.toNormal(-3 + 5 * 7)).isCloseTo(7, within(1e-6));
        assertThat(sum.fromNormal(-7)).isCloseTo(-3 - 5 * 7, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void zeroSpreadIsAConstantInEveryFamily(Family family) {
        assertThat(Variable.of(family, 2.5, 0)
                        .distribution()
                        .sample(new Draws(new Graph()))
                        .value())
                .isEqualTo(2.5);
    }

    @ParameterizedTest
    @EnumSource(names = {"GAMMA", "FRECHET", "WEIBULL", "LOGNORMAL"})
    void theNarrowestMembersStillHaveTheirSpread(Family family) {
        for (double cov = 1e-3; cov > 1e-9; cov /= 3) {
            Distribution narrow = family.of(1, cov);
            assertThat(Math.sqrt(Quadrature.expectation(z -> Math.pow(narrow.fromNormal(z) - 1, 2))))
                    .isCloseTo(cov, withinPercentage(0.01));
        }
    }

    @Test
    void aNegativeMeanTakesItsSpreadFromItsSizeOrIsRefused() {
        assertThat(Variable.of(Family.NORMAL, -10, 0.2).distribution().sd()).isEqualTo(2);
        assertThatThrownBy(() -> Variable.of(Family.LOGNORMAL, -10, 0.2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mean is -10");
    }

    @Test
    void momentsAndBoundsThatAFamilyCannotHaveAreRefused() {
        assertThatThrownBy(() -> Variable.of(Family.EXPONENTIAL, 1, 0.5)).hasMessageContaining("expected 1");
        assertThatThrownBy(() -> Variable.of(Family.NORMAL, 1, Double.NaN)).hasMessageContaining("cov is NaN");
        assertThatThrownBy(() -> new Variable.Moments(Family.LOGNORMAL, 1, 0.1, -2, -1).distribution())
                .hasMessageContaining("leave none");
    }

    /** A chi-square test on cells a quarter of a score wide, and a count in each far tail. */
    private static void assertFits(double[] samples, DoubleUnaryOperator valueAtScore) {
        double[] edges = new double[33];
        Arrays.setAll(edges, i -> valueAtScore.applyAsDouble((i - 16) / 4.0));
        long[] counts = new long[edges.length + 1];
        for (double sample : samples) {
            int place = Arrays.binarySearch(edges, sample);
            counts[place < 0 ? -place - 1 : place]++;
        }
        double[] expected = new double[counts.length];
        Arrays.setAll(
                expected,
                i -> SAMPLES
                        * ((i == 33 ? 1 : StandardNormal.cdf((i - 16) / 4.0))
                                - (i == 0 ? 0 : StandardNormal.cdf((i - 17) / 4.0))));
        assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(1e-4);
        assertThat((double) counts[0]).isCloseTo(expected[0], within(4 * Math.sqrt(expected[0])));
        assertThat((double) counts[33]).isCloseTo(expected[33], within(4 * Math.sqrt(expected[33])));
    }

    private static double[] sample(Distribution distribution) {
        Draws draws = new Draws(new Graph());
        Node value = distribution.sample(draws);
        Stream stream = new Stream(draws.list(), Kernels.scalar());
        Workspace workspace = Program.of(value).workspace(Kernels.scalar());
        stream.start(1, 0);
        double[] samples = new double[SAMPLES];
        for (int start = 0; start < SAMPLES; start += BLOCK) {
            System.arraycopy(workspace.run(stream.next(), BLOCK), 0, samples, start, BLOCK);
        }
        return samples;
    }
}
