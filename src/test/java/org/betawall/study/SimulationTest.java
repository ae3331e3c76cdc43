package org.betawall.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.study.Studies.FIXED_LOAD;
import static org.betawall.study.Studies.WALL;
import static org.betawall.study.Studies.first;
import static org.betawall.study.Studies.reference;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.betawall.io.StudyFile;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.random.StandardNormal;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Method;
import org.betawall.study.limitstate.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of the reference wall are worked out in src/test/reference/reference_wall.py. */
class SimulationTest {
    /** From quasi-Monte Carlo integration, good to 0.1% of pf. */
    private static final double[] REFERENCE_PF = {0.016202, 0.022393, 0.022886, 0.031113, 0.031113};

    private static final double[] REFERENCE_KN = {204.631, 218.273, 219.248, 233.864, 233.864};

    @TempDir
    Path folder;

    @Test
    void crudeSamplingMeetsTheReferenceTable() {
        List<Cell> cells =
                Simulation.of(StudyFile.read(Studies.REFERENCE)).run().cells();
        assertThat(cells).hasSize(5);
        for (int i = 0; i < 5; i++) {
            double error = Math.sqrt(REFERENCE_PF[i] / 20e6);
            assertThat(cells.get(i).check().designKn()).isCloseTo(REFERENCE_KN[i], within(5e-4));
            assertThat(cells.get(i).estimate().pf())
                    .isCloseTo(REFERENCE_PF[i], within(3 * error + 1e-3 * REFERENCE_PF[i]));
        }
    }

    @Test
    void conditionalSamplingMeetsItToItsLastDigits() {
        List<Cell> cells = Studies.cells(StudyFile.read(Studies.REFERENCE), Method.CONDITIONAL, 2e-4);
        for (int i = 0; i < 5; i++) {
            assertThat(cells.get(i).estimate().pf()).isCloseTo(REFERENCE_PF[i], within(1.5e-3 * REFERENCE_PF[i]));
        }
    }

    @Test
    void autosIntervalsCoverTheReferenceAnswerAbout95TimesIn100() {
        Study study = StudyFile.read(Studies.REFERENCE);
        long covered = LongStream.rangeClosed(1, 200)
                .mapToObj(seed -> first(study.with(study.settings().withSeed(seed)), Method.AUTO))
                .filter(estimate -> estimate.pfLow() <= REFERENCE_PF[0] && REFERENCE_PF[0] <= estimate.pfHigh())
                .count();
        assertThat(covered).isBetween(181L, 199L);
    }

    @Test
    void aFullyGroutedWallHasNoGammaAndOneRowForEachPhi() {
        WallStudy study =
                read(reference("\"partial\"", "\"full\"", "shear_thickness_mm = 64", "", "net_area_mm2 = 330_000", ""));
        List<Cell> cells = Studies.cells(study, Method.AUTO, 0.001);
        assertThat(cells)
                .extracting(
                        cell -> cell.factors().basis(),
                        cell -> cell.factors().gammaG(),
                        cell -> cell.factors().phi())
                .containsExactly(
                        tuple(Factors.Basis.PROPOSED, 1.0, 0.75),
                        tuple(Factors.Basis.PROPOSED, 1.0, 0.8),
                        tuple(Factors.Basis.CODE, 1.0, 0.8));
        assertThat(cells.get(1).check().designKn()).isCloseTo(0.8 * 620.232, within(1e-3));
        assertThat(cells.get(1).estimate().beta()).isCloseTo(2.064, within(0.002));
    }

    /** The second wall is held by its cap, and the last two models are iterative. */
    @ParameterizedTest
    @CsvSource({"msjc-2013, 129", "msjc-2013, 1500", "dillon-2015, 129", "nssse, 129", "strut-and-tie, 129"})
    void everyMethodAgreesWithCrudeSampling(String model, String steel) {
        WallStudy study = read(reference(
                "msjc-2013",
                model,
                "_mm2 = 129",
                "_mm2 = " + steel,
                "0.70, 0.75",
                "0.75",
                "0.75, 0.80]",
                "0.80]\ncode = false"));
        Estimate crude = first(study, Method.CRUDE);
        assertThat(crude.betaHalfWidth()).isLessThanOrEqualTo(0.01);
        for (Method method : List.of(
                Method.AUTO,
                Method.CONDITIONAL,
                Method.IMPORTANCE,
                Method.SUBSET,
                Method.LHS,
                Method.SOBOL,
                Method.SORM,
                Method.FORM)) {
            Estimate other = Studies.cells(study, method, 0.02).get(0).estimate();
            // FORM and SORM are approximations, which on a margin this near a plane should be close.
            double allowed = method == Method.FORM
                    ? 0.05
                    : 2 * Math.hypot(crude.betaHalfWidth(), method == Method.SORM ? 0.005 : 0.02);
            assertThat(other.beta()).as("%s: %s", method, other).isCloseTo(crude.beta(), within(allowed));
        }
    }

    /** In each, R is lognormal with a sigma of 0.2 for every power of the multiplier, and S is half its nominal value. */
    @ParameterizedTest
    @CsvSource({
        "thickness_mm, t * ts * An, 3",
        "length_mm, L * d * An, 3",
        "height_mm, H * he, 2",
        "net_area_mm2, t * L * An, 1",
        "fy_end_mpa, fye * fyi, 1"
    })
    void aMultiplierScalesItsFieldAndThoseTiedToIt(String field, String strength, int powers) {
        WallStudy study =
                own(strength, "phi = 0.5", "[variables]\n" + field + " = " + lognormal(0.2) + "\n" + FIXED_LOAD);
        assertThat(first(study, Method.FORM).beta()).isCloseTo(Math.log(2) / (0.2 * powers), within(1e-4));
    }

    /** Vd = 0.5 (1.2 + 1.6 * 0.5) P; R / P is normal (1 + 0.5 * 0.4, hypot(0.1, 0.05)); S / P is normal (0.85, 0.1). */
    @ParameterizedTest
    @EnumSource(names = {"CRUDE", "CONDITIONAL", "FORM"})
    void loadsShareTheDesignStrengthAndTheSampledAxialLoadIsUnfactored(Method method) {
        WallStudy study = own("P", "phi = 0.5", """
                [variables]
                axial_load_kn = { distribution = "normal", bias = 1, cov = 0.1 }
                [[combinations]]
                name = "three loads"
                axial_factor = 1.2
                [[combinations.loads]]
                name = "live"
                acts_on = "axial"
                factor = 1.6
                share = 0.5
                companion = true
                point_in_time = { distribution = "normal", bias = 0.4, sd = 0.1 }
                [[combinations.loads]]
                name = "a"
                factor = 1
                share = 2
                distribution = "normal"
                bias = 1.2
                sd = 0.16
                [[combinations.loads]]
                name = "b"
                factor = 2
                share = 1
                distribution = "normal"
                bias = 1
                sd = 0.24
                """);
        assertThat(first(study, method).beta()).isCloseTo((1.2 - 0.85) / 0.15, within(0.02));
    }

    @Test
    void aWallThatGivesItsShearIsCheckedUnderItWhateverTheFactors() {
        List<Cell> cells = Studies.cells(
                read(reference("fm_mpa = 13.8", "fm_mpa = 13.8\nfactored_shear_kn = 204.631")), Method.AUTO, 0.001);
        assertThat(cells).allSatisfy(cell -> assertThat(cell.estimate().beta()).isCloseTo(2.139, within(0.002)));
        assertThat(cells.get(3).check().designKn()).isCloseTo(233.864, within(1e-3));
    }

    @Test
    void oneModelMayDesignWhileAnotherIsTrue() {
        WallStudy study = read("true_model = 'real'\nmodels = ['drawn']\n" + WALL + FIXED_LOAD + """
                [[equations]]
                id = "drawn"
                formula = "Vn = 100e3"
                [[equations]]
                id = "real"
                formula = "Vn = 300e3"
                [model_error.drawn]
                full = 0.1
                [model_error.real]
                full =\s""" + lognormal(0.4));
        assertThat(first(study, Method.AUTO).beta()).isCloseTo(Math.log(3) / 0.4, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"CRUDE", "CONDITIONAL"})
    void aSeriesSystemFailsByItsWeakestModeAndTellsEachOnesShare(Method method) {
        // Shear governs the design, at 100 kN; sliding has 0.7 * 400 kN and flexure is far stronger.
        WallStudy study = read("series_system = true\n" + WALL.replace("= 100", "= 400\nend_area_mm2 = 2000")
                + FIXED_LOAD + """
                [[equations]]
                id = "own"
                formula = "extends: anderson-priestley-1992\\nVm = 200e3\\nVp = 0"
                [factors]
                phi = 0.5
                [model_error]
                full = %s
                sliding = %s
                """.formatted(lognormal(0.3), lognormal(0.4)));
        double shear = StandardNormal.cdf(-Math.log(2) / 0.3);
        double sliding = StandardNormal.cdf(-Math.log(2.8) / 0.4);
        Outcome outcome = Studies.cells(study, method, 0.005).get(0).outcome();
        assertThat(outcome.estimate().beta())
                .isCloseTo(-StandardNormal.quantile(shear + sliding - shear * sliding), within(0.01));
        assertThat(outcome.modeShares().get(Mode.SLIDING)).isCloseTo(sliding / (shear + sliding), within(0.02));
        assertThat(outcome.modeShares().get(Mode.FLEXURE)).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"CRUDE", "AUTO"})
    void aNegativeStrengthFailsAndIsCountedEvenWhereTheModelWouldNotNotice(Method method) {
        WallStudy study = own(
                "P",
                "phi = 0.5",
                "[variables]\nfm_mpa = { distribution = 'normal', bias = 1, cov = 0.4 }\n" + FIXED_LOAD);
        Estimate estimate = first(study, method);
        assertThat(estimate.beta()).isCloseTo(2.5, within(0.02));
        assertThat(estimate.invalid()).isPositive();
        assertThat(estimate.warnings())
                .anyMatch(warning -> warning.contains("not physical") && warning.contains("100%"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.01", "20"})
    void noFailureOrNoSurvivalGivesABoundAndSaysSo(String phi) {
        WallStudy study = read(reference("20_000_000", "10_000", "0.75, 0.80", phi, "cov = 0.35", "cov = 0.05"));
        Estimate estimate = Simulation.of(study).run().cells().get(0).estimate();
        double bound = -StandardNormal.quantile(1 - Math.pow(0.025, 1e-4));
        assertThat(Math.min(Math.abs(estimate.betaLow()), Math.abs(estimate.betaHigh())))
                .isCloseTo(bound, within(1e-6));
        assertThat(estimate.warnings()).anyMatch(warning -> warning.contains("is a bound"));
    }

    @Test
    void aNormalModelErrorIsWarnedOfNearItsCeilingOnly() {
        WallStudy study = read(reference(
                "\"lognormal\", mean = 0.7353, cov = 0.3457",
                "\"normal\", mean = 0.7322, cov = 0.3047",
                "0.75, 0.80",
                "0.05, 0.80"));
        List<Cell> cells = Studies.cells(study, Method.AUTO, 0.01);
        assertThat(cells.get(0).estimate().beta()).isBetween(3.0, 1 / 0.3047);
        assertThat(cells.get(0).estimate().warnings()).anyMatch(warning -> warning.contains("ceiling of beta = 3.28"));
        assertThat(cells.get(1).estimate().warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"CRUDE", "AUTO", "FORM"})
    void aWallWithNoStrengthGetsNoBetaAndTheReason(Method method) {
        Estimate estimate = first(own("0 * P", "phi = 0.5", FIXED_LOAD), method);
        assertThat(estimate.pf()).isNaN();
        assertThat(estimate.warnings()).contains(Design.NO_STRENGTH);
    }

    @Test
    void autoTurnsToAnotherMethodWhenTheVarianceIsInWhatIsSampled() {
        // Two variables fail it together, at beta = 5, and there is nothing to integrate out.
        WallStudy study = own(
                "fm * P",
                "phi = " + Math.exp(-5 * 0.1 * Math.sqrt(2)),
                "[variables]\nfm_mpa = " + lognormal(0.1) + "\naxial_load_kn = " + lognormal(0.1) + "\n" + FIXED_LOAD);
        Estimate estimate = first(study, Method.AUTO);
        assertThat(estimate.method()).isNotEqualTo(Method.CONDITIONAL);
        assertThat(estimate.beta()).isCloseTo(5, within(0.02));
    }

    @Test
    void aModelsOwnErrorComesFirstThenTheGeneralOneThenAFit() {
        WallStudy study = read(reference("[\"msjc-2013\"]", "['msjc-2013', 'dillon-2015']", "\npartial = ", "\n# ")
                + "[model_error.dillon-2015]\nfull = 2\n[model_error.fit]\ndistribution = 'normal'");
        ModelErrors errors = study.modelErrors();
        assertThat(errors.of(study.models().get(1), Grouting.FULL)
                        .variable()
                        .distribution()
                        .mean())
                .isEqualTo(2);
        assertThat(errors.of(study.models().get(0), Grouting.FULL)
                        .variable()
                        .distribution()
                        .mean())
                .isCloseTo(0.9723, within(1e-12));
        assertThat(errors.of(study.models().get(0), Grouting.NONE)
                        .fit()
                        .orElseThrow()
                        .mean())
                .isCloseTo(0.727, within(5e-4));
    }

    @Test
    void theSummaryWeighsWallsAndNamesTheOneThatGoverns() {
        String second = WALL.replace("\"W\"", "\"heavy\"\nweight = 3\nfactored_shear_kn = 80");
        WallStudy study = own("P", "phi = 0.5\ncode = false", second + FIXED_LOAD);
        study = study.toBuilder()
                .modelErrors(read(reference("0.9723, cov = 0.2727", "1.0202013400267558, cov = 0.20201676710706024"))
                        .modelErrors())
                .build();
        Summary.Row row = Simulation.of(study).run().summary().rows().get(0);
        assertThat(row.beta().min()).isCloseTo(Math.log(1.25) / 0.2, within(1e-6));
        assertThat(row.beta().mean()).isCloseTo((Math.log(2) + 3 * Math.log(1.25)) / 0.2 / 4, within(1e-6));
        assertThat(row.beta().governing().orElseThrow().wall().id()).isEqualTo("heavy");
    }

    /** EN 1990 pairs 3.8 in 50 years with 4.7 in one. */
    @Test
    void betaConvertsBetweenReferencePeriods() {
        assertThat(new ReferencePeriod(1, 50).convert(4.7)).isCloseTo(3.8, within(0.05));
        assertThat(new ReferencePeriod(1, 2).convert(0)).isCloseTo(-0.67449, within(1e-5));
        assertThat(new ReferencePeriod(50, 1).convert(new ReferencePeriod(1, 50).convert(9)))
                .isCloseTo(9, within(1e-9));
    }

    private WallStudy read(String text) {
        return Studies.read(folder, text);
    }

    /** A study of one equation with no model error. */
    private WallStudy own(String strength, String factors, String rest) {
        return read(WALL + "[[equations]]\nid = 'own'\nformula = 'Vn = " + strength
                + "'\n[model_error]\nfull = 1\n[factors]\n" + factors + "\n" + rest);
    }

    /** Of median 1. */
    static String lognormal(double sigma) {
        return "{ distribution = 'lognormal', mean = " + Math.exp(sigma * sigma / 2) + ", cov = "
                + Math.sqrt(Math.expm1(sigma * sigma)) + " }";
    }
}
