package org.betawall.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.betawall.reliability.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values of β come from {@code stated_variables.py}. */
class LoadCorrelationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            0.6,  0.6, snow,   0.6,  2.9275
            0.2,  0.6, snow,   0.6,  5.9799
            0.25, 0.6, snow,   -0.5, 6.2544
            0.3,  0.6, snow,   0.99, 4.5836
            0.6,  1,   fm_psi, -0.4, 2.5341
            0.2,  1,   fm_psi, -0.4, 5.0088
            """)
    void everyMethodAndTheCalibrationKeepTheCorrelation(
            double phi, double share, String other, double spearman, double beta) {
        WallStudy study = Studies.read(
                folder, study(phi, share, other, spearman) + "[calibration]\nsolve = 'phi'\ntarget_beta = " + beta);
        for (Method method : List.of(Method.AUTO, Method.CONDITIONAL, Method.IMPORTANCE, Method.SORM)) {
            assertThat(Studies.first(study, method).beta()).as(method.name()).isCloseTo(beta, within(0.02));
        }
        if (beta < 3) {
            assertThat(Studies.first(study, Method.CRUDE).beta()).isCloseTo(beta, within(0.02));
        }
        assertThat(Calibration.of(study).factors().get(0).exact().phi()).isCloseTo(phi, within(0.01 * phi));
    }

    @Test
    void aSensitivityAnalysisSweepsTheCorrelation() {
        String sweep = "[[sensitivity.sweeps]]\ninput = 'wind.snow.spearman'\nvalues = [0.6]";
        Sensitivity.Group group = Sensitivity.of(Studies.read(folder, study(0.6, 0.6, "snow", 0) + sweep))
                .groups()
                .get(0);
        assertThat(group.sweeps().get(0).trials().get(0).beta()).isCloseTo(2.9275, within(0.02));
    }

    @Test
    void aCorrelationThatCouldHaveNoEffectIsRefused() {
        String apart = study(0.6, 0.6, "shear", 0.5) + Studies.FIXED_LOAD;
        assertThatThrownBy(() -> Studies.read(folder, apart)).hasMessageContaining("no combination has them both");
        assertThatThrownBy(() -> Studies.read(folder, study(0.6, 0.6, "snw", 0.5)))
                .hasMessageContainingAll("snw", "snow");
    }

    private static String study(double phi, double share, String other, double spearman) {
        return Studies.WALL + """
                [[equations]]
                id = "own"
                formula = "Vn = 1e4 * fm"
                [factors]
                phi = %s
                code = false
                [variables]
                fm_mpa = { distribution = "lognormal", bias = 1.25, cov = 0.18 }
                [model_error]
                full = { distribution = "lognormal", mean = 1, cov = 0.15 }
                [[combinations]]
                name = "both"
                axial_factor = 1
                loads = [
                  { name = "wind", factor = 1, share = %s, distribution = "gumbel", bias = 0.7, cov = 0.3 },
                  { name = "snow", factor = 1, distribution = "lognormal", bias = 0.8, cov = 0.3 },
                ]
                [[correlations]]
                between = ["Wind", "%s"]
                spearman = %s
                """.formatted(phi, share, other, spearman);
    }
}
