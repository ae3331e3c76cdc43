package org.betawall.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AutoTest {
    private static final Budget USUAL = new Budget(10_000_000, 0.01, 1);

    static List<Benchmark> published() {
        return Benchmark.published();
    }

    static List<Benchmark> kinds() {
        return Benchmark.kinds().stream()
                .filter(benchmark -> benchmark.problem().variables().size() <= 100)
                .toList();
    }

    @ParameterizedTest
    @MethodSource({"published", "kinds"})
    void landsWithinThreeHundredthsOfTheTrueBetaAndIsConfirmed(Benchmark benchmark) {
        Analysis analysis = Analysis.of(Method.AUTO, benchmark.problem(), USUAL);

        assertThat(analysis.estimate().beta()).isCloseTo(benchmark.beta(), within(0.03));
        assertThat(analysis.estimate().betaHalfWidth()).isLessThanOrEqualTo(0.01);
        assertThat(analysis.estimate().warnings()).allMatch(warning -> warning.contains("not a number"));
        assertThat(analysis.account()).contains("met the tolerance of 0.01", "which agrees");
    }

    @Test
    void solvesAThousandVariables() {
        Benchmark plane = Benchmark.named("plane in 1,000 variables");

        Estimate estimate = Analysis.of(Method.AUTO, plane.problem(), new Budget(60_000, 0.01, 1))
                .estimate();

        assertThat(estimate.beta()).isCloseTo(5, within(0.03));
    }

    @Test
    void countsWhereFailureIsCommon() {
        Analysis analysis = Analysis.of(Method.AUTO, Benchmark.named("R-S").problem(), USUAL);

        assertThat(analysis.estimate().method()).isEqualTo(Method.CRUDE);
        assertThat(analysis.account()).startsWith("Chose crude sampling").contains("Latin hypercube");
        assertThat(analysis.designPoints()).hasSize(1);
    }

    @Test
    void takesSubsetSimulationForARegionTooThinToHit() {
        Analysis analysis = Analysis.of(Method.AUTO, Benchmark.standard(2, "abs(x1 - x2) - 1e-5"), USUAL);

        assertThat(analysis.estimate().method()).isEqualTo(Method.SUBSET);
        // The width of the band times the density of x1 - x2 at 0.
        assertThat(analysis.estimate().pf()).isCloseTo(1e-5 / Math.sqrt(Math.PI), within(5e-7));
    }

    @Test
    void saysWhenTheBudgetRanOutFirst() {
        Analysis analysis = Analysis.of(Method.AUTO, Benchmark.named("RP22").problem(), new Budget(100_000, 0.001, 1));

        assertThat(analysis.account()).contains("spent the budget before meeting the tolerance of 0.001");
        assertThat(analysis.estimate().warnings())
                .containsExactly("the samples were spent before beta_tolerance was met");
    }

    @Test
    void reportsACheckThatWasLedAstray() {
        Analysis analysis =
                Analysis.of(Method.AUTO, Benchmark.named("hidden branch").problem(), USUAL);

        assertThat(analysis.account())
                .containsPattern("subset simulation gave beta [^,]*, which disagrees")
                .containsPattern("wide sampling gave beta [^,]*, which agrees");
    }

    @Test
    void warnsWhenNoCheckAgrees() {
        String padding = Benchmark.terms(3, 100, "x#", " + ");
        LimitState hidden = Benchmark.standard(100, "min(0.06 - 0.01*x1 + 1e-6*(" + padding + "), 500 - 100*x2)");

        Estimate estimate =
                Analysis.of(Method.AUTO, hidden, new Budget(400_000, 0.02, 1)).estimate();

        assertThat(estimate.beta()).isCloseTo(5, within(0.03));
        assertThat(estimate.warnings())
                .singleElement()
                .asString()
                .startsWith("the check by subset simulation disagrees");
    }
}
