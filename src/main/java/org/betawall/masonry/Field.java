package org.betawall.masonry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.betawall.input.Words;

/** The numbers that describe a wall: each one's unit, its symbol in formulas, and its meaning. */
public enum Field {
    HEIGHT(Unit.MM, "H", "clear height"),
    LENGTH(Unit.MM, "L", "length"),
    THICKNESS(Unit.MM, "t", "overall thickness"),
    FM(Unit.MPA, "fm", "prism strength, ASTM C1314"),
    SHEAR_SPAN(Unit.MM, "he", "shear span M/V"),
    DEPTH(Unit.MM, "d", "compression edge to the far end bar"),
    SHEAR_THICKNESS(Unit.MM, "ts", "both face shells together"),
    NET_AREA(Unit.MM2, "An", "face shells plus grouted cells"),
    AXIAL_LOAD(Unit.KN, "P", "axial load, compression positive"),
    HORIZONTAL_AREA(Unit.MM2, "Ah", "horizontal bars in one layer"),
    HORIZONTAL_SPACING(Unit.MM, "sh", "spacing of horizontal bars"),
    FYH(Unit.MPA, "fyh", "yield strength of horizontal bars"),
    JOINT_AREA(Unit.MM2, "Aj", "bed-joint wire in one layer"),
    JOINT_SPACING(Unit.MM, "sj", "spacing of bed-joint wire"),
    FYJ(Unit.MPA, "fyj", "yield strength of bed-joint wire"),
    END_AREA(Unit.MM2, "Ae", "vertical steel at one end"),
    FY_END(Unit.MPA, "fye", "yield strength of end steel"),
    INTERIOR_AREA(Unit.MM2, "Ai", "all the other vertical steel"),
    VERTICAL_SPACING(Unit.MM, "sv", "spacing of vertical bars, 0 if unknown"),
    FY_INTERIOR(Unit.MPA, "fyi", "yield strength of interior steel"),
    GROUT_SPACING_H(Unit.MM, "sg", "horizontal distance between grouted cells"),
    GROUT_SPACING_V(Unit.MM, "sgv", "distance between bond beams"),
    DUCTILITY(Unit.NONE, "mu", "displacement ductility");

    private final Unit unit;
    private final String symbol;
    private final String meaning;

    Field(Unit unit, String symbol, String meaning) {
        this.unit = unit;
        this.symbol = symbol;
        this.meaning = meaning;
    }

    /** The field with that {@link #key}. */
    public static Optional<Field> withKey(String key) {
        return Arrays.stream(values()).filter(field -> field.key().equals(key)).findFirst();
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(Field::key).toList();
    }

    /** The name in files, such as {@code height_mm}. */
    public String key() {
        return unit.key(stem());
    }

    /** The name without its unit. */
    public String stem() {
        return Words.of(this);
    }

    public Unit unit() {
        return unit;
    }

    public String symbol() {
        return symbol;
    }

    public String meaning() {
        return meaning;
    }
}
