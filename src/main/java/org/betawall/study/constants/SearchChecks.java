package org.betawall.study.constants;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betawall.input.InputException;
import org.betawall.input.Numbers;
import org.betawall.study.Goal;

/** Refuses constants that the cases do not determine, and words why a search gives none. */
record SearchChecks(CaseBetas cases, List<Unknown> unknowns, Residuals residuals) {
    /** Constants cannot be told apart if together they can have less than this share of the effect of one alone. */
    private static final double CONFOUNDED = 2e-3;

    private static final double CONFOUNDED_IN_NOISE = 0.03;

    void requireBetas(double[] values) {
        double[] betas = residuals.betas(values);
        int[] missing = IntStream.range(0, betas.length)
                .filter(i -> !Double.isFinite(betas[i]))
                .toArray();
        if (missing.length > 0) {
            throw new InputException(cases.name(missing[0])
                    + (missing.length > 1 ? " and " + (missing.length - 1) + " more have" : " has") + " no beta at "
                    + Unknown.describe(unknowns, values) + ", so there is no factor; betawall run says why");
        }
    }

    void requireDistinct(double[] values, List<Integer> constants) {
        Slopes slopes = residuals.slopes(values);
        for (int j : constants) {
            if (!slopes.hasEffect(j, unknowns.get(j))) {
                throw new InputException(
                        unknowns.get(j).name() + " has no effect on the beta of any case at "
                                + Unknown.describe(unknowns, values)
                                + ", so it cannot be solved for; leave it out of solve, add cases that it bears on, or start from other values");
            }
        }
        List<Integer> confounded = slopes.confounded(constants, cases.noise() > 0 ? CONFOUNDED_IN_NOISE : CONFOUNDED);
        if (!confounded.isEmpty()) {
            throw new InputException(
                    confounded.stream().map(j -> unknowns.get(j).name()).collect(Collectors.joining(" and "))
                            + " cannot be told apart: a change in one can be undone by "
                            + (confounded.size() > 2 ? "the others" : "the other")
                            + " in every case. Solve for fewer of them, or add cases on which they act differently");
        }
    }

    /** A search that has run out to where a constant no longer acts has found a plateau, and no optimum. */
    double[] checked(double[] values, List<Integer> free) {
        if (free.stream().anyMatch(j -> !residuals.slopes(values).hasEffect(j, unknowns.get(j)))) {
            throw notConverged(unknowns, values);
        }
        requireDistinct(values, free);
        return values;
    }

    InputException belowFloor(double[] values, Goal goal) {
        double[] betas = residuals.betas(values);
        int least = IntStream.range(0, betas.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> betas[i]))
                .orElseThrow();
        return new InputException("found no values that keep every case above the beta_floor of "
                + Numbers.plain(goal.betaFloor().orElseThrow()) + ": " + cases.name(least) + " has a beta of "
                + Numbers.fixed(betas[least], 2) + " at " + Unknown.describe(unknowns, values));
    }

    static InputException notConverged(List<Unknown> unknowns, double[] values) {
        return new InputException("the search has not converged, so there is no factor. It stopped at "
                + Unknown.describe(unknowns, values)
                + ". The target may be out of reach; try other starting values, or give bounds under [calibration]");
    }
}
