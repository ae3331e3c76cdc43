package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.betawall.io.StudyFile;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Calibration;
import org.betawall.study.Goal;
import org.betawall.study.Sensitivity;
import org.betawall.study.Studies;
import org.betawall.study.WallStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The model error is the only scatter here, and is lognormal with a median of 1 and a sigma of 0.2. So β is ln(Vn / load) /
 * 0.2, and a target of 2 is met wherever the load is exp(-0.4) of the real strength.
 */
class SolveConstantsTest {
    private static final double NET = Math.exp(-0.4);
    private static final String STUDY = """
            models = ["own"]
            model_error.partial = { distribution = "lognormal", mean = 1.02020134, cov = 0.20201677 }
            [[equations]]
            id = "own"
            formula = '''
            c = 0.5
            Vm = c * An
            Vs = 0.25 * P
            Vn = Vm + Vs
            phi_m = 0.6
            phi_s = 0.9
            Vd = gamma_g * (phi_m * Vm + phi_s * Vs)
            '''
            [[design_space]]
            grouting = "partial"
            height_mm = 2000
            length_mm = 2000
            thickness_mm = 200
            net_area_mm2 = 200_000
            fm_mpa = 10
            axial_load_kn = [100, 400, 900]
            [[combinations]]
            name = "fixed"
            axial_factor = 1
            loads = [{ name = "wind", factor = 1, distribution = "normal", bias = 1, cov = 0 }]
            [calibration]
            target_beta = 2
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> solutions() {
        return Stream.of(
                Arguments.of("phi_m,phi_s", new double[] {NET, NET}),
                // The real strength keeps c = 0.5. Were it to follow c, no value could make up for phi_m.
                Arguments.of("c,phi_s", new double[] {0.5 * NET / 0.6, NET}),
                Arguments.of("phi_m,wind.factor", new double[] {0.9, 0.9 / NET}),
                Arguments.of("phi_m,gamma_g", new double[] {0.9, NET / 0.9}),
                Arguments.of("phi_m,axial_factor", new double[] {NET, NET / 0.9}));
    }

    @ParameterizedTest
    @MethodSource("solutions")
    void everyWallIsBroughtToTheTarget(String names, double[] expected) {
        Cli.ok("calibrate", Studies.write(folder, STUDY), "--solve", names, "--out", folder);
        assertThat(Csv.texts(parameters(), "parameter")).containsExactly(names.split(",", -1));
        assertThat(Csv.numbers(parameters(), "value")).containsExactly(expected, within(2e-3));
    }

    @Test
    void theRoundedValuesComeWithTheirOwnBeta() {
        Cli.ok("calibrate", Studies.write(folder, STUDY + "solve = ['phi_m', 'phi_s']"), "--out", folder);
        assertThat(Csv.numbers(parameters(), "start")).containsExactly(0.6, 0.9);
        assertThat(Csv.numbers(parameters(), "rounded")).containsExactly(0.65, 0.65);
        assertThat(Csv.numbers(parameters(), "rounded_beta_mean")[0]).isCloseTo(-Math.log(0.65) / 0.2, within(2e-3));
    }

    @Test
    void aListOfOneFactorAgreesWithTheCalibrationOfThatFactor() {
        Path study = Studies.write(
                folder,
                Studies.reference() + "\n[calibration]\ntarget_beta = 2.5\nunder_penalty = 3\nsolve = ['gamma_g']");
        Cli.ok("calibrate", study, "--out", folder);
        WallStudy alone = (WallStudy) StudyFile.read(study);
        alone = alone.toBuilder()
                .goal(alone.goal().orElseThrow().with(Goal.Unknown.GAMMA_G))
                .build();
        CalibratedFactor factor = Calibration.of(alone).factors().stream()
                .filter(CalibratedFactor::solved)
                .findFirst()
                .orElseThrow();
        assertThat(Csv.numbers(parameters(), "value")[0])
                .isCloseTo(factor.exact().gammaG(), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gamma_g,wind.factor | gamma_g and wind.factor cannot be told apart
            c,phi_m,phi_s       | c and phi_m cannot be told apart
            phi_n               | no formula of the design reads phi_n
            Vm                  | Vm depends on the wall
            phi_m,phi_m         | solve has phi_m twice
            """)
    void whatCannotBeSolvedIsNamed(String names, String message) {
        assertThat(Cli.refusal("calibrate", Studies.write(folder, STUDY), "--solve", names, "--out", folder))
                .contains(message);
    }

    @Test
    void aSweptConstantChangesTheDesignAndNotTheRealStrength() {
        String sweeps =
                "solve = ['phi_m']\n[sensitivity]\nsweeps = [{ input = 'phi_m', values = [0.9] }, { input = 'c', values = [0.75] }]";
        Sensitivity.Group group =
                Sensitivity.of(Studies.read(folder, STUDY + sweeps)).groups().get(0);
        assertThat(group.sweeps())
                .hasSize(2)
                .allSatisfy(sweep ->
                        assertThat(sweep.trials().get(0).beta()).isCloseTo(-Math.log(0.9) / 0.2, within(2e-3)));
    }

    @Test
    void aCoefficientIsSweptUnderProposedFactorsToo() {
        String study = STUDY.replaceAll("(?m)^(phi_|Vd).*\n", "").replace("0.25 * P", "0 * P")
                + "[factors]\nphi = 0.8\n[sensitivity]\nsweeps = [{ input = 'c', values = [0.25] }]";
        Sensitivity.Trial trial = Sensitivity.of(Studies.read(folder, study))
                .groups()
                .get(0)
                .sweeps()
                .get(0)
                .trials()
                .get(0);
        assertThat(trial.beta()).isCloseTo(-Math.log(0.4) / 0.2, within(5e-3));
        assertThat(trial.factor()).isCloseTo(2 * NET, within(2e-3));
    }

    private Path parameters() {
        return folder.resolve("parameters.csv");
    }
}
