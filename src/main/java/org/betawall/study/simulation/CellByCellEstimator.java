package org.betawall.study.simulation;

import java.util.Arrays;
import java.util.List;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Method;
import org.betawall.study.Outcome;
import org.betawall.study.limitstate.Conditioning;

/** Gives each demand of each case to a general method, such as FORM or importance sampling, as a problem of its own. */
record CellByCellEstimator(Conditioning conditioning, Method method, Budget budget) implements Estimator {
    @Override
    public Estimates estimate(List<DesignCase> cases) {
        return Estimates.unchecked(cases.parallelStream().map(this::estimate).toList());
    }

    private List<Outcome> estimate(DesignCase designCase) {
        List<Outcome> outcomes = Arrays.stream(designCase.demands())
                .mapToObj(demand -> conditioning.limitState().of(designCase.design(), demand))
                .map(problem -> Outcome.of(Analysis.of(method, problem, budget)))
                .toList();
        return new ConditionalEstimator(conditioning, budget).withShares(designCase, outcomes);
    }
}
