package org.betawall.random;

import org.betawall.input.Require;
import org.betawall.input.ValueException;

/** Pearson's correlation between two named variables themselves, not between their normal scores. */
public record Correlation(String first, String second, double rho) {
    public Correlation {
        Require.that(Math.abs(rho) < 1, "rho", rho, "a number above -1 and below 1");
        if (first.equals(second)) {
            throw new ValueException("between", "between names " + first + " twice; expected two variables");
        }
    }
}
