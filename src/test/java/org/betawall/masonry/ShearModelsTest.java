package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.masonry.VariedWalls.model;
import static org.betawall.masonry.VariedWalls.wall;

import java.util.ArrayList;
import java.util.List;
import org.betawall.formula.Evaluator;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.input.InputException;
import org.betawall.input.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShearModelsTest {
    private static final ShearModels MODELS = ShearModels.builtIn();

    /** The expected values are worked out in src/test/reference/shear_models.py. */
    @Test
    void everyModeOfEveryModelMeetsASeparateCalculation() {
        List<BundledRow> rows = BundledRow.read("varied-strengths.csv");
        assertThat(rows).hasSize(VariedWalls.ALL.size() * MODELS.ids().size());
        for (BundledRow row : rows) {
            ShearModel model = model(row.text("model"));
            Wall wall = wall(row.text("wall"));
            for (Mode mode : Mode.values()) {
                String column = Words.of(mode);
                String label = model + " " + wall + " " + column;
                assertThat(model.modes().contains(mode))
                        .as(label)
                        .isEqualTo(!row.text(column).isEmpty());
                if (model.modes().contains(mode)) {
                    assertThat(model.nominalKn(mode, wall)).as(label).isCloseTo(row.number(column), within(1e-3));
                    assertThat(model.designKn(mode, wall))
                            .as(label + " design")
                            .isCloseTo(row.number(column + "_design"), within(1e-3));
                }
            }
        }
    }

    @Test
    void aStrengthInAGraphFollowsTheFieldsThatVary() {
        for (ShearModel model : MODELS.all()) {
            for (Wall wall : VariedWalls.ALL) {
                Wall changed = wall.with(Field.FM, 1.3 * wall.get(Field.FM))
                        .with(Field.AXIAL_LOAD, 0.8 * wall.get(Field.AXIAL_LOAD));
                for (Mode mode : model.modes()) {
                    assertThat(Evaluator.of(varying(model, mode, wall)).value(1.3, 0.8))
                            .as(model + " " + wall + " " + mode)
                            .isCloseTo(model.nominalKn(mode, changed), within(1e-3));
                }
            }
        }
    }

    @Test
    void everyGradientMeetsADifferenceOfStrengths() {
        for (ShearModel model : MODELS.all()) {
            for (Wall wall : List.of(wall("partial"), wall("slender"), wall("squat"))) {
                Evaluator strength = Evaluator.of(varying(model, Mode.SHEAR, wall));
                double[] gradient = new double[2];
                double value = strength.gradient(new double[] {1, 1}, gradient);
                double[] differences = {
                    (strength.value(1.01, 1) - strength.value(0.99, 1)) / 0.02,
                    (strength.value(1, 1.01) - strength.value(1, 0.99)) / 0.02
                };
                assertThat(gradient).as(model + " " + wall).containsExactly(differences, within(2e-3 * value));
            }
        }
    }

    @Test
    void aSampleThatIsNotANumberGivesNoStrength() {
        for (String id : List.of("msjc-2013", "nssse", "strut-and-tie", "csa-s304-24-general")) {
            Evaluator strength = Evaluator.of(varying(model(id), Mode.SHEAR, wall("slender")));
            assertThat(strength.value(Double.NaN, 1)).as(id).isNaN();
            assertThat(strength.value(1, Double.NaN)).as(id).isNaN();
        }
    }

    @Test
    void editionsWithOneEquationShareOneNode() {
        Graph graph = new Graph();
        List<Node> strengths = new ArrayList<>();
        for (String id : List.of("msjc-2008", "msjc-2013", "tms-402-16", "tms-402-22")) {
            strengths.add(model(id).nominalKn(Mode.SHEAR, wall("partial"), field -> graph.input(field.ordinal())));
        }
        assertThat(strengths).containsOnly(strengths.get(0));
    }

    @Test
    void theGroutingFactorIsInTheDesignStrengthOfPartialGroutingOnly() {
        ShearModel model = model("msjc-2013");
        assertThat(model.nominalKn(Mode.SHEAR, wall("partial"))).isCloseTo(394.774, within(5e-4));
        assertThat(model.designKn(Mode.SHEAR, wall("partial"))).isCloseTo(236.864, within(5e-4));
        assertThat(model.gammaG(wall("partial"))).isEqualTo(0.75);
        assertThat(model.gammaG(wall("slender"))).isEqualTo(1);
        assertThat(model.gammaG(wall("plain"))).isEqualTo(1);
        assertThat(model.phi()).isEqualTo(0.80);
        assertThat(model("csa-s304-2004").phi()).isNaN();
    }

    @Test
    void tensionCancelsTheMasonryButNeverTheSteel() {
        Strength strength = model("msjc-2013").strength(wall("partial").with(Field.AXIAL_LOAD, -5000));
        assertThat(strength.axialKn()).isCloseTo(-1250, within(1e-9));
        assertThat(strength.nominalKn()).isPositive().isEqualTo(strength.steelKn());
    }

    @Test
    void aSquareWallStaysSquareWhenItsSidesAreInDifferentUnits() {
        Wall square = wall("slender").with(Field.HEIGHT, 1828.8).with(Field.LENGTH, 1828.8);
        Wall rounded = square.with(Field.HEIGHT, Math.nextUp(1828.8));
        for (ShearModel model : MODELS.all()) {
            assertThat(model.nominalKn(Mode.SHEAR, rounded))
                    .as(model.id())
                    .isCloseTo(model.nominalKn(Mode.SHEAR, square), within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "msjc-2013, partial, FLEXURE, 9000",
        "msjc-2013, partial, SHEAR, 1200",
        "csa-s304-2004, squat, SLIDING, 1200",
        "dillon-2015, slender, SHEAR, 9000"
    })
    void theLeastNominalStrengthGoverns(String id, String wall, Mode mode, double height) {
        assertThat(model(id).strength(wall(wall).with(Field.HEIGHT, height)).governs())
                .isEqualTo(mode);
    }

    @ParameterizedTest
    @CsvSource({
        "msjc-2013, partial, ''",
        "msjc-2008, partial, derived from fully grouted walls",
        "msjc-2013, plain, meant for reinforced walls",
        "msjc-2008-unreinforced, plain, ''",
        "csa-s304-2004-unreinforced, partial, meant for unreinforced walls",
        "as-3700, slender, meant for H/L up to 2.3",
        "nzs-4230-2004-type-c, squat, meant for concrete units|not admitted for a ductility above 1.25"
    })
    void aWarningNamesEachLimitThatTheWallBreaks(String id, String wall, String warnings) {
        assertThat(String.join("|", model(id).warnings(wall(wall)))).isEqualTo(warnings);
    }

    @Test
    void anUnconfirmedDetailIsListedOnlyWhereItIsUsed() {
        assertThat(model("tms-402-22").unconfirmed())
                .containsExactly("the equations of shear friction", "the factor of 0.90 on flexure");
        assertThat(model("tms-402-22").unconfirmed(List.of(Mode.SHEAR))).isEmpty();
        assertThat(model("tms-402-22").secondHand()).containsExactly("gamma_g of 0.70 for partial grouting");
        assertThat(model("csa-s304-14").secondHand(List.of(Mode.SHEAR))).isEmpty();
        assertThat(model("davis-2008").unconfirmed()).isEmpty();
        assertThat(model("davis-2008-asd").unconfirmed())
                .singleElement()
                .asString()
                .contains("joint wire");
    }

    @ParameterizedTest
    @CsvSource({"nssse", "csa-s304-24-general"})
    void theTermsOfAnIterativeModelAddUpToItsRoot(String id) {
        for (WallTest test : WallTests.dillon().tests()) {
            Strength root = model(id).strength(test.wall());
            double axialKn = Double.isNaN(root.axialKn()) ? 0 : root.axialKn();
            assertThat(Math.min(root.masonryKn() + axialKn + root.steelKn(), root.capKn()))
                    .isCloseTo(root.nominalKn(), within(1e-11 * root.nominalKn()));
        }
    }

    @Test
    void theGeneralMethodSolvesItsDesignStrengthUnderAnEquationsOwnFactors() {
        ShearModel unfactored = MODELS.with("own", "extends: csa-s304-24-general\nphi_m = 1\nphi_s = 1")
                .get("own");
        for (Wall wall : VariedWalls.ALL) {
            assertThat(unfactored.designKn(Mode.SHEAR, wall))
                    .isEqualTo(model("csa-s304-24-general").nominalKn(Mode.SHEAR, wall));
        }
    }

    @Test
    void anIdIsFoundInAnyCaseAndAnUnknownOneGetsTheNearest() {
        assertThat(MODELS.select(List.of(" MSJC-2013", "msjc-2013"))).containsExactly(model("msjc-2013"));
        assertThat(MODELS.select(List.of("All"))).hasSize(41);
        assertThatThrownBy(() -> MODELS.get("dilon-2015"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did you mean \"dillon-2015\"");
    }

    @Test
    void aModeThatTheModelLacksIsRefused() {
        assertThatThrownBy(() -> model("tccmar").nominalKn(Mode.FLEXURE, wall("slender")))
                .hasMessage("model tccmar has no flexure check");
    }

    /** Input 0 multiplies the prism strength, and input 1 the axial load. */
    private static Node varying(ShearModel model, Mode mode, Wall wall) {
        Graph graph = new Graph();
        return model.nominalKn(mode, wall, field -> switch (field) {
            case FM -> graph.input(0).times(wall.get(field));
            case AXIAL_LOAD -> graph.input(1).times(wall.get(field));
            default -> graph.constant(wall.get(field));
        });
    }
}
