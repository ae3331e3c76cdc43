package org.betawall.masonry.modelerror;

import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Unit;
import org.betawall.masonry.Wall;

/** The few parameters by which a reader tells walls apart: in figures, and beside the range of the wall tests. */
public enum Trait {
    HEIGHT("height", Unit.MM, "H"),
    LENGTH("length", Unit.MM, "log(L)"),
    THICKNESS("thickness", Unit.MM, "t"),
    SHEAR_SPAN_RATIO("shear span ratio", Unit.NONE, "he / L"),
    FM("f'm", Unit.MPA, "log(fm)"),
    AXIAL_STRESS("axial stress", Unit.MPA, "P / An"),
    HORIZONTAL_STEEL_PERCENT("horizontal steel", Unit.NONE, "100 * rho_h"),
    VERTICAL_STEEL_PERCENT("vertical steel", Unit.NONE, "100 * Av / Ag"),
    GROUT_SPACING("spacing of grouted cells", Unit.MM, "sg");

    private final String words;
    private final Unit unit;
    private final String term;

    Trait(String words, Unit unit, String term) {
        this.words = words;
        this.unit = unit;
        this.term = term;
    }

    /** The name in a sentence. */
    public String words() {
        return words;
    }

    /** The name on an axis, without its unit. */
    public String label() {
        return switch (this) {
            case SHEAR_SPAN_RATIO -> "Shear span ratio he/L";
            case FM -> "Prism strength f′m";
            case AXIAL_STRESS -> "Axial stress P/An";
            case HORIZONTAL_STEEL_PERCENT, VERTICAL_STEEL_PERCENT ->
                Character.toUpperCase(words.charAt(0)) + words.substring(1) + ", % of gross area";
            default -> Character.toUpperCase(words.charAt(0)) + words.substring(1);
        };
    }

    public Unit unit() {
        return unit;
    }

    /** The term of a trend that stands for this parameter. */
    public String term() {
        return term;
    }

    /** The value for a wall, in {@link #unit}; NaN for a wall that lacks it. */
    public double of(Wall wall) {
        double thickness = wall.get(Field.THICKNESS);
        return switch (this) {
            case HEIGHT -> wall.get(Field.HEIGHT);
            case LENGTH -> wall.get(Field.LENGTH);
            case THICKNESS -> thickness;
            case SHEAR_SPAN_RATIO -> wall.get(Field.SHEAR_SPAN) / wall.get(Field.LENGTH);
            case FM -> wall.get(Field.FM);
            case AXIAL_STRESS -> wall.get(Field.AXIAL_LOAD) * Unit.KN.size() / wall.get(Field.NET_AREA);
            case HORIZONTAL_STEEL_PERCENT ->
                100
                        * (wall.get(Field.HORIZONTAL_AREA) / wall.get(Field.HORIZONTAL_SPACING)
                                + wall.get(Field.JOINT_AREA) / wall.get(Field.JOINT_SPACING))
                        / thickness;
            case VERTICAL_STEEL_PERCENT ->
                100
                        * (2 * wall.get(Field.END_AREA) + wall.get(Field.INTERIOR_AREA))
                        / (thickness * wall.get(Field.LENGTH));
            case GROUT_SPACING -> wall.grouting() == Grouting.PARTIAL ? wall.get(Field.GROUT_SPACING_H) : Double.NaN;
        };
    }
}
