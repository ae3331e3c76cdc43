package org.betawall.study.simulation;

import java.util.List;
import org.betawall.study.Outcome;
import org.betawall.study.Solution;

/** A way to estimate the failure probabilities of many design cases. {@link WallBatch} chooses one by the study's method. */
interface Estimator {
    /** Estimates cases that each have at least one demand. */
    Estimates estimate(List<DesignCase> cases);

    /**
     * What an estimator found.
     *
     * @param outcomes for each case, an outcome for each of its demands
     */
    record Estimates(List<List<Outcome>> outcomes, Solution.CrossChecks checks) {
        static Estimates unchecked(List<List<Outcome>> outcomes) {
            return new Estimates(outcomes, Solution.CrossChecks.NONE);
        }
    }
}
