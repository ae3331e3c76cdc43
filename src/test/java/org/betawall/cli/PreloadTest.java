package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
        assertThat(Preload.need(List.of(command.split(" ")))).isEqualTo(need);
    }
}
