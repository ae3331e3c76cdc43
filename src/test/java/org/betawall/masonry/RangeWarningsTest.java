package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of limit on a built-in model, with one wall that breaks it and one that does not. */
class RangeWarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aij                     | plain   | slender | needs end steel
            aij                     | partial | slender | meant for fully grouted
            anderson-priestley-1992 | squat   | slender | H/L of 1 or more
            blondet-1989            | uplift  | crushed | fitted to fully grouted
            blondet-1989            | slender | crushed | fixed at both ends
            blondet-1989            | squat   | crushed | shear span ratios
            meli-1968               | slender | partial | fitted to partially grouted
            meli-1968               | uplift  | partial | fitted to concrete units
            nssse                   | plain   | slender | vertical steel
            shing-1990              | crushed | plain   | cantilevers
            shing-1990              | slender | plain   | square walls
            """)
    void aLimitIsNamedOnlyForAWallThatBreaksIt(String model, String outside, String inside, String words) {
        ShearModel equation = VariedWalls.model(model);

        assertThat(equation.warnings(VariedWalls.wall(outside))).anyMatch(warning -> warning.contains(words));
        assertThat(equation.warnings(VariedWalls.wall(inside))).noneMatch(warning -> warning.contains(words));
    }

    @Test
    void dillonsOverturningLimitNeedsSteelOrAnAxialLoad() {
        ShearModel equation = VariedWalls.model("dillon-2015");
        Wall loaded = VariedWalls.wall("plain");

        assertThat(equation.warnings(loaded.with(Field.AXIAL_LOAD, 0)))
                .anyMatch(warning -> warning.contains("axial compression"));
        assertThat(equation.warnings(loaded)).noneMatch(warning -> warning.contains("axial compression"));
    }
}
