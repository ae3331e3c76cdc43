package org.betawall.masonry.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.ShearModels;
import org.betawall.masonry.ShearTerms;
import org.betawall.masonry.Wall;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;
import org.betawall.masonry.assessment.FittedEquation.Coefficient;
import org.betawall.masonry.assessment.FittedEquation.FittedWall;
import org.betawall.statistics.Selection;
import org.junit.jupiter.api.Test;

class EquationFitTest {
    private static final EquationFit WEIGHTED =
            EquationFit.of(WallTests.dillon(), ShearTerms.dillon(), true, Selection.ALL);

    @Test
    void testsMadeFromDillonsEquationGiveBackItsCoefficients() {
        ShearModel truth = model("extends: dillon-2015\ncap = none");
        WallTests made = made(WallTests.dillon(), wall -> truth.nominalKn(Mode.SHEAR, wall));
        EquationFit fit = EquationFit.of(made, ShearTerms.dillon(), true, Selection.ALL);
        assertThat(values(fit, Coefficient::value))
                .containsExactly(new double[] {1.8, 0.7, 1.1, 0.9, 0.15, 0.12, 0.12}, within(1e-9));
        assertThat(fit.errors().get(0).heldOut().stress().rmseMpa()).isLessThan(1e-9);
    }

    @Test
    void selectionFindsTheTermsThatMadeTheTestsThoughOneIsNegative() {
        WallTests made =
                made(WallTests.davis(), wall -> 0.002 * wall.get(Field.NET_AREA) - 0.01 * wall.get(Field.AXIAL_LOAD));
        EquationFit fit = EquationFit.of(made, ShearTerms.of(List.of("q * L", "An", "pull = -P")), true, Selection.BIC);
        assertThat(fit.chosen().coefficients())
                .extracting(found -> found.term().name())
                .containsExactly("x2", "pull");
        assertThat(values(fit, Coefficient::value)).containsExactly(new double[] {2, 0.01}, within(1e-9));
        assertThat(model(fit.text()).text()).doesNotContain("x1");
    }

    /** The expected values are worked out in src/test/reference/wall_tests.py. */
    @Test
    void theWeightedFitAndItsValidationMeetACalculationInNumpy() {
        assertThat(values(WEIGHTED, Coefficient::value))
                .containsExactly(
                        new double[] {1.7201, 0.72334, 0.81734, 1.08968, 0.16378, 0.15413, 0.18281}, within(1e-5));
        assertThat(values(WEIGHTED, Coefficient::standardError))
                .containsExactly(
                        new double[] {0.13819, 0.0635, 0.14802, 0.12906, 0.01593, 0.02085, 0.01887}, within(1e-5));
        assertThat(WEIGHTED.errors().get(0).inSample().stress().rmseMpa()).isCloseTo(0.31168828, within(1e-7));
        assertThat(WEIGHTED.errors().get(0).heldOut().stress().rmseMpa()).isCloseTo(0.34761148, within(1e-7));
        assertThat(WEIGHTED.warnings()).isEmpty();
    }

    /** The expected values are worked out in src/test/reference/wall_tests.py. */
    @Test
    void theUnweightedFitMeetsACalculationInNumpy() {
        EquationFit fit = EquationFit.of(WallTests.dillon(), ShearTerms.dillon(), false, Selection.ALL);
        assertThat(values(fit, Coefficient::value))
                .containsExactly(
                        new double[] {1.06518, 0.9329, 0.91717, 0.86113, 0.20212, 0.168, 0.16411}, within(1e-5));
        assertThat(fit.errors().get(0).heldOut().stress().rmseMpa()).isCloseTo(0.33520587, within(1e-7));
    }

    @Test
    void theTextIsAModelThatGivesTheFittedStrengthsAndHoldsEveryTestInItsRange() {
        ShearModel model = model(WEIGHTED.text());
        for (FittedWall fitted : WEIGHTED.chosen().walls()) {
            Wall wall = fitted.fitted().test().wall();
            assertThat(model.nominalKn(Mode.SHEAR, wall))
                    .isCloseTo(fitted.fitted().predictedKn(), withinPercentage(1e-3));
            assertThat(model.warnings(wall)).isEmpty();
        }
    }

    @Test
    void aFitToOneGroutingNamesTheTermsItDropsAndWarnsOfTheOther() {
        EquationFit fit = EquationFit.of(WallTests.davis(), ShearTerms.dillon(), true, Selection.ALL);
        Wall partial = WallTests.davis().tests().get(0).wall().toBuilder()
                .grouting(Grouting.PARTIAL)
                .build();
        assertThat(fit.dropped()).containsExactly("partial_masonry", "partial_squat");
        assertThat(model(fit.text()).warnings(partial)).containsExactly("fitted to fully grouted walls only");
    }

    private static WallTests made(WallTests walls, ToDoubleFunction<Wall> strengthKn) {
        return WallTests.of(
                "made",
                walls.tests().stream()
                        .map(test ->
                                new WallTest(test.wall(), strengthKn.applyAsDouble(test.wall()), "", test.series(), ""))
                        .toList());
    }

    private static ShearModel model(String text) {
        return ShearModels.builtIn().with("own", text).get("own");
    }

    private static double[] values(EquationFit fit, ToDoubleFunction<Coefficient> value) {
        return fit.chosen().coefficients().stream().mapToDouble(value).toArray();
    }
}
