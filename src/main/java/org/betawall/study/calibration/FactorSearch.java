package org.betawall.study.calibration;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.betawall.study.BetaSpread;
import org.betawall.study.Goal;
import org.betawall.study.curves.ReliabilityCurves;

/** Finds the net factor φ·γg that meets a goal. It searches in the factor's logarithm, with which β falls nearly in a line. */
record FactorSearch(ReliabilityCurves curves, Goal goal) {
    static final double LEAST_FACTOR = 0.01;
    static final double GREATEST_FACTOR = 100;

    private static final double LEAST = StrictMath.log(LEAST_FACTOR);
    private static final double GREATEST = StrictMath.log(GREATEST_FACTOR);
    private static final double STRIDE = 0.4;
    private static final double ACCURACY = 1e-6;
    private static final int MOST_EVALUATIONS = 500;

    /** NaN where no factor brings the mean β to the target, or the least β to the floor. */
    double netFactor(double target, double guess) {
        double centre = root(x -> spread(x).mean() - target, StrictMath.log(guess));
        if (Double.isNaN(centre)) {
            return Double.NaN;
        }
        double best = curves.designs().size() == 1 ? centre : minimum(target, centre);
        double floor = goal.betaFloor().orElse(Double.NEGATIVE_INFINITY);
        return StrictMath.exp(
                spread(best).min() >= floor ? best : root(x -> spread(x).min() - floor, best));
    }

    private double minimum(double target, double centre) {
        DoubleUnaryOperator loss =
                beta -> (beta < target ? goal.underPenalty() : 1) * (beta - target) * (beta - target);
        DoubleUnaryOperator distance =
                x -> curves.spread(curves.betas(StrictMath.exp(x)), loss).mean();
        // The optimiser's tolerance is relative, so its variable is kept away from 0.
        double shift = 10 - centre;
        return new BrentOptimizer(ACCURACY / 10, ACCURACY)
                        .optimize(
                                new MaxEval(MOST_EVALUATIONS),
                                new UnivariateObjectiveFunction(y -> distance.applyAsDouble(y - shift)),
                                GoalType.MINIMIZE,
                                new SearchInterval(8, 12, 10))
                        .getPoint()
                - shift;
    }

    private BetaSpread spread(double x) {
        return curves.spread(StrictMath.exp(x));
    }

    /** Of a falling function, by strides from the start until its sign changes. */
    private static double root(DoubleUnaryOperator falling, double start) {
        double from = Math.max(LEAST, Math.min(GREATEST, start));
        boolean above = falling.applyAsDouble(from) > 0;
        while (from != (above ? GREATEST : LEAST)) {
            double to = above ? Math.min(GREATEST, from + STRIDE) : Math.max(LEAST, from - STRIDE);
            if ((falling.applyAsDouble(to) > 0) != above) {
                return new BrentSolver(ACCURACY)
                        .solve(MOST_EVALUATIONS, falling::applyAsDouble, Math.min(from, to), Math.max(from, to));
            }
            from = to;
        }
        return Double.NaN;
    }
}
