package org.betawall.study.calibration;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.betawall.study.BetaSpread;
import org.betawall.study.Goal;
import org.betawall.study.Situation;

/**
 * How a goal judges the β of many cases. A stated target is met where the weighted squares about it are least. A match
 * is met where two groups of walls have the same level, so that equal walls get equal factors.
 */
public record Objective(Goal goal, List<Situation> situations) {
    private static final int MOST_EVALUATIONS = 200;

    /** The weighted mean of the squared distances from the target, in which a shortfall counts by the goal's penalty. */
    public double loss(double[] betas, double target) {
        return BetaSpread.of(situations, betas, beta -> penalty(beta, target) * (beta - target) * (beta - target))
                .mean();
    }

    /** The weighted mean of the distances above the target, with the same penalty. It is 0 where the level is the target. */
    public double excess(double[] betas, double target) {
        return BetaSpread.of(situations, betas, beta -> penalty(beta, target) * (beta - target))
                .mean();
    }

    /** The one β from which these lie least far by {@link #loss}. With no penalty it is their weighted mean. */
    public double level(double[] betas) {
        BetaSpread spread = spread(betas);
        if (goal.underPenalty() == 1 || !(spread.max() > spread.min())) {
            return spread.mean();
        }
        return new BrentSolver(1e-10)
                .solve(MOST_EVALUATIONS, level -> excess(betas, level), spread.min(), spread.max());
    }

    public BetaSpread spread(double[] betas) {
        return BetaSpread.of(situations, betas, beta -> beta);
    }

    private double penalty(double beta, double target) {
        return beta < target ? goal.underPenalty() : 1;
    }
}
