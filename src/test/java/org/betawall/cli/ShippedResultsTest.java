package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code results/} is what the shipped studies give today. With {@code -Drefresh} it is written anew. */
class ShippedResultsTest {
    private static final Map<String, List<String>> COMMANDS = new TreeMap<>(Map.of(
            "all-models", List.of("run"),
            "davis-walls", List.of("run"),
            "dillon-calibration", List.of("run", "calibrate"),
            "dillon-ratio", List.of("run"),
            "limit-state", List.of("run"),
            "national-codes", List.of("run"),
            "partial-grout", List.of("run", "calibrate", "sensitivity"),
            "reference", List.of("run"),
            "tms-402-earthquake", List.of("calibrate"),
            "tms-402-wind", List.of("calibrate")));

    @TempDir
    Path scratch;

    static List<String> studies() {
        return List.copyOf(COMMANDS.keySet());
    }

    @Test
    void everyShippedStudyHasResults() throws IOException {
        assertThat(names(Path.of("configs"), ".*\\.toml"))
                .isEqualTo(studies().stream().map(study -> study + ".toml").toList());
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theCommittedResultsAreCurrent(String study) throws IOException {
        Path committed = Path.of("results", study);
        for (String command : COMMANDS.get(study)) {
            if (System.getProperty("refresh") != null) {
                Cli.ok(command, "configs/" + study + ".toml");
            }
            Cli.ok(command, "configs/" + study + ".toml", "--out", scratch);
        }
        assertThat(names(scratch, ".*\\.(csv|json)"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(committed.resolve(name)).hasSameBinaryContentAs(scratch.resolve(name)));
    }

    private static List<String> names(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(pattern))
                    .sorted()
                    .toList();
        }
    }
}
