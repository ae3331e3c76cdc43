package org.betawall.statistics;

import java.util.List;

/**
 * What a regression gives when it is made afresh without each group in turn. Values are NaN if some group leaves too
 * few observations behind.
 *
 * @param folds how many times it was made
 * @param predicted for each observation, by the fit that did not see its group
 * @param standardErrors of each term's coefficient by the jackknife, which allows for errors that a group shares
 */
public record CrossValidation(int folds, List<Double> predicted, List<Double> standardErrors) {
    public CrossValidation {
        predicted = List.copyOf(predicted);
        standardErrors = List.copyOf(standardErrors);
    }
}
