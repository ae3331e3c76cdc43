package org.betawall.reliability.conditional;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betawall.random.Distribution;
import org.betawall.random.StandardNormal;

/**
 * Works out P(E &lt; k S) by quadrature, for a resistance factor E and an independent load factor S. An E of 0 or less
 * always counts as a failure.
 */
final class FactorRatio {
    private static final double REACH = 13;
    private static final double COARSEST_STEP = 0.2;
    private static final double FINEST_STEP = 0.01;
    private static final double WANTED_ERROR = 1e-5;

    private final Distribution resistance;
    private final Distribution load;
    private final Grid overLoad;
    private final Grid overResistance;
    private final Map<Grid, Grid> finer = new ConcurrentHashMap<>();

    FactorRatio(Distribution resistance, Distribution load) {
        this.resistance = resistance;
        this.load = load;
        this.overLoad = Grid.of(load, true, COARSEST_STEP);
        this.overResistance = Grid.of(resistance, false, COARSEST_STEP);
    }

    /** Returns the logarithm of a k at which the probability is about one half. */
    double centre() {
        double ratio = resistance.fromNormal(0) / load.fromNormal(0);
        return ratio > 0 && Double.isFinite(ratio) ? StrictMath.log(ratio) : 0;
    }

    /** Returns about the standard deviation of log(E / S). */
    double spread() {
        return Math.max(1e-9, StrictMath.hypot(spread(resistance), spread(load)));
    }

    /** Returns the normal score of P(E &lt; k S), where k = exp(t). */
    double score(double t) {
        double k = StrictMath.exp(t);
        if (load.isConstant() || resistance.isConstant()) {
            return load.isConstant() ? givenLoad(k, load.fromNormal(0)) : givenResistance(k, resistance.fromNormal(0));
        }
        // The rule is all but exact over the factor with which the other's probability varies slowly. Which one that
        // is depends on k, so each sum tells its own error.
        Sum best = sum(overLoad, k);
        if (best.error() > WANTED_ERROR) {
            Sum other = sum(overResistance, k);
            best = other.error() < best.error() ? other : best;
        }
        while (best.error() > WANTED_ERROR && best.grid().step() > FINEST_STEP) {
            best = sum(
                    finer.computeIfAbsent(
                            best.grid(),
                            grid -> Grid.of(grid.isLoad() ? load : resistance, grid.isLoad(), grid.step() / 5)),
                    k);
        }
        return best.score();
    }

    private double givenLoad(double k, double s) {
        return resistance.toNormal(k * Math.max(s, 1e-100));
    }

    private double givenResistance(double k, double e) {
        return e <= 0 ? Double.POSITIVE_INFINITY : -load.toNormal(e / k);
    }

    private Sum sum(Grid grid, double k) {
        // The odd and the even nodes each make a rule of twice the step.
        double[] below = new double[2];
        double[] above = new double[2];
        for (int i = 0; i < grid.values().length; i++) {
            double score = grid.isLoad() ? givenLoad(k, grid.values()[i]) : givenResistance(k, grid.values()[i]);
            double tail = StandardNormal.cdf(-Math.abs(score));
            below[i & 1] += grid.weights()[i] * (score < 0 ? tail : 1 - tail);
            above[i & 1] += grid.weights()[i] * (score < 0 ? 1 - tail : tail);
        }
        boolean lower = below[0] + below[1] < above[0] + above[1];
        double[] halves = lower ? below : above;
        double tail = halves[0] + halves[1];
        double score = StandardNormal.quantile(tail);
        return new Sum(grid, lower ? score : -score, Math.abs(halves[0] - halves[1]) / Math.max(tail, 1e-25));
    }

    private static double spread(Distribution factor) {
        double width = (factor.fromNormal(1) - factor.fromNormal(-1)) / 2;
        return width == 0 ? 0 : Math.min(1, width / Math.abs(factor.fromNormal(0)));
    }

    private record Sum(Grid grid, double score, double error) {}

    private record Grid(boolean isLoad, double step, double[] values, double[] weights) {
        static Grid of(Distribution factor, boolean isLoad, double step) {
            int side = (int) (REACH / step);
            double[] values = new double[2 * side + 1];
            double[] weights = new double[values.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = factor.fromNormal((i - side) * step);
                weights[i] = StandardNormal.density((i - side) * step) * step;
            }
            return new Grid(isLoad, step, values, weights);
        }
    }
}
