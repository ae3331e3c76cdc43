package org.betawall.statistics;

import java.util.List;

/**
 * What a regression gives when it is fitted afresh without each group in turn. If leaving out some group leaves too few
 * observations, there are no folds and every value is NaN.
 *
 * @param folds how many times the regression was fitted
 * @param predicted each observation's prediction by the fit that did not see its group
 * @param standardErrors the standard error of each term's coefficient by the jackknife, which allows for errors that a
 *     group shares
 */
public record CrossValidation(int folds, List<Double> predicted, List<Double> standardErrors) {
    /** Copies the lists. */
    public CrossValidation {
        predicted = List.copyOf(predicted);
        standardErrors = List.copyOf(standardErrors);
    }
}
