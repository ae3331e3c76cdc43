package org.betawall.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.betawall.input.Numbers;
import org.betawall.input.Require;
import org.betawall.input.Spelling;
import org.betawall.input.ValueException;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;
import org.betawall.masonry.Wall;
import org.jspecify.annotations.Nullable;

/**
 * Turns named values into a wall, for a table's row and a study's {@code [[walls]]} alike. Keys are in any letter case
 * and carry their unit: {@code height_in}, {@code fm_psi}.
 *
 * <p>Every fault is a {@link ValueException} with the key as the user wrote it, and numbers in the user's unit. A
 * missing field has its SI key.
 */
public final class WallInput {
    static final String ID = "id";
    static final String FACTORED_SHEAR = "factored_shear";

    private static final List<String> TEXT_KEYS =
            List.of(ID, "unit_type", "grouting", "boundary", InputColumn.STUDY.name(), InputColumn.FAILURE_MODE.name());
    private static final Map<String, Measure> NUMBER_KEYS = numberKeys();
    private static final String EXPECTED = "; expected ";
    private static final Pattern LIMIT = Pattern.compile("\\b([0-9][0-9.]*(?:e-?[0-9]+)?)( mm2?)?");

    private final Wall.Builder builder;
    private final Map<String, String> keysByStem = new HashMap<>();
    private final Map<Field, Amount> fields = new EnumMap<>(Field.class);
    private @Nullable Amount factoredShear;

    /** A field of the wall, in the unit that a key names. */
    public record FieldKey(Field field, Unit unit) {}

    /** What a numeric key holds. {@code field} is null for a number that is not one of the wall's fields. */
    record Measure(String stem, Unit unit, @Nullable Field field) {}

    public WallInput(String defaultId) {
        this.builder = Wall.builder(defaultId);
    }

    /** The field and unit that a key such as {@code axial_load_kip} names. */
    public static Optional<FieldKey> field(String key) {
        Measure measure = NUMBER_KEYS.get(folded(key));
        return measure == null || measure.field() == null
                ? Optional.empty()
                : Optional.of(new FieldKey(measure.field(), measure.unit()));
    }

    /** Every key, in every unit, for suggestions. */
    public static List<String> keys() {
        List<String> keys = new ArrayList<>(TEXT_KEYS);
        keys.addAll(NUMBER_KEYS.keySet());
        return keys;
    }

    public static boolean takesText(String key) {
        return TEXT_KEYS.contains(folded(key));
    }

    public static boolean takesNumber(String key) {
        return NUMBER_KEYS.containsKey(folded(key));
    }

    /** Gives a word or a name. Blank text leaves the default. */
    public WallInput text(String key, String value) {
        if (!takesText(key)) {
            throw misplaced(key, "a number");
        }
        return text(key, folded(key), value);
    }

    /** Gives a number, in the unit that the key names. */
    public WallInput number(String key, double value) {
        Measure measure = NUMBER_KEYS.get(folded(key));
        if (measure == null) {
            throw misplaced(key, "text");
        }
        return number(key, measure, value);
    }

    /** The wall, with its defaults filled in. */
    public Wall build() {
        Wall wall;
        try {
            wall = builder.build();
        } catch (ValueException fault) {
            throw restated(fault);
        }
        fields.forEach((field, amount) -> Plausible.inWall(field, wall).ifPresent(range -> range.check(amount)));
        if (factoredShear != null) {
            Plausible.force(wall).check(factoredShear);
        }
        return wall;
    }

    WallInput text(String key, String stem, String value) {
        claim(stem, key);
        if (!value.isBlank()) {
            switch (stem) {
                case ID -> builder.id(value.strip());
                case "unit_type" -> builder.unitType(Synonyms.UNIT_TYPE.parse(key, value));
                case "grouting" -> builder.grouting(Synonyms.GROUTING.parse(key, value));
                case "boundary" -> builder.boundary(Synonyms.BOUNDARY.parse(key, value));
                default -> {}
            }
        }
        return this;
    }

    WallInput number(String key, Measure measure, double value) {
        claim(measure.stem(), key);
        Amount amount = new Amount(key, measure.stem(), Require.finite(key, value), measure.unit());
        Field field = measure.field();
        if (field != null) {
            Plausible.of(field).check(amount);
            fields.put(field, amount);
            builder.set(field, amount.in(field.unit()));
        } else if (measure.stem().equals(FACTORED_SHEAR)) {
            Require.positive(key, value);
            Plausible.FORCE.check(amount);
            factoredShear = amount;
            builder.factoredShearKn(amount.in(Unit.KN));
        }
        return this;
    }

    OptionalDouble given(Field field) {
        Amount amount = fields.get(field);
        return amount == null ? OptionalDouble.empty() : OptionalDouble.of(amount.in(field.unit()));
    }

    private void claim(String stem, String key) {
        String earlier = keysByStem.putIfAbsent(stem, key);
        if (earlier != null) {
            throw new ValueException(key, stem + " is given twice, as " + earlier + " and " + key + "; keep one");
        }
    }

    /** The wall states its limits in the field's own unit, so each number among them is converted to the user's. */
    private ValueException restated(ValueException fault) {
        Field field = Field.withKey(fault.key()).orElse(null);
        Amount amount = fields.get(field);
        if (field == null || amount == null) {
            return fault;
        }
        String message = String.valueOf(fault.getMessage());
        String limits = LIMIT.matcher(message.substring(message.indexOf(EXPECTED) + EXPECTED.length()))
                .replaceAll(limit -> Numbers.significant(
                                field.unit().to(amount.unit(), Double.parseDouble(limit.group(1))), 7)
                        + (limit.group(2) == null ? "" : " " + amount.unit().symbol()));
        return new ValueException(amount.key(), amount.value(), limits);
    }

    private static ValueException misplaced(String key, String expected) {
        boolean known = takesText(key) || takesNumber(key);
        return new ValueException(key, known ? key + " takes " + expected : Spelling.unknown("wall key", key, keys()));
    }

    private static String folded(String key) {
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
