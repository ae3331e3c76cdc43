package org.betawall.io.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betawall.study.Studies.reference;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.betawall.io.StudyFile;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.ShearModels;
import org.betawall.masonry.Wall;
import org.betawall.study.ModelError;
import org.betawall.study.Studies;
import org.betawall.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FingerprintTest {
    private static final String EQUATION = """
            [[equations]]
            id = "own"
            formula = '''
            title: First
            extends: msjc-2013
            Vs = 0.4 * q * L  # steel
            '''
            """;

    @TempDir
    Path folder;

    @Test
    void everyComponentOfAStudyIsHashedOrListedAsImmaterial() {
        StudyTypes types = StudyTypes.of(Study.class, ModelError.class);
        assertThat(types.components()).containsAll(Fingerprint.IMMATERIAL);
        assertThat(types.leaves().stream()
                        .filter(type -> !type.isEnum() && !type.isPrimitive())
                        .map(Class::getSimpleName))
                .as(
                        "give a new type a case in Fingerprint.addValue and name it here, or list its component as immaterial")
                .isSubsetOf(
                        "String",
                        "Double",
                        "Integer",
                        "Long",
                        "Boolean",
                        "List",
                        "Set",
                        "Map",
                        "Optional",
                        "OptionalInt",
                        "OptionalLong",
                        "OptionalDouble",
                        "Wall",
                        "ShearModel",
                        "Formula");
        assertThat(types.records())
                .allMatch(type -> Modifier.isPublic(type.getModifiers()), "is public, and so can be read");
    }

    /** Whether a value was given decides only warnings, which {@link BatchDigests} covers. */
    @Test
    void aWallHasNoPropertyThatIsNotHashed() {
        assertThat(Arrays.stream(Wall.class.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .map(field -> field.getName()))
                .as("add a new property of a wall to Fingerprint.addWall, and name it here")
                .containsExactlyInAnyOrder(
                        "id",
                        "unitType",
                        "grouting",
                        "boundary",
                        "factoredShearKn",
                        "values",
                        "given",
                        "unitTypeGiven",
                        "groutingGiven",
                        "boundaryGiven",
                        // How a value was derived changes no result.
                        "origins");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Partially grouted wall under wind | Another title                  | true
            title: First                      | title: Second                  | true
            L  # steel                        | L # bars                       | true
            0.4 * q                           | 0.4*q                          | true
            seed = 1                          | beta_tolerance = 0             | true
            0.4 * q                           | 0.5 * q                        | false
            extends: msjc-2013                | extends: tms-402-22            | false
            seed = 1                          | seed = 2                       | false
            axial_factor = 0.9                | axial_factor = 0               | false
            fm_mpa = 13.8                     | fm_mpa = 13.8000000001         | false
            "gumbel"                          | "normal"                       | false
            mean = 0.7353                     | mean = 0.7353, lower = 0       | false
            """)
    void onlyWhatDecidesTheResultsCounts(String before, String after, boolean same) {
        String study = reference("[\"msjc-2013\"]", "[\"own\"]") + EQUATION;
        assertThat(study).contains(before);
        assertThat(of(study.replace(before, after)).equals(of(study))).isEqualTo(same);
    }

    @Test
    void theOrderOfAGeneralProblemsVariablesCounts() {
        String head = "limit_state = 'R - S'\n[variables]\n";
        String r = "R = { distribution = 'normal', mean = 2, sd = 1 }\n";
        String s = "S = { distribution = 'normal', mean = 1, sd = 1 }\n";
        assertThat(of(head + r + s))
                .isNotEqualTo(of(head + s + r))
                .isEqualTo(of(head.replace("R - S", "R-S # margin") + r + s));
    }

    @Test
    void aFormulasDigestFollowsOnlyItsOwnMode() {
        Map<String, String> first = digests("Vslide = 0.7 * P");
        Map<String, String> second = digests("friction = 0.8\nVslide = friction * P");
        assertThat(second.get("own.shear")).isEqualTo(first.get("own.shear"));
        assertThat(second.get("own.sliding")).isNotEqualTo(first.get("own.sliding"));
        assertThat(digests("c_m = 4").get("own.shear")).isNotEqualTo(first.get("own.shear"));
    }

    private static Map<String, String> digests(String lines) {
        ShearModel model = ShearModels.builtIn()
                .with("own", "extends: msjc-2013\n" + lines)
                .get("own");
        return FormulaDigest.of(model, List.of(Mode.values()));
    }

    private String of(String study) {
        return Fingerprint.of(StudyFile.read(Studies.write(folder, study)));
    }
}
