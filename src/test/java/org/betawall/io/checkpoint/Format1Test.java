package org.betawall.io.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.betawall.masonry.Field;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.ShearModels;
import org.betawall.random.Variable;
import org.betawall.study.Outcome;
import org.betawall.study.Simulation;
import org.betawall.study.Solution;
import org.betawall.study.Studies;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corrections are simulated by a release that differs from today's betawall in one digest. */
class Format1Test {
    private static final Path STORED = Path.of("src/test/resources/stored/1");
    private static final Map<String, String> TODAY = digestsOfToday();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "false, tms-402-16.shear, the formula tms-402-16.shear has changed",
        "false, tms-402-16.sliding, ''",
        "false, csa-s304-14.shear, ''",
        "true, tms-402-16.sliding, the formula tms-402-16.sliding has changed",
        "false, sampler.crude, the sampler has changed",
        "false, sampler.subset, ''",
        "false, components, the study has gained a setting"
    })
    void aCorrectionTouchesOnlyTheStudiesThatUseWhatItCorrects(boolean series, String key, String cause) {
        Simulation simulation =
                simulation("series_system = " + series + "\n" + Studies.reference("msjc-2013", "tms-402-16"));
        Format1 found = Format1.recognise(simulation, fingerprint(simulation), differingIn(key))
                .orElseThrow();
        assertThat(found.correction().orElse("")).isEqualTo(cause);
        assertThat(found.isCertain()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"tms-402-16", "tms-402-22", "csa-s304-14"})
    void anEquationWhoseParentGainedASlidingRuleIsWorkedOutAgainInASeriesSystem(String parent) {
        Simulation simulation = simulation("series_system = true\n" + Studies.reference("msjc-2013", "own")
                + "[[equations]]\nid = 'own'\nformula = 'extends: " + parent + "'\n");
        assertThat(Format1.recognise(simulation, fingerprint(simulation), Release.FIRST)
                        .flatMap(Format1::correction))
                .contains("the formula own.sliding has changed");
    }

    @Test
    void aStudyIsRecognisedThoughItsPresetHasGainedAVariable() throws IOException {
        Simulation today = simulation(Files.readString(STORED.resolve("crude-presets/study.toml")));
        WallStudy study = (WallStudy) today.study();
        Map<Field, Variable> fewer = new HashMap<>(study.variables());
        fewer.remove(Field.FY_END);
        byte[] released =
                fingerprint(Simulation.of(study.toBuilder().variables(fewer).build()));
        Map<String, String> digests = new HashMap<>(TODAY);
        assertThat(Format1.recognise(today, released, new Release(digests))).isEmpty();
        digests.remove("preset.materials.us-concrete-masonry.fy_end_mpa");
        assertThat(Format1.recognise(today, released, new Release(digests)).flatMap(Format1::correction))
                .contains("a preset of materials has gained a variable");
        Simulation reseeded = Simulation.of(study.with(study.settings().withSeed(2)));
        assertThat(Format1.recognise(reseeded, released, new Release(digests))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"tests, bundled tests", "msjc-2013.shear, formula", "preset.loads.wind, preset", "terms, extends"})
    void aCorrectionThatHidesTheFingerprintKeepsNoPiece(String key, String cause) {
        Simulation simulation = simulation(
                Studies.fitted().replace("[\"msjc-2013\"]", "['msjc-2013', 'own']")
                        + "[[combinations]]\npreset = '0.9D + 1.0E'\n[[equations]]\nid = 'own'\nformula = 'extends: tms-402-16'\n");
        assertThat(Format1.recognise(simulation, new byte[32], new Release(TODAY)))
                .isEmpty();
        Format1 found =
                Format1.recognise(simulation, new byte[32], differingIn(key)).orElseThrow();
        assertThat(found.correction().orElseThrow()).contains(cause);
        assertThat(found.isCertain()).isFalse();
    }

    @Test
    void aTitleMayBeAddedToAStudyThatHadNone() {
        byte[] untitled = fingerprint(simulation(Studies.reference("title =", "# ")));
        assertThat(Format1.recognise(simulation(Studies.reference()), untitled, new Release(TODAY)))
                .isPresent();
    }

    @Test
    void aStoredSolutionWithOtherWarningsIsNotKept() {
        Simulation simulation = simulation(Studies.reference("\"crude\"", "'form'"));
        Solution solution = simulation.solve(0);
        assertThat(Format1Batch.correction(simulation, 0, SolutionBytes.of(solution)))
                .isEmpty();
        List<Outcome> reworded = solution.outcomes().stream()
                .map(one -> new Outcome(
                        one.estimate().warn("older words"), one.designPoints(), one.modeShares(), one.testBand()))
                .toList();
        byte[] stored = SolutionBytes.of(new Solution(reworded, solution.checks(), ""));
        assertThat(Format1Batch.correction(simulation, 0, stored)).contains("the warnings may have changed");
    }

    /** A release that had all that betawall has today. */
    static Map<String, String> digestsOfToday() {
        Map<String, String> digests = BatchDigests.table("checkpoint/samplers.properties");
        Set<String> terms = new TreeSet<>();
        for (ShearModel model : ShearModels.builtIn().all()) {
            digests.putAll(FormulaDigest.of(model, List.of(Mode.values())));
            ShearModels.builtIn()
                    .with("heir", "extends: " + model.id())
                    .get("heir")
                    .inherited()
                    .forEach(term -> terms.add(Release.term(term.name(), term.text())));
        }
        digests.putAll(Release.presets());
        digests.put("tests", Release.tests());
        digests.put("terms", String.join(" ", terms));
        digests.put("components", String.join(" ", StudyTypes.of(Study.class).components()));
        return digests;
    }

    private static Release differingIn(String key) {
        Map<String, String> digests = new HashMap<>(TODAY);
        assertThat(digests.put(key, "other")).isNotNull();
        return new Release(digests);
    }

    private static byte[] fingerprint(Simulation simulation) {
        return Format1Fingerprint.of(simulation.study().title(), simulation.study(), simulation.modelErrors());
    }

    private Simulation simulation(String study) {
        return Simulation.of(Studies.read(folder, study));
    }
}
