package org.betawall.io.walls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betawall.io.InputColumn;
import org.betawall.io.schedule.Part;
import org.betawall.io.table.Dimension;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;
import org.jspecify.annotations.Nullable;

/** The exact keys under which a study gives a wall's values, such as {@code height_in}. Letter case does not count. */
public final class WallKeys {
    public static final String ID = "id";
    static final String GROUTING = "grouting";
    static final String FACTORED_SHEAR = "factored_shear";

    private static final List<String> TEXT_KEYS =
            List.of(ID, "unit_type", GROUTING, "boundary", InputColumn.STUDY.name(), InputColumn.FAILURE_MODE.name());
    private static final Map<String, Measure> NUMBER_KEYS = numberKeys();

    /** What a numeric key holds. {@code field} is null for a number that is not one of the wall's fields. */
    public record Measure(String stem, Unit unit, @Nullable Field field) {}

    private WallKeys() {}

    /** Every key, in every unit. */
    public static List<String> all() {
        List<String> keys = new ArrayList<>(TEXT_KEYS);
        keys.addAll(NUMBER_KEYS.keySet());
        keys.addAll(Part.keys());
        return keys;
    }

    public static boolean takesText(String key) {
        return TEXT_KEYS.contains(folded(key))
                || (measure(key).isEmpty() && Part.withKey(key).isPresent());
    }

    /** The number that text such as {@code 12'-8"} stands for under a key, in the key's unit; empty if it is no length. */
    public static OptionalDouble length(String key, String text) {
        return measure(key)
                .map(measure -> Dimension.under(measure.unit(), text))
                .orElse(OptionalDouble.empty());
    }

    /** What a key holds; empty if it takes text or is unknown. */
    public static Optional<Measure> measure(String key) {
        return Optional.ofNullable(NUMBER_KEYS.get(folded(key)));
    }

    static String folded(String key) {
        return key.strip().toLowerCase(Locale.ROOT);
    }

    private static Map<String, Measure> numberKeys() {
        Map<String, Measure> keys = new LinkedHashMap<>();
        for (Unit unit : Unit.values()) {
            for (Field field : Field.values()) {
                if (field.unit().quantity() == unit.quantity()) {
                    keys.put(unit.key(field.stem()), new Measure(field.stem(), unit, field));
                }
            }
            if (unit.quantity() == Unit.Quantity.FORCE) {
                for (String stem : List.of(FACTORED_SHEAR, InputColumn.V_TEST.name())) {
                    keys.put(unit.key(stem), new Measure(stem, unit, null));
                }
            }
        }
        return Collections.unmodifiableMap(keys);
    }
}
