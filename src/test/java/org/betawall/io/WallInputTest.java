package org.betawall.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.betawall.input.ValueException;
import org.betawall.io.walls.WallKeys;
import org.betawall.io.walls.WallKeys.Measure;
import org.betawall.masonry.Boundary;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Unit;
import org.betawall.masonry.UnitType;
import org.betawall.masonry.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallInputTest {
    /** A wall of 96 by 120 by 7.625 in and 2,000 psi, with one value added or changed. */
    private static Wall wallWith(String key, double value) {
        WallInput input = new WallInput("1").number(key, value);
        Map.of("height_in", 96.0, "length_in", 120.0, "thickness_in", 7.625, "fm_psi", 2000.0)
                .forEach((usual, number) -> {
                    if (!WallKeys.measure(usual)
                            .map(Measure::stem)
                            .equals(WallKeys.measure(key).map(Measure::stem))) {
                        input.number(usual, number);
                    }
                });
        return input.build();
    }

    /** The factors are those of NIST Special Publication 811. */
    @ParameterizedTest
    @CsvSource({
        "Height_FT, 8, HEIGHT, 2438.4",
        "length_m, 3.2, LENGTH, 3200",
        "thickness_in, 10, THICKNESS, 254",
        "fm_psi, 1000, FM, 6.894757",
        "fyh_ksi, 100, FYH, 689.4757",
        "axial_load_kip, -10, AXIAL_LOAD, -44.48222",
        "end_area_in2, 1, END_AREA, 645.16"
    })
    void aKeysSuffixConvertsItsValue(String key, double value, Field field, double expected) {
        assertThat(wallWith(key, value).get(field)).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
    }

    @Test
    void theFactoredShearTakesAnyForceUnit() {
        assertThat(wallWith("factored_shear_kip", 10).factoredShearKn().orElseThrow())
                .isCloseTo(44.48222, within(1e-5));
    }

    @Test
    void aKeyNeedsAUnitOfItsOwnQuantity() {
        assertThat(WallInput.field("FM_psi")).contains(new WallInput.FieldKey(Field.FM, Unit.PSI));
        assertThat(WallInput.field("fm_in")).isEmpty();
        assertThat(WallInput.field("height")).isEmpty();
        assertThat(WallInput.keys()).allMatch(key -> WallInput.takesText(key) != WallInput.takesNumber(key));
    }

    @Test
    void tradeWordsNameTheChoices() {
        Wall wall = new WallInput("1")
                .text("ID", " W1 ")
                .text("grouting", "P.G.")
                .text("unit_type", "Brick")
                .text("boundary", "double-curvature")
                .text("study", "any")
                .number("height_mm", 2400)
                .number("length_mm", 3200)
                .number("thickness_mm", 190)
                .number("fm_mpa", 13.8)
                .build();

        assertThat(wall)
                .extracting(Wall::id, Wall::grouting, Wall::unitType, Wall::boundary)
                .containsExactly("W1", Grouting.PARTIAL, UnitType.CLAY, Boundary.FIXED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fm_mpa              | 2000   | expected 1 to 100 MPa. If the value is in psi, name it fm_psi
            FM_PSI              | 13.8   | expected 145 to 14500 psi. If the value is in MPa, name it fm_mpa
            fm_psi              | 2      | name it fm_ksi
            height_mm           | 2.4    | name it height_m
            height_mm           | 96     | name it height_in
            thickness_in        | 190    | name it thickness_mm
            fyh_psi             | 60     | name it fyh_ksi
            fy_end_mpa          | 60000  | name it fy_end_psi
            horizontal_area_mm2 | 0.2    | name it horizontal_area_in2
            net_area_mm2        | 3300   | 5% of the gross area
            axial_load_kn       | 200000 | If the value is in N or lb, convert it
            factored_shear_kip  | 45000  | expected at most 1830 kip
            factored_shear_kip  | -1     | factored_shear_kip is -1; expected a number above 0
            depth_in            | 130    | depth_in is 130; expected more than 60 and at most the length, 120 in
            net_area_in2        | 1000   | net_area_in2 is 1000; expected more than 0 and at most the gross area, 915 in2
            Height_ft           | -8     | Height_ft is -8; expected a number above 0
            axial_load_kip      | NaN    | axial_load_kip is NaN; expected a finite number
            hieght_mm           | 2400   | did you mean "height_mm"?
            grouting            | 1      | grouting takes text
            """)
    void aFaultIsToldInTheUsersKeyAndUnit(String key, double value, String message) {
        assertThatThrownBy(() -> wallWith(key, value))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        ValueException.class, fault -> assertThat(fault.key()).isEqualTo(key));
    }

    @Test
    void aFieldInTwoUnitsIsRefused() {
        assertThatThrownBy(() -> new WallInput("1").number("height_mm", 2400).number("height_in", 96))
                .hasMessage("height is given twice, as height_mm and height_in; keep one");
    }

    @Test
    void aOneSixthScaleModelPasses() {
        Wall wall = new WallInput("1")
                .number("height_mm", 300)
                .number("length_mm", 400)
                .number("thickness_mm", 32)
                .number("shear_thickness_mm", 11)
                .number("fm_mpa", 6)
                .number("joint_area_mm2", 1.2)
                .number("joint_spacing_mm", 67)
                .build();

        assertThat(wall.get(Field.NET_AREA)).isEqualTo(12_800);
    }
}
