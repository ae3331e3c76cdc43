package org.betawall.random;

import org.betawall.input.Require;
import org.betawall.input.ValueException;

/**
 * A correlation between two variables themselves, and not between their normal scores.
 *
 * @param first the name of one variable
 * @param second the name of the other
 * @param rho the correlation coefficient
 * @param kind whose coefficient it is
 */
public record Correlation(String first, String second, double rho, Kind kind) {
    /** The coefficients by which a correlation can be given. */
    public enum Kind {
        /** The correlation of the values. */
        PEARSON,
        /** The correlation of their ranks, which does not depend on their distributions. */
        SPEARMAN;

        /** Returns the key under which a study gives such a coefficient. */
        public String key() {
            return this == PEARSON ? "rho" : "spearman";
        }
    }

    /** Makes a correlation by Pearson's coefficient. */
    public Correlation(String first, String second, double rho) {
        this(first, second, rho, Kind.PEARSON);
    }

    /**
     * Checks the correlation.
     *
     * @throws ValueException unless rho is above −1 and below 1, and the two names differ
     */
    public Correlation {
        Require.that(Math.abs(rho) < 1, kind.key(), rho, "a number above -1 and below 1");
        if (first.equals(second)) {
            throw new ValueException("between", "between names " + first + " twice; expected two variables");
        }
    }
}
