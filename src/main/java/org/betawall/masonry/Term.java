package org.betawall.masonry;

import java.util.Arrays;
import java.util.Optional;

/**
 * One line of a hand check.
 *
 * @param name the symbol in the model's text
 * @param formula as the model writes it; empty for a value of the wall's
 * @param value in N, mm and MPa
 * @param unit the model's label for the value, or empty
 * @param comment what the term means, or empty
 */
public record Term(String name, String formula, double value, String unit, String comment) {
    static final String NEWTONS = "N";

    /** The unit of a wall table that measures this term, if one does. */
    public Optional<Unit> measure() {
        return unit.equals(NEWTONS)
                ? Optional.of(Unit.KN)
                : Arrays.stream(new Unit[] {Unit.MM, Unit.MM2, Unit.MPA})
                        .filter(known -> known.symbol().equals(unit))
                        .findFirst();
    }

    /** The value in a unit of the same quantity as {@link #measure}. */
    public double in(Unit other) {
        return value / other.size();
    }
}
