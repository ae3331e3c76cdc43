package org.betawall.statistics.mixed;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betawall.statistics.Regression;

/**
 * The maximum-likelihood fit of y = b·x + u + e, where u ~ N(0, τ²) is shared by a series and e ~ N(0, σ²) is each
 * observation's own. A lower bound enters by its survival probability. Immutable and thread-safe.
 */
public final class RandomInterceptFit {
    /** How near, in standard errors, a fit and a refit come to the maximum. */
    private static final double FIT_TOLERANCE = 1e-9;

    private static final double REFIT_TOLERANCE = 1e-3;

    /** A series effect that raises the log likelihood by less than this is 0. */
    private static final double NO_GAIN = 1e-5;

    /** The slope in τ is always 0 at τ = 0, so a search starts from a τ/σ of at least this. */
    private static final double LEAST_START = 0.3;

    private final CensoredSample sample;
    private final boolean seriesEffect;
    private final double[] theta;
    private final double logLikelihood;
    private final Cholesky information;

    private RandomInterceptFit(CensoredSample sample, boolean seriesEffect, double[] theta) {
        this.sample = sample;
        this.seriesEffect = seriesEffect;
        this.theta = theta;
        Likelihood likelihood = new Likelihood(sample, theta[theta.length - 1] != 0);
        this.logLikelihood = likelihood.at(theta, sample.once());
        this.information = likelihood.information();
    }

    /**
     * Fits a sample.
     *
     * @param seriesEffect false to hold τ at 0, which takes the observations as independent
     * @return empty if the likelihood has no maximum, or the search does not converge on one
     */
    public static Optional<RandomInterceptFit> of(CensoredSample sample, boolean seriesEffect) {
        if (!sample.hasScatter()) {
            return Optional.empty();
        }
        double[] start = new double[sample.columns() + 2];
        start[sample.columns()] = 1 / sample.rootMeanSquare();
        Optional<RandomInterceptFit> independent = optimise(sample, false, start);
        if (!seriesEffect || independent.isEmpty()) {
            return independent;
        }
        return independent.get().withSeriesEffect();
    }

    /** Starts with the scatter divided equally between τ and σ. */
    private Optional<RandomInterceptFit> withSeriesEffect() {
        double[] start = Arrays.stream(theta).map(value -> value * Math.sqrt(2)).toArray();
        start[start.length - 1] = 1;
        return optimise(sample, true, start).map(fit -> {
            if (fit.logLikelihood < logLikelihood + NO_GAIN) {
                return new RandomInterceptFit(sample, true, theta);
            }
            return fit;
        });
    }

    /** The optimiser stops when it no longer gains. Newton's method then confirms that the point is a maximum. */
    private static Optional<RandomInterceptFit> optimise(CensoredSample sample, boolean seriesEffect, double[] start) {
        Likelihood likelihood = new Likelihood(sample, seriesEffect);
        return Maximum.byOptimiser(likelihood, sample.once(), start)
                .flatMap(found -> Maximum.byNewton(likelihood, sample.once(), found, FIT_TOLERANCE))
                .map(found -> new RandomInterceptFit(sample, seriesEffect, found));
    }

    public Parameters parameters() {
        return new Parameters(theta);
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    /** The standard error of a column's coefficient, from the observed information. */
    public double standardError(int column) {
        double precision = theta[sample.columns()];
        double[] slopes = new double[theta.length];
        slopes[column] = 1 / precision;
        slopes[sample.columns()] = -theta[column] / (precision * precision);
        return Math.sqrt(Maximum.dot(slopes, information.solve(slopes)));
    }

    /**
     * The fit to a resample. A series that is drawn twice counts as two series, each with an effect of its own.
     *
     * @param times how many times each series was drawn
     * @return empty if those series cannot determine the parameters
     */
    public Optional<Parameters> refit(int[] times) {
        return search(sample, times, theta).map(Parameters::new);
    }

    /**
     * Each series' log likelihood under a fit to the others. It is 0 for a series with no observation, and NaN where
     * the others cannot be fitted. More than {@link Regression#MOST_FOLDS} series are left out several at a time.
     */
    public double[] heldOutLogLikelihoods() {
        int[] present = IntStream.range(0, sample.series().length)
                .filter(j -> !sample.series()[j].isEmpty())
                .toArray();
        int folds = Math.min(present.length, Regression.MOST_FOLDS);
        double[] values = new double[sample.series().length];
        Likelihood likelihood = new Likelihood(sample, seriesEffect);
        for (int fold = 0; fold < folds; fold++) {
            int[] others = sample.once();
            for (int k = fold; k < present.length; k += folds) {
                others[present[k]] = 0;
            }
            Optional<double[]> fitted = search(sample, others, theta);
            for (int k = fold; k < present.length; k += folds) {
                int[] alone = new int[values.length];
                alone[present[k]] = 1;
                values[present[k]] =
                        fitted.map(found -> likelihood.at(found, alone)).orElse(Double.NaN);
            }
        }
        return values;
    }

    /** The fit with one more column, found from this one; empty if that column cannot be determined. */
    Optional<RandomInterceptFit> with(double[] column) {
        CensoredSample wider = sample.with(column);
        int added = sample.columns();
        double[] start = new double[theta.length + 1];
        System.arraycopy(theta, 0, start, 0, added);
        System.arraycopy(theta, added, start, added + 1, 2);
        return search(wider, wider.once(), start).map(found -> new RandomInterceptFit(wider, seriesEffect, found));
    }

    CensoredSample sample() {
        return sample;
    }

    private Optional<double[]> search(CensoredSample data, int[] times, double[] near) {
        if (!data.hasScatter(times)) {
            return Optional.empty();
        }
        double[] start = near.clone();
        if (seriesEffect) {
            start[start.length - 1] = Math.max(LEAST_START, Math.abs(start[start.length - 1]));
        }
        return Maximum.byNewton(new Likelihood(data, seriesEffect), times, start, REFIT_TOLERANCE);
    }
}
