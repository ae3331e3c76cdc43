package org.betawall.masonry;

import org.betawall.input.Words;

/** The units in which a wall can be given. Each one's lower-case name is its suffix on a key. */
public enum Unit {
    MM(Quantity.LENGTH, 1, "mm"),
    M(Quantity.LENGTH, 1000, "m"),
    IN(Quantity.LENGTH, 25.4, "in"),
    FT(Quantity.LENGTH, 304.8, "ft"),
    MM2(Quantity.AREA, 1, "mm2"),
    M2(Quantity.AREA, 1e6, "m2"),
    IN2(Quantity.AREA, 645.16, "in2"),
    FT2(Quantity.AREA, 92_903.04, "ft2"),
    MPA(Quantity.STRESS, 1, "MPa"),
    PSI(Quantity.STRESS, 0.006894757293168361, "psi"),
    KSI(Quantity.STRESS, 6.894757293168361, "ksi"),
    KN(Quantity.FORCE, 1000, "kN"),
    KIP(Quantity.FORCE, 4448.2216152605, "kip"),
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

    public Quantity quantity() {
        return quantity;
    }

    /** One of this unit in N, mm and MPa, the units of formulas. */
    public double size() {
        return size;
    }

    public String symbol() {
        return symbol;
    }

    /** A key in this unit: {@code height} becomes {@code height_in}. */
    public String key(String stem) {
        return this == NONE ? stem : stem + "_" + Words.of(this);
    }

    /** A value in this unit, expressed in another of the same quantity. */
    public double to(Unit other, double value) {
        if (other.quantity != quantity) {
            throw new IllegalArgumentException(this + " does not convert to " + other);
        }
        return other == this ? value : value * size / other.size;
    }
}
