package org.betawall.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.io.Tables.CSV;
import static org.betawall.io.Tables.notes;
import static org.betawall.io.Tables.read;

import org.betawall.input.InputException;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A column that bears on a wall's strength is read, or refused with the way to ignore it. */
class StructuralColumnTest {
    /** A wall of 2,400 by 3,000 by 200 mm, with more columns. Semicolons part them. */
    private static String table(String headings, String values) {
        return "H (mm);L (mm);t (mm);fm (MPa);" + headings + "\n2400;3000;200;14;" + values + "\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Anv (in2)                       | 500       | NET_AREA           | 322580
            Pu (kips)                       | -30       | AXIAL_LOAD         | -133.4466
            Nu [kN]                         | 90        | AXIAL_LOAD         | 90
            N (kN)                          | 90        | AXIAL_LOAD         | 90
            Vertical load (kN)              | 90        | AXIAL_LOAD         | 90
            Dead load (kN)                  | 90        | AXIAL_LOAD         | 90
            σ0 (MPa)                        | 0.5       | AXIAL_LOAD         | 300
            Axial stress (N/mm²)            | 0.5       | AXIAL_LOAD         | 300
            Gross axial stress (MPa);Grout  | 0.5;PG    | AXIAL_LOAD         | 300
            Anv (mm2);Net axial stress (MPa)| 300000;0.5| AXIAL_LOAD         | 150
            Av (mm2);s (mm)                 | 129;800   | HORIZONTAL_AREA    | 129
            Av (mm2);s (mm)                 | 129;800   | HORIZONTAL_SPACING | 800
            H0/H                            | 0.5       | SHEAR_SPAN         | 1200
            M/VL                            | 0.5       | SHEAR_SPAN         | 1500
            ρh (%)                          | 0.1       | HORIZONTAL_AREA    | 480
            rho_h;horizontal_spacing_mm     | 0.001;400 | HORIZONTAL_AREA    | 80
            Horizontal steel ratio          | 0.1%      | HORIZONTAL_AREA    | 480
            rho_v_percent                   | 0.2       | INTERIOR_AREA      | 1200
            """)
    void aColumnWhoseMeaningIsPlainIsReadAndTheUserIsTold(
            String headings, String values, Field field, double expected) {
        assertThat(read(table(headings, values)).get(0).get(field)).isCloseTo(expected, within(1e-4));
        assertThat(notes(table(headings, values)))
                .anyMatch(note -> note.contains("is read as " + field.stem()))
                .noneMatch(note -> note.contains("ignored"));
    }

    @Test
    void vuIsTheFactoredShearExceptBesideATestStrength() {
        assertThat(read(table("Vu (kN)", "150")).get(0).factoredShearKn()).hasValue(150);
        assertThat(read(table("Vu (kN);v_test_kn", "150;150")).get(0).factoredShearKn())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Partially grouted, yes, PARTIAL",
        "Partially grouted?, No, FULL",
        "Fully grouted, TRUE, FULL",
        "FG;PG, no;x, PARTIAL",
        "Ungrouted, 1, NONE"
    })
    void aColumnOfYesAndNoGivesTheGrouting(String headings, String values, Grouting expected) {
        assertThat(read(table(headings, values)).get(0).grouting()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Av (in2)            | 0.31     | shear steel in TMS 402 and all the vertical steel
            s (in)              | 48       | a spacing
            dv (in)             | 96       | the wall's length in TMS 402
            M/Vd                | 0.8      | a shear span ratio
            Shear span ratio    | 0.8      | a shear span ratio
            Axial load ratio    | 0.05     | an axial load ratio
            P/(f'm An)          | 0.05     | an axial load ratio
            Axial stress (kPa)  | 500      | an axial stress
            Net area (%)        | 55       | a share of the section
            Steel ratio         | 0.002    | a steel ratio
            rho_h               | 0.071    | If the values are percentages
            Pu (lb)             | 9000     | a load on the wall
            Pu (N)              | 9000     | a load on the wall
            Cells filled        | all      | the grouting
            Pu                  | 90       | a load on the wall
            Dead load (kN/m2)    | 30       | a load on the wall
            Live load (kN)      | 30       | a load on the wall
            V (kN)              | 30       | a shear force
            Mu (kip-ft)         | 300      | the moment on the wall
            Flexural reinf.     | #5 @ 48  | vertical steel
            Stirrups            | 2        | horizontal steel
            Grouted cells       | 5        | the grouted cells
            Fully grouted       | no       | partial grouting or none
            Type                | PG       | looks like the grouting
            Detail              | #5 @ 48  | looks like steel
            """)
    void aColumnWhoseMeaningIsNotPlainIsRefusedUntilItIsSetAside(String heading, String value, String cause) {
        assertThatThrownBy(() -> read(table(heading, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("column E", cause, "start the heading with #")
                .hasMessageNotContaining("did you mean");
        assertThat(notes(table("#" + heading, value))).containsExactly("ignored columns: #" + heading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            σ0 (MPa);Grouting                   | 0.5;PG     | on the gross area or on the net
            Dead load (kN);Live load (kN)       | 90;30      | a load on the wall
            Dead load (kN);Pu (kN)              | 90;81      | a second column that gives axial_load
            horizontal_area_mm2;Av (mm2);s (mm) | 129;900;400| all the vertical steel
            """)
    void theOtherColumnsCanMakeAMeaningUnclear(String headings, String values, String cause) {
        assertThatThrownBy(() -> read(table(headings, values))).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            axial_load_kn;Axial stress (MPa) | 300;0.5
            axial_load_kn;Axial load ratio   | 300;0.04
            shear_span_mm;M/Vd               | 2400;0.8
            horizontal_area_mm2;rho_h        | 129;0.071
            end_area_mm2;Flexural reinf.     | 400;#5 @ 48
            study;Flexural reinf.            | Voon;none
            """)
    void aColumnThatAddsNothingIsOnlyListed(String headings, String values) {
        assertThat(notes(table(headings, values)))
                .containsExactly("ignored columns: " + headings.substring(headings.indexOf(';') + 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Grout f'g (psi)", "V pred (kN)", "Tributary area (ft2)", "Type N", "Interior/exterior", "H/L"})
    void aColumnThatBearsOnNoStrengthIsOnlyListed(String heading) {
        assertThat(notes(table(heading, "1"))).containsExactly("ignored columns: " + heading);
    }

    @Test
    void theMortarIsNotOfferedAsTheMasonrysStrength() {
        assertThatThrownBy(() -> read(CSV.replace("fm_mpa", "fmo [MPa]")))
                .hasMessageContainingAll("fm_mpa is missing", "\"fmo [MPa]\"")
                .hasMessageNotContaining("did you mean");
    }
}
