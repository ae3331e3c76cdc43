package org.betawall.study.curves;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.betawall.masonry.ErrorFit;
import org.betawall.random.Variable;
import org.betawall.study.Interval;

/**
 * One model error, fitted again to each resample of the wall tests.
 *
 * <p>A change in its mean only scales the strength, and whatever is wanted of it varies smoothly with that scale and with
 * its COV. So each quantity is worked out on a small grid, and the resamples cost an interpolation each.
 */
public final class Resamples {
    private final double[] logScales;
    private final List<Variable> errors;
    private final double[][] covWeights;
    private final Axis scales;

    Resamples(ErrorFit original, List<ErrorFit> fits) {
        this.logScales = fits.stream()
                .mapToDouble(fit -> StrictMath.log(fit.mean() / original.mean()))
                .toArray();
        double[] covs = fits.stream().mapToDouble(ErrorFit::cov).toArray();
        Chebyshev grid = Chebyshev.over(covs);
        this.errors = Arrays.stream(grid.nodes())
                .<Variable>mapToObj(cov -> Variable.of(original.family(), original.mean(), cov))
                .toList();
        this.covWeights = grid.weights(covs);
        this.scales = Axis.of(logScales);
    }

    /** The central 95% of the values; unknown if any is. */
    public static Interval band(double[] values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            return Interval.UNKNOWN;
        }
        Percentile percentile = new Percentile();
        percentile.setData(values);
        return new Interval(percentile.evaluate(2.5), percentile.evaluate(97.5));
    }

    public int count() {
        return logScales.length;
    }

    /** The logarithm of each resample's mean over the original's. */
    public double logScale(int resample) {
        return logScales[resample];
    }

    /** A quantity for each resample, from its value given {@link #logScale} and an error of the original mean. */
    public double[] map(Surface quantity) {
        return map(scales, quantity);
    }

    /** The same, given some other value of each resample in place of its scale. */
    public double[] map(double[] arguments, Surface quantity) {
        return map(Axis.of(arguments), quantity);
    }

    private double[] map(Axis axis, Surface quantity) {
        double[][] grid = new double[axis.nodes().length][];
        Arrays.setAll(
                grid,
                i -> errors.stream()
                        .mapToDouble(error -> quantity.at(axis.nodes()[i], error))
                        .toArray());
        double[] values = new double[logScales.length];
        for (int r = 0; r < values.length; r++) {
            for (int i = 0; i < grid.length; i++) {
                for (int j = 0; j < grid[i].length; j++) {
                    values[r] += axis.weights()[r][i] * covWeights[r][j] * grid[i][j];
                }
            }
        }
        return values;
    }

    @FunctionalInterface
    public interface Surface {
        double at(double argument, Variable error);
    }

    private record Axis(double[] nodes, double[][] weights) {
        static Axis of(double[] values) {
            Chebyshev grid = Chebyshev.over(values);
            return new Axis(grid.nodes(), grid.weights(values));
        }
    }
}
