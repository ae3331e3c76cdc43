package org.betawall.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.reliability.Benchmark.normal;
import static org.betawall.reliability.Benchmark.problem;
import static org.betawall.reliability.Benchmark.standard;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.LongAdder;
import org.betawall.formula.ColumnFunction;
import org.betawall.input.InputException;
import org.betawall.random.Family;
import org.betawall.random.StandardNormal;
import org.betawall.random.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method must do. */
@Isolated("it chooses the kernels through a system property")
class AnalysisTest {
    private static final Budget SMALL = new Budget(100_000, 0, 1);

    static List<Method> sampling() {
        return Validation.SAMPLING;
    }

    static List<Method> approximate() {
        return List.of(Method.FORM, Method.SORM);
    }

    @ParameterizedTest
    @MethodSource("sampling")
    void noFailureGivesABound(Method method) {
        LimitState safe = problem("x1 - x2", Variable.uniform(2, 3), Variable.uniform(0, 1));
        for (Budget budget : List.of(new Budget(10_000, 0.01, 1), SMALL)) {
            Estimate estimate = Analysis.of(method, safe, budget).estimate();

            assertThat(estimate.pf()).isZero();
            assertThat(estimate.betaLow()).isBetween(3.0, 4.0);
            assertThat(estimate.warnings()).containsExactly("no failure was seen, so beta_low is a bound");
        }
    }

    @ParameterizedTest
    @MethodSource("sampling")
    void certainFailureGivesOneWithItsInterval(Method method) {
        LimitState doomed = problem("x2 - x1", Variable.uniform(2, 3), Variable.uniform(0, 1));

        Estimate estimate =
                Analysis.of(method, doomed, new Budget(100_000, 0.01, 1)).estimate();

        assertThat(estimate.pf()).isOne();
        assertThat(estimate.betaHigh()).isBetween(-4.0, -3.0);
    }

    @ParameterizedTest
    @MethodSource({"sampling", "approximate"})
    void aMeanPointThatFailsGivesANegativeBeta(Method method) {
        Estimate estimate = Analysis.of(method, problem("x1 - x2", normal(2, 1), normal(4, 1)), SMALL)
                .estimate();

        assertThat(estimate.beta()).isCloseTo(-Math.sqrt(2), within(0.03));
    }

    @ParameterizedTest
    @EnumSource(names = {"IMPORTANCE", "SUBSET", "LHS", "SOBOL", "FORM", "SORM"})
    void unusedAndConstantVariablesChangeNothing(Method method) {
        Variable load = Variable.of(Family.GUMBEL, 2, 0.3);
        LimitState padded =
                problem("x2 - x4*x3", load, normal(5, 1), Variable.of(Family.WEIBULL, 1, 0), load, normal(0, 1));

        assertThat(Analysis.of(method, padded, SMALL).estimate())
                .isEqualTo(Analysis.of(method, problem("x1 - x2", normal(5, 1), load), SMALL)
                        .estimate());
    }

    @ParameterizedTest
    @MethodSource("sampling")
    void aMarginThatIsNotRandomIsCertain(Method method) {
        assertThat(Analysis.of(method, problem("0"), SMALL).estimate().pf()).isZero();
        assertThat(Analysis.of(method, problem("0"), SMALL).estimate().betaLow())
                .isFinite();
        assertThat(Analysis.of(method, problem("x1 - 3", Variable.constant(2)), SMALL)
                        .estimate()
                        .pf())
                .isOne();
        assertThat(Analysis.of(method, problem("sqrt(-1)"), SMALL).estimate().invalid())
                .isEqualTo(SMALL.samples());
    }

    @ParameterizedTest
    @MethodSource("approximate")
    void aMarginThatIsNotRandomHasNoDesignPoint(Method method) {
        assertThat(Analysis.of(method, problem("1"), SMALL).estimate().warnings())
                .singleElement()
                .asString()
                .contains("no design point");
    }

    @ParameterizedTest
    @MethodSource("sampling")
    void aNegativeStrengthFailsAndIsReported(Method method) {
        Estimate estimate = Analysis.of(method, problem("sqrt(x1) - 0.1", normal(10, 4)), SMALL)
                .estimate();

        assertThat(estimate.beta()).isCloseTo((10 - 0.01) / 4, within(0.06));
        assertThat(estimate.invalid()).isPositive();
        assertThat(estimate.warnings()).anyMatch(warning -> warning.contains("not a number"));
    }

    @ParameterizedTest
    @MethodSource({"sampling", "approximate"})
    void noBudgetIsOverspent(Method method) {
        LongAdder evaluations = new LongAdder();
        ColumnFunction counted = new ColumnFunction() {
            @Override
            public void apply(double[] out, double[][] arguments, int count) {
                evaluations.add(count);
                System.arraycopy(arguments[0], 0, out, 0, count);
            }

            @Override
            public double slope(double[] point, int k) {
                return 1;
            }
        };
        for (String name : List.of("R-S", "RP110", "rare survival")) {
            LimitState plain = Benchmark.named(name).problem();
            LimitState problem = new LimitState(
                    plain.variables(),
                    (graph, x) -> graph.call(counted, List.of(plain.margin().of(graph, x))));
            for (long samples : new long[] {1, 2, 7, 40, 300, 2500, 10_000, 70_000}) {
                evaluations.reset();

                Estimate estimate =
                        Analysis.of(method, problem, new Budget(samples, 0, 1)).estimate();

                assertThat(evaluations.sum()).isLessThanOrEqualTo(samples);
                assertThat(estimate.samples()).isLessThanOrEqualTo(samples);
                assertThat(estimate.warnings()).noneMatch(warning -> warning.contains(";"));
                if (sampling().contains(method)) {
                    assertThat(estimate.pf()).isBetween(estimate.pfLow(), estimate.pfHigh());
                    assertThat(evaluations.sum()).isGreaterThanOrEqualTo(samples * 9 / 10);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource({"sampling", "approximate"})
    void theBitsDependOnNeitherThreadsNorKernels(Method method) {
        LimitState problem = Benchmark.named("RP8").problem();

        assertThat(run(method, problem, 7, "vector")).isEqualTo(run(method, problem, 1, "scalar"));
    }

    /** At a true 95%, a count outside these limits has a chance of about 1 in 800. */
    @ParameterizedTest
    @CsvSource({
        "AUTO, RP110, 20000, 0",
        "CRUDE, R-S, 5000, 0",
        "IMPORTANCE, Four-branch serial system, 10000, 0",
        "IMPORTANCE, RP25, 100000, 0.05",
        "SUBSET, RP22, 30000, 0",
        "LHS, R-S, 5000, 0",
        "SOBOL, R-S, 5000, 0"
    })
    void aboutNineteenIntervalsInTwentyCoverTheTruth(Method method, String name, long samples, double tolerance) {
        assertThat(Validation.covered(method, Benchmark.named(name), samples, tolerance))
                .isBetween(180L, 198L);
    }

    @ParameterizedTest
    @EnumSource(names = {"LHS", "SOBOL"})
    void evenPointsBeatRandomOnes(Method method) {
        LimitState problem = standard(3, "1 - x1 + 0.01*(x2 + x3)");
        Estimate even = Analysis.of(method, problem, SMALL).estimate();

        assertThat(even.betaHalfWidth())
                .isLessThan(Crude.estimate(problem, SMALL).betaHalfWidth() / 3);
        assertThat(even.beta()).isCloseTo(1 / Math.sqrt(1.0002), within(0.003));
    }

    @ParameterizedTest
    @CsvSource({
        "IMPORTANCE, RP107",
        "IMPORTANCE, RP25",
        "IMPORTANCE, rare survival",
        "SUBSET, RP107",
        "SUBSET, rare survival"
    })
    void rareEventsAreReached(Method method, String name) {
        Benchmark benchmark = Benchmark.named(name);

        Estimate estimate = Analysis.of(method, benchmark.problem(), new Budget(2_000_000, 0.02, 1))
                .estimate();

        assertThat(estimate.method()).isEqualTo(method);
        assertThat(estimate.beta()).isCloseTo(benchmark.beta(), within(0.03));
        assertThat(estimate.warnings()).isEmpty();
    }

    @Test
    void subsetSimulationStepsDownAStaircase() {
        LimitState stairs = standard(1, "3.5 - (x1 > 1) - (x1 > 2) - (x1 > 3) - (x1 > 3.7)");

        Estimate estimate =
                Analysis.of(Method.SUBSET, stairs, new Budget(500_000, 0, 1)).estimate();

        assertThat(estimate.method()).isEqualTo(Method.SUBSET);
        assertThat(estimate.beta()).isCloseTo(3.7, within(0.03));
    }

    @Test
    void subsetSimulationSaysWhenItWasLedAstray() {
        Estimate estimate = Analysis.of(
                        Method.SUBSET, Benchmark.named("hidden branch").problem(), SMALL)
                .estimate();

        assertThat(estimate.warnings()).anyMatch(warning -> warning.contains("missed a region"));
    }

    @Test
    void theQuickCheckMeetsTheClosedFormOrGivesNothing() {
        LimitState ratio =
                problem("x1 - x2", Variable.of(Family.LOGNORMAL, 3, 0.2), Variable.of(Family.LOGNORMAL, 1, 0.2));

        Estimate check = Importance.check(ratio, 1);

        assertThat(check.beta()).isCloseTo(Math.log(3) / Math.sqrt(2 * Math.log(1.04)), within(0.04));
        assertThat(check.samples()).isBetween(2048L, 2100L);
        assertThat(Importance.check(standard(1, "x1 - 2"), 1).pf()).isCloseTo(StandardNormal.cdf(2), within(0.003));
        assertThat(Importance.check(Benchmark.named("flat margin").problem(), 1).pf())
                .isNaN();
        assertThat(Importance.check(problem("1"), 1).pf()).isNaN();
    }

    @Test
    void aMethodThatDoesNotApplyIsRefused() {
        LimitState wide = standard(1001, Benchmark.terms(1, 1001, "x#", " + "));

        assertThatThrownBy(() -> Analysis.of(Method.CONDITIONAL, problem("1"), SMALL))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs a wall study");
        assertThatThrownBy(() -> Analysis.of(Method.SOBOL, wide, SMALL))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 1,000 random variables; found 1,001");
    }

    private static Analysis run(Method method, LimitState problem, int threads, String kernels) {
        String property = "betawall.kernels";
        String before = System.getProperty(property, "");
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            System.setProperty(property, kernels);
            return pool.submit(() -> Analysis.of(method, problem, SMALL)).join();
        } finally {
            System.setProperty(property, before);
            pool.shutdown();
        }
    }
}
