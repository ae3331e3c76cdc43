package org.betawall.study;

/**
 * A wall under one pair of factors.
 *
 * @param designKn its design strength
 * @param demandKn the factored shear that loads it: the design strength, unless the wall states its own
 */
public record Check(Factors factors, double designKn, double demandKn) {
    /** The check of a general problem, which has no design. */
    public static final Check NONE = new Check(Factors.NONE, Double.NaN, Double.NaN);
}
