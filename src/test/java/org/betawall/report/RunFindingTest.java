package org.betawall.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.report.FewWalls.GRID;
import static org.betawall.report.FewWalls.MODEL;
import static org.betawall.report.FewWalls.target;
import static org.betawall.report.FewWalls.wall;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report of a run says of awkward studies. Each expected β is the closed form of {@link FewWalls}. */
class RunFindingTest {
    private static final String PARTIAL = wall("P", "partial");
    private static final String FULL = wall("F", "full");
    private static final String MATCH = "[calibration]\nmatch_full_at_phi = 0.8\n";

    /** Half of this equation's nominal strength takes γg, so β = −2 ln(φ·(1 + γg) / 2). */
    private static final String HALF = "[[equations]]\nid = 'half'\nformula = '''\nextends: msjc-2013\n"
            + "Vd = phi * (gamma_g * Vn / 2 + Vn / 2)\n'''\n";

    @TempDir
    private Path folder;

    private Written run(String keys, String tables, String... walls) throws IOException {
        return Written.by(folder.resolve("out"), "run", FewWalls.study(folder, keys, tables, walls));
    }

    @Test
    void oneWallDoesNotSpeakForItsKindAndTheCodesFactorsAreHeldToTheTarget() throws IOException {
        Written report = run(MODEL, target(1.5), PARTIAL);
        assertThat(report.finding())
                .contains(
                        "for the partially grouted wall β is 1.02",
                        "β does not reach it with the code’s own factors",
                        "The probability of failure is 0.153.")
                .doesNotContain("walls", "mean", "The least");
    }

    @Test
    void pairsOfOneProductAreEquallyEconomical() throws IOException {
        assertThat(run(MODEL, GRID + target(2), PARTIAL).finding())
                .contains(
                        "runs from 0.89 with φ = 0.80 and γg = 0.80 to 3.67 with φ = 0.40 and γg = 0.40",
                        "3 of the 4 proposed pairs; the most economical is φ = 0.80 and γg = 0.40, or equally φ = 0.40 and γg = 0.80.")
                .doesNotContain("sampling error");
    }

    @Test
    void aMatchCallsNothingSafe() throws IOException {
        Written report = run(
                MODEL, GRID.replace("[0.4, 0.8]\nphi", "[0.8, 1.2]\nphi") + MATCH + "beta_floor = 0.1", PARTIAL, FULL);
        assertThat(report.finding()).contains("The target is β = 0.45", "does not show that either is reliable enough");
        assertThat(report.figure("β of partially").caption())
                .contains("a β above the target", "no account of the floor");
        assertThat(report.body()).doesNotContain("safe");
    }

    @Test
    void theCodesOwnRowGivesAMatchItsTarget() throws IOException {
        assertThat(run(MODEL, MATCH, PARTIAL, FULL).finding())
                .contains(
                        "The target is β = 0.45, that of fully grouted walls at φ = 0.80. ",
                        "β reaches it with the code’s own");
    }

    @Test
    void whereTheProductDoesNotDecideEachTileHasItsOwnBetaAndNoContourIsDrawn() throws IOException {
        Written report = run("", GRID + target(1.1) + HALF, PARTIAL);
        Written.Figure grid = report.figure("β of partially");
        assertThat(grid.data("tile"))
                .hasSize(4)
                .allSatisfy(tile -> assertThat(tile.get(6).asDouble())
                        .isCloseTo(
                                -2
                                        * Math.log(tile.get(4).asDouble()
                                                * (1 + tile.get(5).asDouble())
                                                / 2),
                                within(0.001)));
        assertThat(grid.names("contour")).isEmpty();
        assertThat(report.finding())
                .contains("3 of the 4 proposed pairs; of those, the nearest to the target is φ = 0.80 and γg = 0.40")
                .doesNotContain("economical");
    }

    @Test
    void theEndsOfARangeAreThoseOfBetaAndNotOfTheProduct() throws IOException {
        // This equation divides by γg, so β = −2 ln(φ / γg).
        String inverse = HALF.replace("(gamma_g * Vn / 2 + Vn / 2)", "Vn / gamma_g");
        assertThat(run("", GRID + inverse, PARTIAL).finding())
                .contains("runs from -1.39 with φ = 0.80 and γg = 0.40 to 1.39 with φ = 0.40 and γg = 0.80");
    }

    @Test
    void noFactorIsRecommendedForAWallThatStatesItsOwnShear() throws IOException {
        Written report = run(MODEL, GRID + target(1), wall("P", "partial", "factored_shear_kn = 123"), FULL);
        assertThat(report.finding())
                .contains(
                        "each of the 4 proposed pairs, which make no difference to it.",
                        "factored shear of 1 of the 2 walls")
                .doesNotContain("economical is φ = 0.80");
        assertThat(report.figures()).noneMatch(figure -> figure.title().startsWith("β of partially"));
        assertThat(report.body()).contains("Factored shear (kN)", ">123.0<");
    }

    @Test
    void theGoverningWallIsDescribedAndEachWallsPropertiesStandBesideItsResults() throws IOException {
        String grid = "[factors]\nphi = { from = 0.5, to = 0.9, step = 0.01 }\ncode = false\n";
        Written report = run(
                MODEL, grid, FULL, wall("T", "full", "factored_shear_kn = 900").replace("2400", "3000"));
        assertThat(report.finding()).contains("for wall T under");
        assertThat(report.body()).contains("That wall is 3,000 mm high, 3,200 mm long");
        assertThat(report.terminal()).contains("for wall T. It is 3,000 mm high");
        assertThat(report.body()).doesNotContain("β measures the chance that a wall loaded right up");
        assertThat(Files.readAllLines(folder.resolve("out/results.csv")).stream()
                        .skip(1))
                .hasSize(82)
                .allSatisfy(row -> assertThat(row)
                        .contains((row.startsWith("T") ? ",3000" : ",2400") + ",3200,190,608000,13.8,200,129,600,"));
        assertThat(folder.resolve("out/results.json")).content().containsOnlyOnce("\"height_mm\":3000");
    }

    @Test
    void theFindingNamesTheTrueModelAndTheModes() throws IOException {
        Written report =
                run("models = ['tms-402-16', 'tccmar']\ntrue_model = 'dillon-2015'\nseries_system = true", "", FULL);
        assertThat(report.finding())
                .contains("the true model, dillon-2015", "sliding and flexure", "only where the model checks them");
        assertThat(report.figure("Resistance and load").caption()).contains("that of dillon-2015");
        assertThat(report.body())
                .contains("Flexure share", "On 1 result by tccmar: the model checks diagonal shear alone.");
    }

    @Test
    void aBetaWithinItsSamplingErrorOfTheTargetIsACloseCall() throws IOException {
        // β is 1.02, and 400 samples give it an interval of about ±0.15.
        String crude = "[simulation]\nmethod = 'crude'\nsamples = 400\n";
        assertThat(run(MODEL, crude + target(1.02), PARTIAL).finding())
                .contains("within its sampling error of the target");
        assertThat(run(MODEL, crude + target(2), PARTIAL).finding()).doesNotContain("sampling error");
    }

    @Test
    void aBoundBelowTheTargetIsNotCalledAFailureToReachIt() throws IOException {
        // No failure in 100 samples shows only that β is above 1.80.
        Written report = run(
                MODEL,
                "[simulation]\nmethod = 'crude'\nsamples = 100\n[factors]\nphi = [0.05]\ncode = false\n" + target(3),
                FULL);
        assertThat(report.finding()).contains("β is at least 1.80", "is not shown to reach it");
        assertThat(report.body()).doesNotContain("The governing case");
    }

    @Test
    void theTerminalsSummaryWordsABoundAsOneAndNamesNoWallByIt() throws IOException {
        Written report = run(
                MODEL,
                "[simulation]\nmethod = 'crude'\nsamples = 100\n[factors]\ncode = false\n"
                        + "phi = { from = 0.01, to = 0.07, step = 0.001 }\n",
                FULL);
        assertThat(report.terminal()).contains("at least 1.80  at least 1.80").doesNotContain("governing wall");
    }

    @Test
    void aCaseIsNotCalledGoverningBesideOneThatAlwaysFails() throws IOException {
        Written report = run(
                MODEL,
                "[simulation]\nmethod = 'crude'\nsamples = 100\n",
                FULL,
                wall("P", "partial", "factored_shear_kn = 8000"));
        assertThat(report.body()).contains("may be worse").doesNotContain("The governing case");
    }

    @Test
    void formIsCalledAnApproximationAndItsValuesMultipliers() throws IOException {
        Written report = run(MODEL, "[simulation]\nmethod = 'form'\n", FULL);
        assertThat(report.finding()).contains("by FORM, an approximation");
        assertThat(report.body()).contains("is a multiplier").doesNotContain("The interval on β");
        assertThat(report.terminal()).contains("is a multiplier");
    }

    @Test
    void warningsThatDifferOnlyInANumberAreOne() throws IOException {
        String wide = "[variables]\nfm_mpa = { distribution = 'normal', bias = 1, cov = 0.5 }\n";
        Written report = run(MODEL, GRID + wide + "[simulation]\nmethod = 'crude'\nsamples = 4000\n", PARTIAL);
        assertThat(report.terminal()).containsOnlyOnce("not physical").doesNotContain("[2]");
        assertThat(report.body())
                .containsOnlyOnce("not physical")
                .containsPattern("On 5 results: .* make up [\\d.]+ to [\\d.]+% of pf");
    }

    @Test
    void aKeyWithoutEffectIsNamedUnderTheFindingAndInTheJson() throws IOException {
        Written report = run(MODEL, "[model_error.sliding]\ndistribution = 'normal'\nmean = 1\ncov = 0.1\n", FULL);
        assertThat(report.body())
                .containsPattern("(?s)</section>\n<section class=\"input\">.*<li>study\\.toml[^<]*no effect");
        assertThat(folder.resolve("out/results.json"))
                .content()
                .containsPattern("\"input_notes\":\\[\\s*\"study\\.toml[^\"]*no effect");
    }

    /** β = −2 ln(φ·γg) is 2.279 for a product of 0.32, which prints as the target does. */
    @Test
    void aPairThatMissesTheTargetByLessThanItsRoundingIsNamed() throws IOException {
        assertThat(run(MODEL, GRID + target(2.284), PARTIAL).finding())
                .contains(
                        "1 of the 4 proposed pairs", "β of the partially grouted wall falls short by less than 0.01.");
    }

    @Test
    void manyModelsShareOneParagraph() throws IOException {
        assertThat(run("models = ['msjc-2008', 'msjc-2013', 'tms-402-16']\n", GRID + target(2), PARTIAL)
                        .finding())
                .contains("3 models. With those factors")
                .doesNotContain("each code’s own");
    }
}
