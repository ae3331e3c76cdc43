package org.betawall.masonry.modelerror;

import java.util.List;
import org.betawall.masonry.ErrorFit;
import org.betawall.random.Family;
import org.betawall.statistics.Moments;

/**
 * The values that a fit, or a refit to a resample, gives for one grouting.
 *
 * @param error the error E of a wall from a new series, less the tests' own scatter, and without the trend's factor
 * @param logMedian μ; NaN for a normal error, as is {@code withinSd}
 * @param slopes b, in the order of {@link ErrorTrend#terms}
 * @param betweenSd τ; 0 with no series effect
 * @param withinSd σ, with the tests' own scatter still in it
 */
public record ErrorEstimate(ErrorFit error, double logMedian, List<Double> slopes, double betweenSd, double withinSd) {
    public ErrorEstimate {
        slopes = List.copyOf(slopes);
    }

    /** From a fit by moments, out of which the tests' own scatter of {@code testCov} has been taken. */
    static ErrorEstimate of(ErrorFit error, double testCov) {
        if (error.family() == Family.NORMAL) {
            return new ErrorEstimate(error, Double.NaN, List.of(), 0, Double.NaN);
        }
        double variance = error.mean() * error.mean() * (error.cov() * error.cov() + testCov * testCov);
        Moments logarithms = new Moments(error.count(), error.mean(), variance).logarithms();
        return new ErrorEstimate(error, logarithms.mean(), List.of(), 0, logarithms.sd());
    }

    /** b·x, the logarithm of the trend's factor, for the x of {@link ErrorTrend#values}. */
    public double logTrend(double[] x) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += slopes.get(k) * x[k];
        }
        return sum;
    }

    /** √(τ² + σ²), the standard deviation of ln E for a wall of a new series. */
    public double totalSd() {
        return Math.sqrt(betweenSd * betweenSd + withinSd * withinSd);
    }
}
