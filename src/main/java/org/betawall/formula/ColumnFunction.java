package org.betawall.formula;

/**
 * A function written in Java that a graph can call: an iterative model, or a distribution's quantile. It must be pure,
 * safe to call from many threads, and allocate nothing. Calls of equal functions on the same arguments are shared.
 */
@FunctionalInterface
public interface ColumnFunction {
    /** Writes {@code out[i]} from {@code arguments[k][i]}, for each {@code i} below {@code count}. */
    void apply(double[] out, double[][] arguments, int count);

    /** The value at one point. */
    default double at(double... point) {
        double[][] arguments = new double[point.length][1];
        for (int k = 0; k < point.length; k++) {
            arguments[k][0] = point[k];
        }
        double[] out = new double[1];
        apply(out, arguments, 1);
        return out[0];
    }

    /** The derivative by argument {@code k}; central differences unless overridden. */
    default double slope(double[] point, int k) {
        double step = 1e-5 * (point[k] == 0 ? 1 : Math.abs(point[k]));
        double[] moved = point.clone();
        moved[k] = point[k] + step;
        double above = at(moved);
        moved[k] = point[k] - step;
        return (above - at(moved)) / (2 * step);
    }
}
