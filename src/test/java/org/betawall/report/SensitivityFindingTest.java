package org.betawall.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betawall.report.FewWalls.MODEL;
import static org.betawall.report.FewWalls.target;
import static org.betawall.report.FewWalls.wall;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report of a sensitivity analysis says of awkward studies. The walls' figures are the closed form of {@link FewWalls}. */
class SensitivityFindingTest {
    @TempDir
    private Path folder;

    private Written walls(String keys, String tables, String... walls) throws IOException {
        return Written.by(folder.resolve("out"), "sensitivity", FewWalls.study(folder, keys, tables, walls));
    }

    private Written general(String text) throws IOException {
        Path study = Files.writeString(folder.resolve("study.toml"), "simulation.method = 'form'\n" + text);
        return Written.by(folder.resolve("out"), "sensitivity", study);
    }

    @Test
    void theCalibratedFactorComesWithTheOtherFactorThatItAssumes() throws IOException {
        // The wall is designed with the code's γg of 0.75, but φ is calibrated with none: exp(−2 / 2) = 0.368.
        Written report = walls(MODEL, target(2), wall("P", "partial"));
        assertThat(report.finding())
                .contains("the partially grouted wall designed", "γg = 0.75), β is 1.02", "φ is 0.368, with γg = 1.00.")
                .doesNotContain("mean");
        assertThat(report.terminal()).contains("calibrated phi = 0.368, with gamma_g = 1.00");
    }

    @Test
    void aTargetThatEveryFactorPassesIsNotSaidToBeMissed() throws IOException {
        // Flexure limits the design of this tall wall, so no φ on shear lowers its β to 0.01.
        Written report = walls(
                "models = ['tms-402-16']\nseries_system = true",
                target(0.01),
                wall("T", "full").replace("2400", "9000"));
        assertThat(report.finding()).contains("No φ could be calibrated").doesNotContain("reach");
        assertThat(report.terminal()).contains("no phi could be calibrated");
    }

    @Test
    void aMeanThatHoldsABoundIsNeitherStatedNorDrawn() throws IOException {
        // Under 0.1 kN the first wall's β is about 17, and is clamped to 12.
        Written report = walls(MODEL, "", wall("A", "full", "factored_shear_kn = 0.1"), wall("B", "full"));
        assertThat(report.finding()).contains("the mean β has no value", "factored shear of 1 of the 2 walls");
        assertThat(report.figures()).noneMatch(figure -> figure.title().startsWith("What moves β"));
        assertThat(report.terminal()).contains("beta has no value").doesNotContain("beta = 6.");
    }

    @Test
    void theGoverningWallsGammaIsNotGivenAsThatOfAll() throws IOException {
        String byLoad = "[[equations]]\nid = 'own'\nformula = '''\nextends: msjc-2013\ngamma_g = P / 400000\n'''\n";
        Written report =
                walls("", byLoad, wall("A", "partial"), wall("B", "partial").replace("= 200,", "= 300,"));
        assertThat(report.finding())
                .contains("with the code’s own factors, the mean β")
                .doesNotContain("γg");
        assertThat(report.terminal()).contains("the code's factors: ");
    }

    @Test
    void theTrueModelIsNamedAndAMatchCallsNothingSafe() throws IOException {
        Written report = walls(
                MODEL + "\ntrue_model = 'tccmar'",
                "[calibration]\nmatch_full_at_phi = 0.8\n",
                wall("P", "partial"),
                wall("F", "full"));
        assertThat(report.finding()).contains("the true model, tccmar", "does not show that either is reliable enough");
    }

    @Test
    void inputsThatMoveBetaAlikeAreNamedTogetherAndASweepIsNotRanked() throws IOException {
        Written report = general("""
                limit_state = "A + B - 6"
                variables.A = { distribution = "normal", mean = 5, sd = 1 }
                variables.B = { distribution = "normal", mean = 5, sd = 1 }
                sensitivity.sweeps = [{ input = "A.mean", values = [1, 20] }]
                """);
        assertThat(report.finding())
                .containsPattern("most with the \\w+ of [AB]: .* and about as far with the \\w+ of [AB]")
                .contains("Only changes of bias, COV and distribution are ranked");
    }

    @Test
    void twoMeasuresAreComparedOnlyWhereBothAreDrawn() throws IOException {
        Written report = general("""
                limit_state = "A - B"
                variables.A = { distribution = "normal", mean = 9, sd = 1 }
                variables.B = { distribution = "normal", mean = 5, sd = 1 }
                correlations = [{ between = ["A", "B"], rho = 0.3 }]
                """);
        assertThat(report.figure("Each variable").names("bar")).hasSize(1);
        assertThat(report.figure("Each variable").caption()).doesNotContain("The two");
    }
}
