package org.betawall.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {
    private static final List<String> KEYS = List.of("height_mm", "length_mm", "fm_mpa");

    @Test
    void slipsAndMissingEndingsFindTheName() {
        assertThat(Spelling.nearest("Lenght_mm", KEYS)).contains("length_mm");
        assertThat(Spelling.nearest("fm", KEYS)).contains("fm_mpa");
    }

    @Test
    void aNameLikeNoOtherGetsTheList() {
        assertThat(Spelling.unknown("key", "colour", KEYS))
                .isEqualTo("unknown key \"colour\"; expected one of height_mm, length_mm, fm_mpa");
    }
}
