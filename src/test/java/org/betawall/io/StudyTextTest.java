package org.betawall.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.betawall.study.Simulation;
import org.betawall.study.Studies;
import org.betawall.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips in the text of a study get their true cause, and awkward text does no harm. */
class StudyTextTest {
    private static final String VARIABLES = """
            variables.R = { distribution = "normal", mean = 9, sd = 4 }
            variables.S = { distribution = "normal", mean = 4, sd = 3 }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulation.samples = 20,000            | Thousands take no comma: write 20000
            simulation = { samples = 1,000,000 }   | write 1000000
            simulation.samples = 20 000            | Thousands take no space
            factors.phi = [0,8]                    | Decimals take a point: write 0.8
            factors.gamma_g = [0.7, 0,75]          | write 0.75
            factors.phi = 0,8                      | write 0.8
            factors.phi = 80%                      | A percentage
            walls = [{ thickness_in = 7 5/8 }]     | A fraction
            """)
    void aSlipGetsItsOwnCause(String line, String cause) {
        assertThatThrownBy(() -> read("# first\n\n" + line)).hasMessageContainingAll("study.toml:3:", cause);
    }

    @Test
    void anEscapeIsShownAsText() {
        assertThatThrownBy(() -> read("\"\\u001b[2Jkey\" = 1")).hasMessageContaining("\\u001b[2Jkey");
        Path file = Studies.write(
                folder, "equations = [{ id = 'own', formula = \"title: \\u001b[2J\\u009b\\nVn = 1e5\" }]");
        assertThat(StudyFile.equations(file).get("own").title()).isEqualTo("\\u001b[2J\\u009b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g = R - S", "load = S\n\n# the margin\ng = R - load", "g = 1\nZ = R - g * S"})
    void theMarginMayHaveItsCustomaryName(String formula) {
        Study study = read("simulation.method = 'form'\nlimit_state = '''\n" + formula + "\n'''\n" + VARIABLES);
        assertThat(Simulation.of(study).run().cells().get(0).estimate().beta()).isCloseTo(1, within(1e-6));
    }

    @Test
    void longRunsOfBlankLinesAreReadAndKeepTheLineNumbers() {
        String text = "title = \"\"\"a\\\"\"\"\n\n# b\"\"\" # '''\n" + "\n# note\n".repeat(50_000)
                + "limit_state = 'R - S'\n" + VARIABLES;
        assertThat(read(text).title()).isEqualTo("a\"\"\"\n\n# b");
        assertThatThrownBy(() -> read(text + "unheard_of = 1")).hasMessageContaining("study.toml:100007:");
    }

    @Test
    void aGuessedEncodingIsNoted() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.toml"),
                "title = 'Caf\u00e9'\nlimit_state = 'R - S'\n" + VARIABLES,
                StandardCharsets.ISO_8859_1);
        List<String> notes = new ArrayList<>();
        assertThat(StudyFile.read(file, notes::add).title()).isEqualTo("Caf\u00e9");
        assertThat(notes).singleElement().asString().contains("Windows-1252", "# encoding:");
    }

    @Test
    void aStudyTooBigForTheHeapIsRefusedByItsLimit() throws IOException, InterruptedException {
        Path dense = Studies.write(folder, "factors.phi = [" + "1,".repeat(1_950_000) + "]");
        Path huge = folder.resolve("huge.toml");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(120 << 20);
        }
        for (Path study : List.of(dense, huge)) {
            Process java = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx256m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            "org.betawall.cli.Betawall",
                            "run",
                            study.toString())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(java.waitFor()).as(said).isEqualTo(2);
            assertThat(said).contains("the limit", "walls_file");
        }
    }

    private Study read(String text) {
        return StudyFile.read(Studies.write(folder, text), note -> {});
    }
}
