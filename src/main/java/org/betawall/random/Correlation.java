package org.betawall.random;

import org.betawall.input.Require;
import org.betawall.input.ValueException;

/**
 * Pearson's correlation between two variables themselves, and not between their normal scores.
 *
 * @param first the name of one variable
 * @param second the name of the other
 * @param rho the correlation coefficient
 */
public record Correlation(String first, String second, double rho) {
    /**
     * Checks the correlation.
     *
     * @throws ValueException unless rho is above −1 and below 1, and the two names differ
     */
    public Correlation {
        Require.that(Math.abs(rho) < 1, "rho", rho, "a number above -1 and below 1");
        if (first.equals(second)) {
            throw new ValueException("between", "between names " + first + " twice; expected two variables");
        }
    }
}
