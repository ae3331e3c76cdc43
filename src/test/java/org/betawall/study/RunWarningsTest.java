package org.betawall.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betawall.study.Studies.FIXED_LOAD;
import static org.betawall.study.Studies.WALL;

import java.nio.file.Path;
import java.util.List;
import org.betawall.io.StudyFile;
import org.betawall.reliability.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each warning of a run or of a sensitivity study, from a study that causes it. */
class RunWarningsTest {
    private static final String ERROR = "model_error.full = " + OwnEquation.lognormal(0.3) + "\n";

    private static final String NORMALS = """
            variables.R = { distribution = "normal", mean = 10, sd = 4 }
            variables.S = { distribution = "normal", mean = 1, sd = 0.1 }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"crude", "conditional"})
    void aToleranceThatTheSamplesDoNotMeetIsWarnedOf(String method) {
        String keys = ERROR + "variables.fm_mpa = " + OwnEquation.lognormal(0.3) + "\nfactors.phi = 0.5\n"
                + "simulation = { method = '" + method + "', samples = 2000, beta_tolerance = %s }";

        assertThat(ofRun(OwnEquation.study("1e4 * fm", keys.formatted("0.0001"))))
                .contains("spent before");
        assertThat(ofRun(OwnEquation.study("1e4 * fm", keys.formatted("0.5")))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0", "20, 1"})
    void aConditionalEstimateOfZeroOrOneIsSaidToBeABound(double phi, double pf) {
        String keys =
                "model_error.full = 1\nvariables.fm_mpa = { distribution = 'uniform', lower = 0.9, upper = 1.1 }\n"
                        + "simulation = { method = 'conditional', samples = 2000 }\nfactors.phi = " + phi;
        Estimate estimate = first(OwnEquation.study("1e4 * fm", keys));

        assertThat(estimate.pf()).isEqualTo(pf);
        assertThat(estimate.warnings()).singleElement().asString().contains("bound");
    }

    @Test
    void theLimitsOfTheDesignModelAndOfTheTrueModelAreToldApart() {
        String study = "models = 'msjc-2013'\ntrue_model = 'meli-1968'\n" + ERROR + WALL + FIXED_LOAD;

        assertThat(first(study).warnings())
                .contains("meant for reinforced walls", "meli-1968: fitted to partially grouted walls");
    }

    @ParameterizedTest
    @CsvSource({"tccmar, diagonal shear alone", "msjc-2013, does not check every mode", "csa-s304-2004, ''"})
    void aSeriesSystemSaysWhenItsModelLacksAMode(String model, String words) {
        String study =
                "series_system = true\nmodels = '" + model + "'\nsimulation = { method = 'crude', samples = 20000 }\n"
                        + ERROR + WALL + "end_area_mm2 = 2000\n" + FIXED_LOAD;
        List<String> onModes = first(study).warnings().stream()
                .filter(warning -> warning.contains("check"))
                .toList();

        assertThat(onModes).hasSize(words.isEmpty() ? 0 : 1).allMatch(warning -> warning.contains(words));
    }

    @Test
    void aWarningThatOnlyAVariantHasIsMarkedSo() {
        String keys = ERROR + "factors.phi = 0.5\nsensitivity.sweeps = [{ input = 'phi', values = 0.0001 }]";

        assertThat(ofSensitivity(OwnEquation.study("1e5", keys))).containsPattern("some variants: .*bound");
    }

    @Test
    void doubtsAboutFormAreAttachedToTheImportanceFactors() {
        String keys = OwnEquation.TWO_SIDED_VARIABLES + "factors.phi = 0.2";

        assertThat(ofSensitivity(OwnEquation.study(OwnEquation.TWO_SIDED, keys)))
                .containsPattern("importance factors: .*several design points");
    }

    @Test
    void correlatedVariablesGetNoSobolIndicesAndTheReason() {
        String study = "limit_state = 'R - S'\nsimulation.method = 'form'\n" + NORMALS;

        assertThat(ofSensitivity(study)).doesNotContain("Sobol");
        assertThat(ofSensitivity(study + "correlations = [{ between = ['R', 'S'], rho = 0.3 }]"))
                .contains("no Sobol indices", "correlated");
    }

    @Test
    void sobolIndicesSayThatTheyLeaveOutSamplesWithNoMargin() {
        assertThat(ofSensitivity("limit_state = 'sqrt(R) - S'\nsimulation.method = 'form'\n" + NORMALS))
                .containsPattern("Sobol indices: .*not physical.*left out");
    }

    private Estimate first(String study) {
        return Simulation.of(Studies.read(folder, study)).run().cells().get(0).estimate();
    }

    private String ofRun(String study) {
        return String.join("\n", first(study).warnings());
    }

    private String ofSensitivity(String study) {
        Sensitivity sensitivity = Sensitivity.of(StudyFile.read(Studies.write(folder, study)));
        return String.join("\n", sensitivity.groups().get(0).warnings());
    }
}
