package org.betawall.masonry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.betawall.input.Words;

/** The numbers that describe a wall: each one's unit, its symbol in formulas, and its meaning. */
public enum Field {
    /** The clear height, in mm. Required. */
    HEIGHT(Unit.MM, "H", "clear height"),
    /** The length, in mm. Required. */
    LENGTH(Unit.MM, "L", "length"),
    /** The overall thickness, in mm. Required. */
    THICKNESS(Unit.MM, "t", "overall thickness"),
    /** The prism strength f'm on the basis of ASTM C1314, in MPa. Required. */
    FM(Unit.MPA, "fm", "prism strength, ASTM C1314"),
    /** The ratio M/V, in mm. By default the height, or half of it if the top is fixed. */
    SHEAR_SPAN(Unit.MM, "he", "shear span M/V"),
    /** From the compressed edge to the far end bar, in mm. By default the greater of 0.8 L and L less 100 mm. */
    DEPTH(Unit.MM, "d", "compression edge to the far end bar"),
    /** Both face shells together, in mm. By default the thickness if fully grouted, and otherwise 0.35 of it. */
    SHEAR_THICKNESS(Unit.MM, "ts", "both face shells together"),
    /** The face shells and grouted cells, in mm2. By default the gross area if fully grouted, or else the face shells. */
    NET_AREA(Unit.MM2, "An", "face shells plus grouted cells"),
    /** The axial load, in kN, with compression positive. By default 0. */
    AXIAL_LOAD(Unit.KN, "P", "axial load, compression positive"),
    /** The area of one layer of horizontal bars, in mm2. By default 0. */
    HORIZONTAL_AREA(Unit.MM2, "Ah", "horizontal bars in one layer"),
    /** The spacing of the horizontal bars, in mm. By default the height. */
    HORIZONTAL_SPACING(Unit.MM, "sh", "spacing of horizontal bars"),
    /** The yield strength of the horizontal bars, in MPa. By default 414. */
    FYH(Unit.MPA, "fyh", "yield strength of horizontal bars"),
    /** The area of one layer of bed-joint wire, in mm2. By default 0. */
    JOINT_AREA(Unit.MM2, "Aj", "bed-joint wire in one layer"),
    /** The spacing of the bed-joint wire, in mm. By default 400. */
    JOINT_SPACING(Unit.MM, "sj", "spacing of bed-joint wire"),
    /** The yield strength of the bed-joint wire, in MPa. By default 483. */
    FYJ(Unit.MPA, "fyj", "yield strength of bed-joint wire"),
    /** The vertical steel at one end, in mm2; the other end is alike. By default 0. */
    END_AREA(Unit.MM2, "Ae", "vertical steel at one end"),
    /** The yield strength of the end steel, in MPa. By default 414. */
    FY_END(Unit.MPA, "fye", "yield strength of end steel"),
    /** All the vertical steel between the ends, in mm2. By default 0. */
    INTERIOR_AREA(Unit.MM2, "Ai", "all the other vertical steel"),
    /** The spacing of the vertical bars, in mm. By default 0, which stands for unknown. */
    VERTICAL_SPACING(Unit.MM, "sv", "spacing of vertical bars, 0 if unknown"),
    /** The yield strength of the interior steel, in MPa. By default that of the end steel. */
    FY_INTERIOR(Unit.MPA, "fyi", "yield strength of interior steel"),
    /** Between grouted cells, in mm. By default the spacing of the vertical bars, or else that of the end bars. */
    GROUT_SPACING_H(Unit.MM, "sg", "horizontal distance between grouted cells"),
    /** Between bond beams, in mm. By default the spacing of the horizontal bars. */
    GROUT_SPACING_V(Unit.MM, "sgv", "distance between bond beams"),
    /** The displacement ductility, a plain number. By default 1. */
    DUCTILITY(Unit.NONE, "mu", "displacement ductility");

    private final Unit unit;
    private final String symbol;
    private final String meaning;

    Field(Unit unit, String symbol, String meaning) {
        this.unit = unit;
        this.symbol = symbol;
        this.meaning = meaning;
    }

    /** The field with exactly that {@link #key}; empty for any other text, a key in another unit included. */
    public static Optional<Field> withKey(String key) {
        return Arrays.stream(values()).filter(field -> field.key().equals(key)).findFirst();
    }

    /** The {@link #key} of every field, in the order of the fields. */
    public static List<String> keys() {
        return Arrays.stream(values()).map(Field::key).toList();
    }

    /** The name in files, such as {@code height_mm}. */
    public String key() {
        return unit.key(stem());
    }

    /** The name in files without its unit, such as {@code height}. */
    public String stem() {
        return Words.of(this);
    }

    /** The unit in which a {@link Wall} holds the field. */
    public Unit unit() {
        return unit;
    }

    /** The field's name in a model's formulas, where its value is in N, mm and MPa. */
    public String symbol() {
        return symbol;
    }

    /** A few words that say what the field is, for a message or a hand check. */
    public String meaning() {
        return meaning;
    }
}
