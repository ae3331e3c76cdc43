package org.betawall.study;

import java.util.Optional;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.betawall.random.Variable;

/**
 * One load of a combination.
 *
 * @param factor its load factor in design
 * @param share of a shear load, its nominal value beside the others'; of an axial one, as a part of the wall's axial load
 * @param multiplier the real load over the nominal one
 * @param pointInTime the same at an arbitrary moment, for a load that can be a companion
 */
public record Load(
        String name, Action actsOn, double factor, double share, Variable multiplier, Optional<Variable> pointInTime) {
    /** What a load adds to. */
    public enum Action {
        SHEAR,
        AXIAL
    }

    public Load {
        if (name.isBlank()) {
            throw new ValueException("name", "name is empty; expected text such as \"wind\"");
        }
        Require.notNegative("factor", factor);
        if (actsOn == Action.SHEAR) {
            Require.notNegative("share", share);
        }
        Require.finite("share", share);
    }

    /** The one shear load of a combination. */
    public static Load shear(String name, double factor, Variable multiplier) {
        return new Load(name, Action.SHEAR, factor, 1, multiplier, Optional.empty());
    }

    /** The load as it stands while another is at its maximum. One that does not vary in time stays as it is. */
    public Load asCompanion() {
        return withMultiplier(pointInTime.orElse(multiplier));
    }

    public Load withMultiplier(Variable other) {
        return new Load(name, actsOn, factor, share, other, pointInTime);
    }

    public Load withFactor(double other) {
        return new Load(name, actsOn, other, share, multiplier, pointInTime);
    }

    public Load withShare(double other) {
        return new Load(name, actsOn, factor, other, multiplier, pointInTime);
    }
}
