package org.betawall.study;

/**
 * The factors with which a wall is designed.
 *
 * @param gammaG the grouting factor as applied, which is 1 unless the wall is partially grouted
 * @param phi NaN for a code that has one for the masonry and another for the steel
 */
public record Factors(Basis basis, double gammaG, double phi) {
    /** The factors of a general problem, which has none. */
    public static final Factors NONE = new Factors(Basis.NONE, Double.NaN, Double.NaN);

    /** Whose factors they are. */
    public enum Basis {
        PROPOSED,
        CODE,
        NONE
    }
}
