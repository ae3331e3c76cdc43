package org.betawall.io;

import java.util.List;
import org.betawall.masonry.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A column that a caller wants from a wall table, beside the wall's own. It is found as those are: {@code v_test} in kN
 * matches the headings {@code v_test_kn} and {@code V test (kips)}, and a misspelling of it is refused.
 *
 * @param name in lower case with underscores, and without a unit
 * @param unit the unit in which the caller gets the values; {@link Unit#NONE} for a plain number, null for text
 * @param aliases other names for it
 */
public record ExtraColumn(String name, @Nullable Unit unit, List<String> aliases) {
    public static final ExtraColumn STUDY = text("study");
    public static final ExtraColumn FAILURE_MODE = text("failure_mode");
    public static final ExtraColumn V_TEST = quantity("v_test", Unit.KN, "v_exp", "test_strength");

    public ExtraColumn {
        aliases = List.copyOf(aliases);
    }

    public static ExtraColumn text(String name, String... aliases) {
        return new ExtraColumn(name, null, List.of(aliases));
    }

    public static ExtraColumn number(String name, String... aliases) {
        return quantity(name, Unit.NONE, aliases);
    }

    /** A number whose heading names any unit of the same quantity as {@code unit}. */
    public static ExtraColumn quantity(String name, Unit unit, String... aliases) {
        return new ExtraColumn(name, unit, List.of(aliases));
    }

    /** The heading in a clean file, such as {@code v_test_kn}. */
    public String key() {
        return unit == null ? name : unit.key(name);
    }
}
