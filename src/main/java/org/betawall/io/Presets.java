package org.betawall.io;

import org.betawall.io.studyfile.PresetTables;

/** Loads, materials, combinations, targets and design spaces that a study can choose by name. */
public final class Presets {
    private Presets() {}

    /** Every preset, with its source and status, in the TOML that a study would use to state it. */
    public static String text() {
        return PresetTables.text();
    }
}
