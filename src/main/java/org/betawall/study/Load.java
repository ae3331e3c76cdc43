package org.betawall.study;

import java.util.Optional;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.betawall.random.Variable;

/**
 * One load of a combination.
 *
 * @param name its name in results and sweeps, such as {@code wind}
 * @param actsOn whether it adds to the shear or to the axial load, or multiplies the whole shear
 * @param factor its load factor in design
 * @param share for a shear load, its nominal value beside the others'; for an axial load, its nominal value as a part of the
 *     wall's own axial load
 * @param multiplier the real load over the nominal one
 * @param pointInTime that ratio at an arbitrary moment, for a load that can be a companion
 * @param companion whether {@code multiplier} is the load at an arbitrary moment, and not its maximum
 */
public record Load(
        String name,
        Action actsOn,
        double factor,
        double share,
        Variable multiplier,
        Optional<Variable> pointInTime,
        boolean companion) {
    /** What a load bears on. */
    public enum Action {
        /** It adds to the shear. */
        SHEAR,
        /** It adds to the axial load. */
        AXIAL,
        /** It multiplies the sum of the shear loads, as the error of the analysis does. Its factor and share are 1. */
        WHOLE_SHEAR
    }

    /**
     * Checks a load.
     *
     * @throws ValueException if the name is blank, a number is not finite, or the factor or a shear load's share is negative
     */
    public Load {
        if (name.isBlank()) {
            throw new ValueException("name", "name is empty; expected text such as \"wind\"");
        }
        Require.notNegative("factor", factor);
        if (actsOn == Action.SHEAR) {
            Require.notNegative("share", share);
        }
        Require.finite("share", share);
        if (actsOn == Action.WHOLE_SHEAR && (factor != 1 || share != 1)) {
            String key = factor != 1 ? "factor" : "share";
            throw new ValueException(
                    key,
                    name + " multiplies the whole shear, so it has no " + key + "; expected its distribution alone");
        }
    }

    /** A load at its maximum. */
    public Load(
            String name,
            Action actsOn,
            double factor,
            double share,
            Variable multiplier,
            Optional<Variable> pointInTime) {
        this(name, actsOn, factor, share, multiplier, pointInTime, false);
    }

    /** The one shear load of a combination. */
    public static Load shear(String name, double factor, Variable multiplier) {
        return new Load(name, Action.SHEAR, factor, 1, multiplier, Optional.empty());
    }

    /** The load as it stands while another is at its maximum. One that does not vary in time stays as it is. */
    public Load asCompanion() {
        return pointInTime
                .map(moment -> new Load(name, actsOn, factor, share, moment, pointInTime, true))
                .orElse(this);
    }

    /** A copy with another ratio of the real load to the nominal one. */
    public Load withMultiplier(Variable other) {
        return new Load(name, actsOn, factor, share, other, pointInTime, companion);
    }

    /** A copy with another load factor. */
    public Load withFactor(double other) {
        return new Load(name, actsOn, other, share, multiplier, pointInTime, companion);
    }

    /** A copy with another share. */
    public Load withShare(double other) {
        return new Load(name, actsOn, factor, other, multiplier, pointInTime, companion);
    }
}
