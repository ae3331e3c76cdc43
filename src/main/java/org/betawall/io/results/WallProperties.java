package org.betawall.io.results;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betawall.input.Numbers;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.masonry.Field;
import org.betawall.masonry.Wall;
import org.jspecify.annotations.Nullable;

/** What a wall is like: as columns beside its results, and in a phrase. */
public final class WallProperties {
    private static final int DIGITS = 6;
    private static final List<Field> FIELDS = List.of(
            Field.HEIGHT,
            Field.LENGTH,
            Field.THICKNESS,
            Field.NET_AREA,
            Field.FM,
            Field.AXIAL_LOAD,
            Field.HORIZONTAL_AREA,
            Field.HORIZONTAL_SPACING,
            Field.JOINT_AREA,
            Field.END_AREA,
            Field.INTERIOR_AREA,
            Field.VERTICAL_SPACING);

    private final Units units;

    /** A wall's rows come one after another, so its cells are worked out once for them all. */
    private @Nullable Wall latest;

    private List<String> cells = List.of();

    private WallProperties(Units units) {
        this.units = units;
    }

    /** Columns under the keys of a wall table, for use on one thread. */
    static <T> List<Column<T>> columns(Function<T, Wall> wall, Units units) {
        WallProperties properties = new WallProperties(units);
        return IntStream.range(0, FIELDS.size())
                .mapToObj(i -> new Column<T>(
                        units.of(FIELDS.get(i).unit()).key(FIELDS.get(i).stem()),
                        true,
                        row -> properties.cells(wall.apply(row)).get(i)))
                .toList();
    }

    /** Such as "3,000 mm high, 4,000 mm long and 190 mm thick, with f'm of 14 MPa, ...". */
    public static String describe(Wall wall, Units units) {
        StringBuilder text = new StringBuilder(amount(wall, Field.HEIGHT, units) + " high, "
                + amount(wall, Field.LENGTH, units) + " long and " + amount(wall, Field.THICKNESS, units)
                + " thick, with f'm of " + amount(wall, Field.FM, units) + ", ");
        text.append(
                wall.get(Field.AXIAL_LOAD) == 0
                        ? "no axial load"
                        : "an axial load of " + amount(wall, Field.AXIAL_LOAD, units));
        if (wall.get(Field.VERTICAL_SPACING) > 0) {
            text.append(", vertical bars at ").append(amount(wall, Field.VERTICAL_SPACING, units));
        }
        if (wall.get(Field.HORIZONTAL_AREA) > 0) {
            return text + " and horizontal bars at " + amount(wall, Field.HORIZONTAL_SPACING, units);
        }
        return text
                + (wall.get(Field.JOINT_AREA) > 0
                        ? " and joint wire at " + amount(wall, Field.JOINT_SPACING, units)
                        : " and no horizontal steel");
    }

    private static String amount(Wall wall, Field field, Units units) {
        double value = units.convert(wall.get(field), field.unit());
        String digits = Math.abs(value) >= 1000
                ? Numbers.grouped(Math.round(value))
                : Numbers.significant(value, Math.abs(value) < 10 ? 4 : 3);
        return digits + " " + units.of(field.unit()).symbol();
    }

    @SuppressWarnings("ReferenceEquality")
    private List<String> cells(Wall wall) {
        if (wall != latest) {
            latest = wall;
            cells = FIELDS.stream()
                    .map(field -> Numbers.significant(units.convert(wall.get(field), field.unit()), DIGITS))
                    .toList();
        }
        return cells;
    }
}
