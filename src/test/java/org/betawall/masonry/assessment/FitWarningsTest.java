package org.betawall.masonry.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.betawall.masonry.Field;
import org.betawall.masonry.ShearTerms;
import org.betawall.masonry.Wall;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;
import org.betawall.statistics.Selection;
import org.junit.jupiter.api.Test;

/** Each warning of a fitted equation, from tests that cause it. */
class FitWarningsTest {
    @Test
    void aTermThatRepeatsAnotherIsNamedAsLeftOut() {
        assertThat(warnings(WallTests.davis(), true, "masonry = rt * An", "twice = 2 * rt * An"))
                .singleElement()
                .asString()
                .contains("Left out", "twice");
    }

    /** Davis's walls 15, 25 and 51 have no horizontal steel. */
    @Test
    void wallsThatTheEquationGivesNoStrengthAreNamed() {
        assertThat(warnings(WallTests.davis(), true, "q * L"))
                .singleElement()
                .asString()
                .contains("No strength", "3 walls", "davis-15, davis-25, davis-51");
    }

    /** On these three series of two walls each, the weights and the coefficient chase each other without end. */
    @Test
    void weightsThatNeverSettleAreWarnedOf() {
        double[] axialKn = {300, 700, 400, 300, 200, 700};
        double[] testKn = {100, 500, 700, 500, 700, 800};
        Wall wall = WallTests.davis().tests().get(0).wall();
        WallTests tests = WallTests.of(
                "scattered",
                IntStream.range(0, 6)
                        .mapToObj(i -> new WallTest(
                                wall.with(Field.AXIAL_LOAD, axialKn[i]), testKn[i], "", "series " + i / 2, ""))
                        .toList());

        assertThat(warnings(tests, true, "P")).singleElement().asString().contains("did not settle");
        assertThat(warnings(tests, false, "P")).isEmpty();
    }

    private static List<String> warnings(WallTests tests, boolean weighted, String... terms) {
        return EquationFit.of(tests, ShearTerms.of(List.of(terms)), weighted, Selection.ALL)
                .warnings();
    }
}
