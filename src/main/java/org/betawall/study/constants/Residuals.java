package org.betawall.study.constants;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.betawall.study.Goal;
import org.jspecify.annotations.Nullable;

/**
 * A goal as a problem of least squares: the weighted distance of each case from the target, and then, if the goal has a
 * floor, each case's shortfall from it. It remembers the latest β and slopes, since each costs a pass over every case.
 */
final class Residuals {
    /** Stands for the distance of a case that has no β, so that an optimiser turns back from such values. */
    private static final double FAR = 1e3;

    private final CaseBetas cases;
    private final List<Unknown> unknowns;
    private final Goal goal;
    private final double target;
    private final double[] shares;
    private double[] latest = new double[0];
    private double[] betas = new double[0];
    private @Nullable Slopes slopes;

    /** How much more a shortfall from the floor counts than the same distance of every case from the target. */
    private double stiffness = 1;

    Residuals(CaseBetas cases, List<Unknown> unknowns, Goal goal, double target) {
        this.cases = cases;
        this.unknowns = unknowns;
        this.goal = goal;
        this.target = target;
        double total = Arrays.stream(cases.weights()).sum();
        this.shares =
                Arrays.stream(cases.weights()).map(weight -> weight / total).toArray();
    }

    int count() {
        return shares.length * (goal.betaFloor().isPresent() ? 2 : 1);
    }

    double[] betas(double[] values) {
        if (!Arrays.equals(values, latest)) {
            betas = cases.at(values);
            latest = values.clone();
        }
        return betas;
    }

    Slopes slopes(double[] values) {
        if (slopes == null || !Arrays.equals(values, slopes.values())) {
            slopes = Slopes.of(cases, unknowns, values, betas(values), shares);
        }
        return slopes;
    }

    double[] at(double[] values) {
        double[] own = betas(values);
        double[] residuals = new double[count()];
        for (int row = 0; row < residuals.length; row++) {
            double beta = own[row % own.length];
            double aim = row < own.length ? target : goal.betaFloor().orElseThrow();
            residuals[row] = Double.isFinite(beta) ? weight(row, beta) * (beta - aim) : FAR;
        }
        return residuals;
    }

    /** The derivatives of the residuals, with a column for each of these constants. */
    RealMatrix jacobian(double[] values, List<Integer> constants) {
        List<double[]> columns = slopes(values).columns();
        double[] own = betas(values);
        double[][] rows = new double[count()][constants.size()];
        for (int row = 0; row < rows.length; row++) {
            int i = row % own.length;
            for (int k = 0; k < constants.size(); k++) {
                rows[row][k] = weight(row, own[i]) * columns.get(constants.get(k))[i];
            }
        }
        return new Array2DRowRealMatrix(rows, false);
    }

    /** How far the least β is below the floor; negative if it is above, or there is no floor. */
    double shortfall(double[] values) {
        return goal.betaFloor().orElse(Double.NEGATIVE_INFINITY)
                - Arrays.stream(betas(values)).min().orElseThrow();
    }

    double stiffness() {
        return stiffness;
    }

    void stiffen(double times) {
        stiffness *= times;
    }

    /** What the distance of a row's case is multiplied by, where the case has that β. */
    double weight(int row, double beta) {
        if (row >= shares.length) {
            return beta < goal.betaFloor().orElseThrow() ? stiffness : 0;
        }
        return Math.sqrt(shares[row] * (beta < target ? goal.underPenalty() : 1));
    }
}
