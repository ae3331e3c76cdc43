package org.betawall.random;

import org.betawall.input.Numbers;
import org.betawall.input.Require;

/**
 * A variable whose density rises in a straight line to its mode, and falls in another.
 *
 * @param lower the least value
 * @param mode the most likely value, which may be either bound
 * @param upper the greatest value
 */
public record Triangular(double lower, double mode, double upper) implements Variable {
    /**
     * Checks the figures.
     *
     * @throws org.betawall.input.ValueException unless they are finite and in order
     */
    public Triangular {
        Require.finite("lower", lower);
        Require.that(Require.finite("upper", upper) >= lower, "upper", upper, "at least " + Numbers.plain(lower));
        Require.between("mode", mode, lower, upper);
    }

    @Override
    public Distribution distribution() {
        return lower == upper ? new Constant(mode) : new Triangle(lower, mode, upper);
    }
}
