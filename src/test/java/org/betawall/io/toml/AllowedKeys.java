package org.betawall.io.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Finds the keys that a table allows, from the refusal of one that it does not. */
public final class AllowedKeys {
    private AllowedKeys() {}

    public static List<String> of(Runnable readerOfAnUnknownKey) {
        try {
            readerOfAnUnknownKey.run();
        } catch (PlacedException refusal) {
            assertThat(refusal.allowed()).as(refusal.getMessage()).isNotEmpty();
            return refusal.allowed();
        }
        throw new AssertionError("an unknown key was accepted");
    }
}
