package org.betawall.io;

import java.util.List;
import org.betawall.masonry.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A column to look for in a wall table. {@code v_test} in kN matches the headings {@code v_test_kn} and
 * {@code V test (kips)}, and a misspelling of it is refused.
 *
 * @param name in lower case with underscores, and without a unit
 * @param unit the unit in which the caller gets the values; {@link Unit#NONE} for a plain number, null for text
 * @param aliases other names for it, best first, which count only where no heading has a better one
 */
public record InputColumn(String name, @Nullable Unit unit, List<String> aliases) {
    /** The publication or programme that a test belongs to. */
    public static final InputColumn STUDY = text("study");

    /** How a tested wall failed, in the user's words. */
    public static final InputColumn FAILURE_MODE = text("failure_mode");

    /** A wall's test strength, which the caller gets in kN. */
    public static final InputColumn V_TEST = quantity("v_test", Unit.KN, "v_exp", "test_strength");

    /** Copies the aliases. */
    public InputColumn {
        aliases = List.copyOf(aliases);
    }

    /** A column of text, for {@link WallRow#text}. */
    public static InputColumn text(String name, String... aliases) {
        return new InputColumn(name, null, List.of(aliases));
    }

    /** A column of numbers that have no unit, for {@link WallRow#number}. */
    public static InputColumn number(String name, String... aliases) {
        return quantity(name, Unit.NONE, aliases);
    }

    /** A number whose heading names any unit of the same quantity as {@code unit}. */
    public static InputColumn quantity(String name, Unit unit, String... aliases) {
        return new InputColumn(name, unit, List.of(aliases));
    }

    /** The heading in a clean file, such as {@code v_test_kn}. */
    public String key() {
        return unit == null ? name : unit.key(name);
    }
}
