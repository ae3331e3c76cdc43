package org.betawall.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.betawall.random.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The warnings of the estimators, and what {@code auto} does when its checks fail, from problems that cause them. */
class AnalysisWarningsTest {
    private static final Budget AMPLE = new Budget(1_000_000, 0.02, 1);

    /**
     * Importance sampling aims at the plane, and all but never hits the band about x2 - x3 = 1. The band is 2e-7 wide and
     * holds nearly all of pf, and the margin falls towards it, so subset simulation finds it.
     */
    @Test
    void autoBelievesTheCheckThatFindsMoreFailure() {
        Analysis analysis = Analysis.of(
                Method.AUTO,
                Benchmark.standard(3, "min(6 - x1, abs(x2 - x3 - 1) - 1e-7)"),
                new Budget(3_000_000, 0.05, 1));
        double pf = 1e-7 * Math.exp(-0.25) / Math.sqrt(Math.PI) + StandardNormal.cdf(-6);

        assertThat(analysis.estimate().method()).isEqualTo(Method.SUBSET);
        assertThat(analysis.estimate().beta()).isCloseTo(-StandardNormal.quantile(pf), within(0.1));
        assertThat(analysis.account()).contains("found more than importance sampling");
        assertThat(analysis.estimate().warnings())
                .anyMatch(warning -> warning.contains("importance sampling disagrees"));
    }

    @Test
    void autoSaysWhenOnlySubsetSimulationFindsTheRegion() {
        Analysis analysis =
                Analysis.of(Method.AUTO, Benchmark.standard(2, "abs(x1 - x2) - 1e-9"), new Budget(3_000_000, 0.05, 1));

        assertThat(analysis.estimate().beta())
                .isCloseTo(-StandardNormal.quantile(1e-9 / Math.sqrt(Math.PI)), within(0.1));
        assertThat(analysis.account()).contains("no other method measured any failure");
        assertThat(analysis.estimate().warnings()).anyMatch(warning -> warning.contains("no second method"));
    }

    @Test
    void autoSaysWhenItsBudgetLeavesNoCheckWorthTheName() {
        Analysis analysis = Analysis.of(
                Method.AUTO,
                Benchmark.standard(10, "5*sqrt(10) - " + Benchmark.terms(1, 10, "x#", " - ")),
                new Budget(2000, 0, 1));

        assertThat(analysis.account()).doesNotContain("which agrees");
        assertThat(analysis.estimate().warnings()).anyMatch(warning -> warning.contains("no second method"));
    }

    @Test
    void aMarginThatIsNotRandomIsSaidToBe() {
        assertThat(warnings(Method.AUTO, Benchmark.standard(1, "2 + 0*x1"), AMPLE))
                .contains("no random variable");
    }

    @Test
    void certainFailureIsSaidToGiveOnlyABound() {
        Estimate estimate = Analysis.of(Method.CRUDE, Benchmark.standard(1, "x1 - 20"), new Budget(1000, 0, 1))
                .estimate();

        assertThat(estimate.pf()).isOne();
        assertThat(estimate.warnings()).singleElement().asString().contains("bound");
    }

    @Test
    void importanceSamplingSaysWhenFewSamplesCarryTheWeight() {
        LimitState plane = Benchmark.standard(1, "4 - x1");

        assertThat(warnings(Method.IMPORTANCE, plane, new Budget(150, 0, 1))).contains("too few samples");
        assertThat(warnings(Method.IMPORTANCE, plane, AMPLE)).isEmpty();
    }

    /** This budget pays for the pilot and for only a few runs of a dozen levels. */
    @Test
    void subsetSimulationSaysWhenFewRunsCarryTheEstimate() {
        LimitState plane = Benchmark.standard(1, "7 - x1");

        assertThat(warnings(Method.SUBSET, plane, new Budget(8000, 0, 1))).contains("too few runs");
        assertThat(warnings(Method.SUBSET, plane, AMPLE)).doesNotContain("too few runs");
    }

    @Test
    void formTellsASpentBudgetFromAMissingDesignPoint() {
        assertThat(warnings(Method.FORM, Benchmark.standard(1, "4 - x1"), new Budget(2, 0, 1)))
                .contains("within the budget");
    }

    @ParameterizedTest
    @CsvSource({"2 + sin(x1), no point tried fails", "sin(x1) - 2, every point tried fails"})
    void formSaysOnWhichSideAMarginWithoutADesignPointLies(String margin, String words) {
        assertThat(warnings(Method.FORM, Benchmark.standard(1, margin), AMPLE)).contains("no design point", words);
    }

    /** The region beyond the design point is a needle, 2e-7 wide at x1 = 4, which no sample hits. */
    @Test
    void formIsDoubtedWhereSamplingAroundItsDesignPointFindsNoFailure() {
        assertThat(warnings(Method.FORM, Benchmark.standard(2, "3 - x1 + 1e14*x2^2"), AMPLE))
                .contains("not to be trusted", "very different beta");
    }

    private static String warnings(Method method, LimitState problem, Budget budget) {
        return String.join("\n", Analysis.of(method, problem, budget).estimate().warnings());
    }
}
