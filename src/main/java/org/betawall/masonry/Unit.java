package org.betawall.masonry;

import org.betawall.input.Words;

/** The units in which a wall can be given. Each one's lower-case name is its suffix on a key. */
public enum Unit {
    /** Millimetres. */
    MM(Quantity.LENGTH, 1, "mm"),
    /** Metres. */
    M(Quantity.LENGTH, 1000, "m"),
    /** Inches. */
    IN(Quantity.LENGTH, 25.4, "in"),
    /** Feet. */
    FT(Quantity.LENGTH, 304.8, "ft"),
    /** Square millimetres. */
    MM2(Quantity.AREA, 1, "mm2"),
    /** Square metres. */
    M2(Quantity.AREA, 1e6, "m2"),
    /** Square inches. */
    IN2(Quantity.AREA, 645.16, "in2"),
    /** Square feet. */
    FT2(Quantity.AREA, 92_903.04, "ft2"),
    /** Megapascals, or newtons per square millimetre. */
    MPA(Quantity.STRESS, 1, "MPa"),
    /** Pounds-force per square inch. */
    PSI(Quantity.STRESS, 0.006894757293168361, "psi"),
    /** Kips per square inch. */
    KSI(Quantity.STRESS, 6.894757293168361, "ksi"),
    /** Kilonewtons. */
    KN(Quantity.FORCE, 1000, "kN"),
    /** Kips, of 1,000 pounds-force. */
    KIP(Quantity.FORCE, 4448.2216152605, "kip"),
    /** No unit: a plain number. */
    NONE(Quantity.NUMBER, 1, "");

    /** What a unit measures. */
    public enum Quantity {
        LENGTH,
        AREA,
        STRESS,
        FORCE,
        NUMBER
    }

    private final Quantity quantity;
    private final double size;
    private final String symbol;

    Unit(Quantity quantity, double size, String symbol) {
        this.quantity = quantity;
        this.size = size;
        this.symbol = symbol;
    }

    /** What the unit measures. Only units of one quantity convert to each other. */
    public Quantity quantity() {
        return quantity;
    }

    /** One of this unit in N, mm and MPa, the units of formulas. */
    public double size() {
        return size;
    }

    /** The unit as it is printed, such as {@code MPa}; empty for {@link #NONE}. */
    public String symbol() {
        return symbol;
    }

    /** A key in this unit: {@code height} becomes {@code height_in}. */
    public String key(String stem) {
        return this == NONE ? stem : stem + "_" + Words.of(this);
    }

    /**
     * A value in this unit, expressed in another.
     *
     * @throws IllegalArgumentException if the other unit measures another quantity
     */
    public double to(Unit other, double value) {
        if (other.quantity != quantity) {
            throw new IllegalArgumentException(this + " does not convert to " + other);
        }
        return other == this ? value : value * size / other.size;
    }
}
