package org.betawall.random;

import org.betawall.input.Require;
import org.betawall.input.ValueException;

/**
 * The greatest of several independent draws of a variable, such as the greatest of 50 annual maxima. It keeps the
 * characteristic value of the single draw.
 *
 * @param variable one draw
 * @param count the number of draws, from 1 to 10⁹. It need not be whole, as for a load renewed every 7 of 50 years
 */
public record Maximum(Variable variable, double count) implements Variable {
    /**
     * Checks the count.
     *
     * @throws org.betawall.input.ValueException if it is out of range
     */
    public Maximum {
        Require.that(
                count >= 1 && count <= 1e9, "maximum_of", count, "a number of draws from 1 to 1e9, such as 50 years");
    }

    @Override
    public Distribution distribution() {
        Distribution draw = variable.distribution();
        if (WithCharacteristic.plain(draw) instanceof NormalRatio) {
            throw new ValueException(
                    "maximum_of",
                    "maximum_of does not apply to a ratio of normals that has no bounds, since it has no mean");
        }
        return Greatest.of(draw, count);
    }
}
