package org.betawall.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.betawall.input.InputException;
import org.betawall.random.Distribution;
import org.betawall.random.Family;
import org.betawall.random.Gev;
import org.betawall.random.Shifted;
import org.betawall.random.Variable;

/**
 * A distribution fitted to measurements, and how well it fits them.
 *
 * @param variable the fitted variable
 * @param count the number of measurements
 * @param test Anderson and Darling's test of the fit, which allows for the parameters having been fitted
 */
public record FamilyFit(Variable variable, int count, AndersonDarling test) {
    private static final int TRIALS = 999;

    /** The statistic's distribution has all but settled at this size, so larger samples are simulated at it. */
    private static final int LARGEST_TRIAL = 200;

    private static final double EULER = 0.5772156649015329;

    /**
     * Fits by the sample's mean and standard deviation.
     *
     * @param family gives the variable that has some moments
     * @throws InputException if it refuses those of the sample
     */
    public static FamilyFit byMoments(double[] values, Function<Moments, Variable> family) {
        return tested(values, sample -> family.apply(Moments.of(sample)));
    }

    /** Fits a normal distribution by the sample's mean and standard deviation. */
    public static FamilyFit normal(double[] values) {
        Moments moments = Moments.of(values);
        return new FamilyFit(
                Variable.Moments.of(Family.NORMAL, moments.mean(), moments.sd()),
                values.length,
                AndersonDarling.of(values));
    }

    /**
     * Fits a lognormal distribution on the logarithms, as a model error is fitted.
     *
     * @param shift where the distribution starts, which is below every value
     */
    public static FamilyFit lognormal(double[] values, double shift) {
        double[] logarithms = Arrays.stream(values)
                .map(value -> StrictMath.log(value - shift))
                .toArray();
        Moments moments = Moments.of(logarithms).lognormal();
        Variable variable = Variable.Moments.of(Family.LOGNORMAL, moments.mean(), moments.sd());
        if (shift != 0) {
            variable = new Shifted(
                    Family.LOGNORMAL,
                    moments.mean() + shift,
                    moments.sd(),
                    shift,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY);
        }
        return new FamilyFit(variable, values.length, AndersonDarling.of(logarithms));
    }

    /**
     * Fits the generalised extreme value distribution by L-moments (Hosking, Wallis and Wood 1985).
     *
     * @throws InputException if the values are more skewed than any that {@link Gev} accepts
     */
    public static FamilyFit gev(double[] values) {
        return tested(values, FamilyFit::byLMoments);
    }

    private static Variable byLMoments(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int n = sorted.length;
        double[] b = new double[3];
        for (int i = 0; i < n; i++) {
            b[0] += sorted[i] / n;
            b[1] += sorted[i] / n * i / (n - 1);
            b[2] += sorted[i] / n * i / (n - 1) * (i - 1) / (n - 2);
        }
        double second = 2 * b[1] - b[0];
        DoubleUnaryOperator misfit = shape -> growth(3, shape) / growth(2, shape) - (3 * b[2] - b[0]) / second;
        if (!(misfit.applyAsDouble(-2) < 0 && misfit.applyAsDouble(0.99) > 0)) {
            throw new InputException("the values are too skewed for a gev distribution; expected another family");
        }
        double shape = new BrentSolver(1e-12).solve(200, misfit::applyAsDouble, -2, 0.99);
        double gamma = Gamma.value(1 - shape);
        double scale = second / (gamma * growth(2, shape));
        double location = b[0] - scale * (Math.abs(shape) < 1e-8 ? EULER : (gamma - 1) / shape);
        return new Gev(location, scale, shape, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns (base^shape − 1) / shape, and its limit at a shape of 0. */
    private static double growth(double base, double shape) {
        return shape == 0 ? StrictMath.log(base) : StrictMath.expm1(shape * StrictMath.log(base)) / shape;
    }

    /** Finds p by fitting again to samples of the fitted distribution, always the same ones. */
    private static FamilyFit tested(double[] values, Function<double[], Variable> fitter) {
        Variable variable = fitter.apply(values);
        if (values.length < AndersonDarling.FEWEST) {
            return new FamilyFit(variable, values.length, new AndersonDarling(Double.NaN, Double.NaN));
        }
        Distribution fitted = variable.distribution();
        double statistic = AndersonDarling.statistic(values, fitted::toNormal);
        UniformRandomProvider random = new SplitMix64(1L);
        double[] sample = new double[Math.min(values.length, LARGEST_TRIAL)];
        int asPoor = 1;
        for (int trial = 0; trial < TRIALS; trial++) {
            Arrays.setAll(sample, i -> fitted.quantile(random.nextDouble()));
            asPoor += refitted(sample, fitter) >= statistic ? 1 : 0;
        }
        return new FamilyFit(variable, values.length, new AndersonDarling(statistic, asPoor / (TRIALS + 1.0)));
    }

    private static double refitted(double[] sample, Function<double[], Variable> fitter) {
        try {
            return AndersonDarling.statistic(sample, fitter.apply(sample).distribution()::toNormal);
        } catch (InputException fitsNoMember) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
