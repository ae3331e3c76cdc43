package org.betawall.io;

import java.util.List;
import java.util.Optional;
import org.betawall.input.ValueException;
import org.betawall.io.walls.WallKeys;
import org.betawall.io.walls.WallValues;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;
import org.betawall.masonry.Wall;

/**
 * Turns named values into a wall, with the checks that a study's {@code [[walls]]} get. Keys are in any letter case and
 * carry their unit: {@code height_in}, {@code fm_psi}.
 *
 * <p>Every fault is a {@link ValueException} with the key as the user wrote it, and numbers in the user's unit. A
 * missing field has its SI key.
 */
public final class WallInput {
    private final WallValues values;

    /**
     * What a key such as {@code axial_load_kip} names.
     *
     * @param field the wall's field
     * @param unit the unit in which the key gives it
     */
    public record FieldKey(Field field, Unit unit) {}

    /** Starts a wall, which has {@code defaultId} unless the key {@code id} gives it another. */
    public WallInput(String defaultId) {
        this.values = new WallValues(defaultId);
    }

    /** The field and unit that a key such as {@code axial_load_kip} names; empty if it names no {@link Field}. */
    public static Optional<FieldKey> field(String key) {
        return WallKeys.measure(key)
                .flatMap(measure ->
                        Optional.ofNullable(measure.field()).map(field -> new FieldKey(field, measure.unit())));
    }

    /** Every key, in every unit that it can have. */
    public static List<String> keys() {
        return WallKeys.all();
    }

    /** Whether the key is one for {@link #text}, such as {@code grouting}. */
    public static boolean takesText(String key) {
        return WallKeys.takesText(key);
    }

    /** Whether the key is one for {@link #number}, such as {@code height_in}. */
    public static boolean takesNumber(String key) {
        return WallKeys.measure(key).isPresent();
    }

    /**
     * Gives a word, a name, a phrase of a schedule such as {@code #5 @ 48 in.}, or a length such as {@code 12'-8"}. Blank
     * text leaves the default.
     *
     * @throws ValueException if the key takes no text or was given before, or if the text is not understood
     */
    public WallInput text(String key, String value) {
        values.text(key, value);
        return this;
    }

    /**
     * Gives a number, in the unit that the key names.
     *
     * @throws ValueException if the key takes no number, its field was given before, or no real wall has such a value
     */
    public WallInput number(String key, double value) {
        values.number(key, value);
        return this;
    }

    /**
     * Builds the wall, with its defaults filled in.
     *
     * @throws ValueException if the height, length, thickness or f'm is missing, or if the wall cannot exist
     */
    public Wall build() {
        return values.build();
    }
}
