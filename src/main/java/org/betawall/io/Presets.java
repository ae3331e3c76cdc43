package org.betawall.io;

import java.util.List;
import org.betawall.input.Spelling;
import org.betawall.input.Words;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.TomlText;
import org.betawall.io.toml.Value;

/** Loads, materials, combinations, targets and design spaces that a study can choose by name. */
public final class Presets {
    private static final String FILE = "presets.toml";
    private static final String TEXT = Resource.text(FILE);
    private static final Section ALL = TomlText.parse(FILE, TEXT);

    private Presets() {}

    /** Where in a study a preset can stand. */
    enum Kind {
        LOADS,
        VARIABLES,
        MATERIALS,
        COMBINATIONS,
        TARGETS,
        DESIGN_SPACES
    }

    /** Every preset, with its source and status, as a study would write it. */
    public static String text() {
        return TEXT;
    }

    /** The preset that a value names, in any letter case and with any spacing. */
    static Section get(Kind kind, Value name) {
        return find(kind, name).section();
    }

    /** The same, for a preset that is a list of tables. */
    static List<Section> getAll(Kind kind, Value name) {
        return find(kind, name).items().stream().map(Value::section).toList();
    }

    private static Value find(Kind kind, Value name) {
        List<Value> presets = ALL.get(Words.of(kind), "presets").section().values();
        String wanted = name.text().replace(" ", "");
        return presets.stream()
                .filter(preset -> preset.key().replace(" ", "").equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> name.fault(Spelling.unknown(
                        "preset", name.text(), presets.stream().map(Value::key).toList())));
    }
}
