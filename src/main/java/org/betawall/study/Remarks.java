package org.betawall.study;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Estimate;

/** The warnings that go with a crude or a conditional estimate. */
final class Remarks {
    private Remarks() {}

    static Estimate onCounted(Estimate estimate, Budget budget) {
        return on(estimate, (double) estimate.invalid() / estimate.samples(), budget);
    }

    static Estimate on(Estimate estimate, double invalidProbability, Budget budget) {
        List<String> warnings = new ArrayList<>(0);
        if (estimate.pf() == 0 || estimate.pf() == 1) {
            warnings.add(
                    estimate.pf() == 0
                            ? "no failure was seen, so beta_low is a bound"
                            : "every sample failed, so beta_high is a bound");
        }
        if (estimate.invalid() > 0) {
            warnings.add("samples that are not physical count as failures, and make up "
                    + Numbers.significant(100 * invalidProbability / estimate.pf(), 2) + "% of pf");
        }
        if (budget.betaTolerance() > 0 && !budget.isMetBy(estimate)) {
            warnings.add("the samples were spent before beta_tolerance was met");
        }
        return estimate.warn(warnings);
    }
}
