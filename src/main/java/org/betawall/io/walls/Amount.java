package org.betawall.io.walls;

import org.betawall.masonry.Unit;

/** A number as the user gave it: under their own {@code key} for {@code stem}, and in their own unit. */
public record Amount(String key, String stem, double value, Unit unit) {
    double in(Unit other) {
        return unit.to(other, value);
    }
}
