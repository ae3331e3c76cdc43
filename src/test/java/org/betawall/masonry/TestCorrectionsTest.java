package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the tables of Dillon (2015). */
class TestCorrectionsTest {
    @Test
    void strengthsAreCorrectedAsInTableE5() {
        assertThat(TestCorrections.strength(206, true, false, true)).isCloseTo(174, within(0.5));
        assertThat(TestCorrections.strength(144, true, true, false)).isCloseTo(110, within(0.5));
        assertThat(TestCorrections.strength(197, false, false, false)).isEqualTo(197);
    }

    @ParameterizedTest
    @CsvSource({"2.05, 0.815", "3.93, 0.938", "4.20, 0.954", "5, 1", "8, 1"})
    void aShortPrismIsStrongerThanATallOne(double aspect, double factor) {
        assertThat(TestCorrections.tallPrism(1, aspect)).isCloseTo(factor, within(5e-4));
    }

    @Test
    void theHollowPrismEquationRunsTwoPercentBelowTableD1() {
        assertThat(TestCorrections.hollowPrismMpa(0.46, 14.1, 19.9)).isCloseTo(9.7, within(0.05));
    }

    @Test
    void aScaleModelKeepsItsRatioAtFullSize() {
        WallTest model = WallTests.dillon().tests().get(1);
        WallTest full = TestCorrections.fullSize(model, 0.5);
        ShearModel equation = ShearModels.builtIn().get("dillon-2015");
        assertThat(full.wall().get(Field.LENGTH)).isEqualTo(2 * model.wall().get(Field.LENGTH));
        assertThat(full.testKn()).isEqualTo(4 * model.testKn());
        assertThat(equation.nominalKn(Mode.SHEAR, full.wall()))
                .isCloseTo(4 * equation.nominalKn(Mode.SHEAR, model.wall()), withinPercentage(1e-10));
    }
}
