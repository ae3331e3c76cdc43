package org.betawall.statistics;

import java.util.List;

/**
 * A fitted regression.
 *
 * @param coefficients of the terms that were kept, in their order
 * @param aic under the weights of the fit with all terms, so that selections compare; so is {@code bic}
 * @param settled false if the weights were still moving when the rounds ran out
 */
public record LinearFit(List<Coefficient> coefficients, List<Double> weights, double aic, double bic, boolean settled) {
    public LinearFit {
        coefficients = List.copyOf(coefficients);
        weights = List.copyOf(weights);
    }

    /** 0 for a term that was not kept. */
    public double coefficient(int term) {
        return coefficients.stream()
                .filter(coefficient -> coefficient.term == term)
                .mapToDouble(Coefficient::value)
                .sum();
    }

    /**
     * One term's coefficient.
     *
     * @param term its index among the regression's columns
     * @param standardError were the observations independent
     */
    public record Coefficient(int term, double value, double standardError) {}
}
