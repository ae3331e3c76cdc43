package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.betawall.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreloadTest {
    @ParameterizedTest
    @CsvSource({
        "--version, NOTHING",
        "init first, NOTHING",
        "presets, NOTHING",
        "assess --help, NOTHING",
        "run configs/limit-state.toml, NOTHING",
        "run missing.toml, NOTHING",
        "strength walls.csv --equations configs/tms-402-wind.toml, MODELS",
        "run configs/reference.toml, MODELS",
        "assess my-tests.csv, MODELS",
        "assess --models aij, MODELS_AND_TESTS",
        "calibrate configs/tms-402-wind.toml, MODELS_AND_TESTS"
    })
    void onlyWhatACommandUsesIsReadAhead(String command, Preload.Need need) {
        List<String> words = List.of(command.split(" "));
        assertThat(Preload.need(words, Preload.glance(words))).isEqualTo(need);
    }

    @ParameterizedTest
    @CsvSource({
        "run configs/reference.toml, 2e7",
        "run configs/reference.toml --samples 1_000, 1000",
        "run configs/tms-402-wind.toml --method=crude, 1e7",
        "run configs/tms-402-wind.toml, 0",
        "calibrate configs/reference.toml, 0"
    })
    void theKernelsAreWarmedForTheCrudeSamplesThatACommandWillDraw(String command, double samples) {
        List<String> words = List.of(command.split(" "));
        assertThat(Preload.crudeSamples(words, Preload.glance(words))).isEqualTo(samples);
    }

    @Test
    void aStudyThatWasReadAheadStandsOnlyForItsOwnFile() {
        Preload preload = Preload.start("run", "configs/limit-state.toml");

        for (Path file : List.of(Path.of("configs/limit-state.toml"), Path.of("configs/reference.toml"))) {
            assertThat(preload.source(file).file()).isEqualTo(file);
        }
    }

    @Test
    void aFaultThatWasMetAheadReachesTheUser(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("study.toml"), "title = 'a'\nmodels = [");

        assertThatThrownBy(() -> Preload.start("run", file.toString()).source(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("study.toml:2");
    }
}
