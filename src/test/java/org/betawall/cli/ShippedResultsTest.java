package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code results/} is what the shipped studies give today. With {@code -Drefresh} it is written anew. */
class ShippedResultsTest {
    /** A study's folder of results says which commands it is shipped for: each leaves its own JSON file. */
    private static final Map<String, String> COMMANDS = Map.of(
            "results.json",
            "run",
            "calibration.json",
            "calibrate",
            "comparison.json",
            "compare",
            "sensitivity.json",
            "sensitivity");

    @TempDir
    Path scratch;

    static List<String> studies() throws IOException {
        return names(Path.of("configs"), ".*\\.toml").stream()
                .map(name -> name.replace(".toml", ""))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theCommittedResultsAreCurrent(String study) throws IOException {
        Path committed = Path.of("results", study);
        for (String json : names(committed, ".*\\.json")) {
            String command = COMMANDS.get(json);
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
