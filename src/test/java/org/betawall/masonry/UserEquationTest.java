package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.masonry.VariedWalls.model;
import static org.betawall.masonry.VariedWalls.wall;

import java.util.Random;
import org.betawall.formula.FormulaException;
import org.betawall.formula.Graph;
import org.betawall.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserEquationTest {
    private static final ShearModels MODELS = ShearModels.builtIn();
    private static final Wall WALL = wall("partial");

    private static ShearModel equation(String text) {
        return MODELS.with("mine", text).get("mine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Vm = 0.2 * sqrt(fm) * An",
                "Vn = 0.2 * sqrt(fm) * An",
                "0.2 * sqrt(fm) * An",
                "Title: mine\r\n  c = 0.2 # note: a guess\r\n  c * rt * An\r\n"
            })
    void oneLineIsEnough(String text) {
        ShearModel model = equation(text);
        assertThat(model.nominalKn(Mode.SHEAR, WALL)).isCloseTo(0.2 * Math.sqrt(13.8) * 330, within(1e-9));
        assertThat(model.designKn(Mode.SHEAR, WALL)).isEqualTo(model.nominalKn(Mode.SHEAR, WALL));
        assertThat(model.isBuiltIn()).isFalse();
    }

    @Test
    void theTextOfEachClosedFormModelPassesAsAUsersAndGivesTheSameStrengths() {
        for (ShearModel model : MODELS.all()) {
            if (model.isClosedForm()) {
                ShearModel copy = equation(model.text());
                assertThat(VariedWalls.ALL)
                        .allSatisfy(wall -> assertThat(copy.explain(wall)).isEqualTo(model.explain(wall)));
            }
        }
    }

    @Test
    void anEquationHasItsParentsPrismUnlessItStatesItsOwn() {
        assertThat(MODELS.all())
                .filteredOn(model -> model.prismAspect() == 5)
                .extracting(ShearModel::id)
                .containsExactly(
                        "csa-s304-2004",
                        "csa-s304-2004-unreinforced",
                        "csa-s304-14",
                        "csa-s304-24",
                        "csa-s304-24-general",
                        "as-3700",
                        "bs-5628");
        assertThat(equation("rt * An").prismAspect()).isEqualTo(2);
        assertThat(equation("prism: 5\nrt * An").prismAspect()).isEqualTo(5);
        assertThat(equation("extends: csa-s304-14\nVp = 0").prismAspect()).isEqualTo(5);
        assertThat(equation("extends: csa-s304-14\nprism: 2").prismAspect()).isEqualTo(2);
        assertThatThrownBy(() -> equation("rt * An\nprism: 3"))
                .isInstanceOf(FormulaException.class)
                .hasMessageContainingAll("line 2", "prism is \"3\"");
    }

    @Test
    void anEquationExtendsABuiltInModelOrAnEarlierEquation() {
        ShearModels models = MODELS.with("first", "extends: MSJC-2013\nVp = 0.15 * P")
                .with("second", "extends: first  # and a factor\ngamma_g = 0.5");
        ShearModel second = models.get("Second");
        assertThat(second.nominalKn(Mode.SHEAR, WALL)).isCloseTo(394.774 - 20, within(5e-4));
        assertThat(second.designKn(Mode.SHEAR, WALL)).isCloseTo(0.4 * 374.774, within(5e-4));
        assertThat(second.modes()).containsExactly(Mode.SHEAR, Mode.FLEXURE);
        assertThat(models.ids()).endsWith("strut-and-tie", "first", "second");
        assertThat(MODELS.ids()).doesNotContain("first");
    }

    @Test
    void anEquationMayChangeWhatASolverIsGiven() {
        Wall wall = wall("slender");
        ShearModel changed = equation("extends: nssse\nJ = 3");
        Strength strength = changed.strength(wall);
        assertThat(changed.isClosedForm()).isFalse();
        assertThat(strength.nominalKn())
                .isCloseTo(strength.masonryKn() + strength.steelKn(), within(1e-8))
                .isNotCloseTo(model("nssse").nominalKn(Mode.SHEAR, wall), within(1.0));
    }

    @Test
    void factorsModesAndLimitsOfItsOwnTakeEffect() {
        ShearModel model = equation("""
                Vm = 1000; Vs = 2000
                phi_m = 0.5; phi_s = 0.9
                Vslide = 0.6 * P; phi_slide = 0.5
                range_fm = fm >= 20
                range_load = P < 1000  # light loads; see the tests
                """);
        assertThat(model.designKn(Mode.SHEAR, WALL)).isCloseTo(2.3, within(1e-12));
        assertThat(model.designKn(Mode.SLIDING, WALL)).isCloseTo(60, within(1e-12));
        assertThat(model.warnings(WALL)).containsExactly("meant for fm >= 20", "light loads, see the tests");
    }

    @Test
    void aWholeStrengthHasNoTermsAndIsNeverNegative() {
        ShearModel model = equation("Vn = 100 - P");
        Graph graph = new Graph();
        assertThat(model.strength(WALL).masonryKn()).isNaN();
        assertThat(model.nominalKn(Mode.SHEAR, WALL)).isZero();
        assertThat(model.nominalKn(Mode.SHEAR, WALL, field -> graph.constant(WALL.get(field)))
                        .value())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    title: x~Vm = 0.2 * * An           | 2 | 12 | found "*"
                    title: x~~Vm = 0.2 * sqrt(fmm)     | 3 | 17 | did you mean "fm"?
                    vm = 0.2 * rt * An                 | 1 | 1  | nothing reads vm; did you mean "Vm"?
                    extends: msjc-2013~c = 1~vs = c    | 3 | 1  | did you mean "Vs"?
                    Vm = An~Vs = q * L~Vn = Vm         | 2 | 1  | nothing reads Vs
                    extends: csa-s304-14~phi = 0.8     | 2 | 1  | factors are phi_m and phi_s
                    extends: csa-s304-14~Vn = 2 * Vm   | 2 | 1  | expected Vd = ... too
                    extends: nssse~Vm = An             | 2 | 1  | nothing reads Vm
                    extends: nssse~dv = Vn             | 2 | 1  | dv is defined in terms of itself
                    title: x~Vm = 0.5 * Vn             | 2 | 1  | Vm is defined in terms of itself
                    Vm = An~fm = 10                    | 2 | 1  | fm is an input
                    Vn = An~2 * An                     | 2 | 1  | beside Vn
                    phi = 0.8                          | 1 | 1  | found no strength
                    Vm = An~extends: msjc-213          | 2 | 10 | did you mean "msjc-2013"?
                    Vm = An~ extend: msjc-2013         | 2 | 2  | did you mean "extends"?
                    title: a~title: b~Vm = An          | 2 | 1  | already given on line 1
                    Vm = An~uses: nzs-modes, block     | 2 | 18 | did you mean "block-flexure"?
                    Vm = An~modes: shear, sliding      | 2 | 15 | expected Vslide = ...
                    """)
    void aFaultIsRefusedAtItsPlaceInTheText(String text, int line, int column, String words) {
        assertThatThrownBy(() -> equation(text.replace('~', '\n')))
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        FormulaException.class,
                        fault -> assertThat(new int[] {fault.line(), fault.column()})
                                .containsExactly(line, column));
    }

    @ParameterizedTest
    @CsvSource({"MSJC-2013, is taken", "all, other than", "' ', expected a name", "'a,b', no comma"})
    void anIdThatCouldNotBeToldApartIsRefused(String id, String words) {
        assertThatThrownBy(() -> MODELS.with(id, "Vm = An")).hasMessageContaining(words);
    }

    @Test
    void aStrengthThatIsNoNumberIsTracedToItsTerm() {
        assertThatThrownBy(() -> equation("x = sqrt(fm - 20)\nVm = x * An").strength(WALL))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mine", "wall partial", "x = sqrt(fm - 20) is undefined where fm = 13.8");
        assertThatThrownBy(() -> equation("Vm = An / Aj").strength(WALL))
                .hasMessageContaining("Vm = An / Aj is infinite where An = 330000, Aj = 0");
    }

    @Test
    void aDamagedTextGivesAStrengthOrAMessage() {
        Random random = new Random(1);
        String slips = ":=#,;()[]\n x0-";
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            StringBuilder text = new StringBuilder(
                    MODELS.all().get(random.nextInt(MODELS.ids().size())).text());
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), String.valueOf(slips.charAt(random.nextInt(slips.length()))));
            try {
                assertThat(equation(text.toString()).strength(WALL).nominalKn()).isNotNegative();
            } catch (InputException fault) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 399);
    }
}
