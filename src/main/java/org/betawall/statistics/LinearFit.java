package org.betawall.statistics;

import java.util.List;

/**
 * A fitted regression.
 *
 * @param coefficients the coefficients of the terms that were kept, in the order of the terms
 * @param weights each observation's weight in the fit, all 1 if it is unweighted
 * @param aic Akaike's criterion, under the weights of the fit with all terms so that selections can be compared
 * @param bic Schwarz's criterion, under the same weights
 * @param settled false if the weights were still changing after 200 rounds
 */
public record LinearFit(List<Coefficient> coefficients, List<Double> weights, double aic, double bic, boolean settled) {
    /** Copies the lists. */
    public LinearFit {
        coefficients = List.copyOf(coefficients);
        weights = List.copyOf(weights);
    }

    /** Returns the coefficient of the term with this index among the regression's columns, or 0 if it was not kept. */
    public double coefficient(int term) {
        return coefficients.stream()
                .filter(coefficient -> coefficient.term == term)
                .mapToDouble(Coefficient::value)
                .sum();
    }

    /**
     * One term's coefficient.
     *
     * @param term the term's index among the regression's columns
     * @param value the coefficient, in the units of y over those of the term
     * @param standardError its standard error if the observations are independent
     */
    public record Coefficient(int term, double value, double standardError) {}
}
