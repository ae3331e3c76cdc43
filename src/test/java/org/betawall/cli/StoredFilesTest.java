package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a release wrote, which every later one must open. They are never written anew. */
class StoredFilesTest {
    @TempDir
    Path folder;

    /** Each checkpoint was left by a run that was stopped after its first piece of work. */
    @ParameterizedTest
    @ValueSource(strings = {"1/crude", "1/form"})
    void aStoredStudyResumesFromItsStoredCheckpointToItsStoredResults(String name) throws IOException {
        Path stored = Path.of("src/test/resources/stored", name);
        Files.copy(stored.resolve("checkpoint.bin"), folder.resolve("run.checkpoint"));
        assertThat(Cli.ok("run", stored.resolve("study.toml"), "--resume", "--out", folder)
                        .err())
                .contains("Resuming");
        assertThat(folder.resolve("results.csv")).hasSameBinaryContentAs(stored.resolve("results.csv"));
    }
}
