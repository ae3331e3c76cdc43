package org.betawall.io.schedule;

import java.util.Arrays;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;
import org.betawall.masonry.Wall;

/** One derived value of a wall, as a row of the table that shows what followed from a schedule. */
public record DerivedValue(Wall wall, Field field, String origin) {
    /** The wall's derived values, in the order of the fields. */
    public static List<DerivedValue> of(Wall wall) {
        return Arrays.stream(Field.values())
                .flatMap(field -> wall.origin(field).stream().map(origin -> new DerivedValue(wall, field, origin)))
                .toList();
    }

    /** What the user wrote, from which the value follows. */
    public String phrase() {
        return origin.split(Derived.BEFORE_RULE, 2)[0];
    }

    /** How the value follows from the phrase. */
    public String rule() {
        return origin.substring(Math.min(origin.length(), phrase().length() + Derived.BEFORE_RULE.length()));
    }

    /** The value in a unit that suits the field, with that unit. */
    public String amount(Unit unit) {
        return Numbers.significant(field.unit().to(unit, wall.get(field)), 6) + " " + unit.symbol();
    }
}
