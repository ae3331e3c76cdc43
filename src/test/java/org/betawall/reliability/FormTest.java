package org.betawall.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betawall.reliability.Benchmark.normal;
import static org.betawall.reliability.Benchmark.problem;
import static org.betawall.reliability.Benchmark.standard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betawall.formula.ColumnFunction;
import org.betawall.formula.Formula;
import org.betawall.random.Correlation;
import org.betawall.random.Family;
import org.betawall.random.RandomVector;
import org.betawall.random.StandardNormal;
import org.betawall.random.Variable;
import org.betawall.reliability.DesignPoint.Coordinate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
    private static final Budget BUDGET = new Budget(1_000_000, 0.01, 1);

    @ParameterizedTest
    @CsvSource({
        "0.2, 11.256, 3.8",
        "0.2, 12.747, 4.3",
        "0.2, 14.462, 4.8",
        "0.4, 15.581, 3.8",
        "0.4, 18.295, 4.3",
        "0.4, 21.428, 4.8"
    })
    void meetsSorensensExample(double cov, double z, double beta) {
        Estimate estimate = form(problem(
                        z + "*x1 - x2 - x3",
                        Variable.of(Family.LOGNORMAL, 1, 0.15),
                        normal(2, 0.2),
                        Variable.of(Family.GUMBEL, 3, cov)))
                .estimate();

        assertThat(estimate.beta()).isCloseTo(beta, within(0.005));
        assertThat(estimate.pfLow()).isNaN();
        assertThat(estimate.warnings()).isEmpty();
    }

    @Test
    void meetsNowakAndCollinssBeam() {
        LimitState beam =
                problem("x3*x4 - x1*x2/4", normal(10, 2), normal(8, 0.1), normal(1e-4, 2e-5), normal(6e5, 1e5));

        assertThat(form(beam).estimate().beta()).isCloseTo(2.944, within(0.0005));
    }

    @Test
    void meetsDerKiureghiansExampleWithAnImportanceThatIgnoresTheOrder() {
        Analysis forward = form(correlated("x1", "x2"));
        Analysis backward = form(correlated("x2", "x1"));

        assertThat(forward.estimate().beta()).isCloseTo(2.11, within(0.005));
        Coordinate first = forward.designPoints().get(0).coordinates().get(0);
        Coordinate same = backward.designPoints().get(0).coordinates().get(1);
        // The gradient (2 x1, -2) times the standard deviations (2, 5).
        assertThat(first.cosine()).isCloseTo(-4 * first.value() / Math.hypot(4 * first.value(), 10), within(1e-9));
        assertThat(same.cosine()).isCloseTo(first.cosine(), within(1e-4));
        assertThat(same.value()).isCloseTo(first.value(), within(1e-3));
    }

    @Test
    void givesTheDesignPointOfALinearMargin() {
        DesignPoint point = form(problem("x1 - x3", normal(25, 3), normal(7, 1), normal(10, 4)))
                .designPoints()
                .get(0);

        assertThat(point.beta()).isCloseTo(3, within(1e-9));
        assertThat(point.coordinates())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(List.of(
                        new Coordinate("x1", -1.8, 19.6, -0.6, 0.784),
                        new Coordinate("x2", 0, 7, 0, 1),
                        new Coordinate("x3", 2.4, 19.6, 0.8, 1.96)));
    }

    @Test
    void keepsTheSignOfAResistanceWhereTheMeanFails() {
        DesignPoint point = form(problem("x1 - x2", normal(2, 1), normal(4, 1)))
                .designPoints()
                .get(0);

        assertThat(point.beta()).isCloseTo(-Math.sqrt(2), within(1e-9));
        assertThat(point.coordinates().get(0).cosine()).isCloseTo(-Math.sqrt(0.5), within(1e-9));
    }

    @Test
    void saysThatBoundedVariablesHaveNoDesignPoint() {
        Analysis analysis = form(problem("x1 - x2", Variable.uniform(2, 3), Variable.uniform(0, 1)));

        assertThat(analysis.estimate().pf()).isNaN();
        assertThat(analysis.estimate().warnings()).singleElement().asString().contains("no design point");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RP25", "RP77", "flat margin", "not a number"})
    void givesNoNumberAtACornerOrAJump(String name) {
        Analysis analysis = form(Benchmark.named(name).problem());

        assertThat(analysis.estimate().pf()).isNaN();
        assertThat(analysis.estimate().warnings()).singleElement().asString().contains("did not converge");
        assertThat(analysis.designPoints()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Four-branch serial system, 4", "RP75, 2", "RP28, 2", "RP111, 4"})
    void findsEveryDesignPointAndWarns(String name, int count) {
        Analysis analysis = form(Benchmark.named(name).problem());

        assertThat(analysis.designPoints()).hasSize(count);
        assertThat(analysis.estimate().warnings()).anyMatch(warning -> warning.contains("several design points"));
    }

    @Test
    void warnsOfAKinkOnlyWhereItIsNear() {
        assertThat(form(standard(2, "3 - x1 + max(0, x2 - 0.5)")).estimate().warnings())
                .anyMatch(warning -> warning.contains("kink"));
        assertThat(form(standard(2, "3 - x1 + max(0, x2 - 3)")).estimate().warnings())
                .isEmpty();
    }

    @Test
    void warnsWhereSamplingContradictsIt() {
        Estimate estimate = form(Benchmark.named("RP31").problem()).estimate();

        assertThat(estimate.beta()).isCloseTo(2, within(1e-6));
        assertThat(estimate.warnings()).singleElement().asString().contains("gives a beta of about 2.7");
    }

    @Test
    void convergesOnAnIterativeModelThatIsSolvedRoughly() {
        ColumnFunction root = (out, arguments, count) -> {
            for (int i = 0; i < count; i++) {
                out[i] = 0;
                for (double step = 64; step > 1e-8; step /= 2) {
                    out[i] += (out[i] + step) * (out[i] + step) < arguments[0][i] ? step : 0;
                }
            }
        };
        LimitState exact = problem("sqrt(x1) - x2", normal(100, 15), Variable.of(Family.GUMBEL, 5, 0.2));
        LimitState rough = new LimitState(
                exact.variables(),
                (graph, x) -> graph.call(root, x.subList(0, 1)).minus(x.get(1)));

        assertThat(form(rough).estimate().beta())
                .isCloseTo(form(exact).estimate().beta(), within(1e-4));
    }

    @Test
    void givesABoundWherePfRoundsToOne() {
        Analysis analysis = form(standard(1, "x1 - 10"));

        assertThat(analysis.estimate().betaHigh()).isBetween(-10.0, -8.0);
        assertThat(analysis.designPoints().get(0).beta()).isCloseTo(-10, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"3 - x1 + 0.1*x2^2 - 0.05*x3^2, 1", "x1 - 3 - 0.1*x2^2 + 0.05*x3^2, -1"})
    void sormMeetsTheFormulaOnAParaboloid(String margin, int side) {
        double psi = StandardNormal.density(3) / StandardNormal.cdf(-3);
        double expected = StandardNormal.cdf(-3) / Math.sqrt((1 + 0.2 * psi) * (1 - 0.1 * psi));

        double pf =
                Analysis.of(Method.SORM, standard(3, margin), BUDGET).estimate().pf();

        assertThat(side > 0 ? pf : 1 - pf).isCloseTo(expected, withinPercentage(0.01));
    }

    @Test
    void sormMendsMostOfTheErrorOfForm() {
        Benchmark curved = Benchmark.named("RP22");

        assertThat(Analysis.of(Method.SORM, curved.problem(), BUDGET).estimate().beta())
                .isCloseTo(curved.beta(), within(0.01));
    }

    @Test
    void sormGivesNoNumberOnASphere() {
        Estimate estimate = Analysis.of(Method.SORM, Benchmark.named("sphere").problem(), BUDGET)
                .estimate();

        assertThat(estimate.pf()).isNaN();
        assertThat(estimate.warnings()).singleElement().asString().contains("curves too sharply");
    }

    private static LimitState correlated(String... order) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        for (String name : order) {
            variables.put(name, name.equals("x1") ? normal(10, 2) : normal(20, 5));
        }
        return LimitState.of(
                RandomVector.of(variables, List.of(new Correlation("x1", "x2", 0.5))), Formula.parse("x1^2 - 2*x2"));
    }

    private static Analysis form(LimitState problem) {
        return Analysis.of(Method.FORM, problem, BUDGET);
    }
}
