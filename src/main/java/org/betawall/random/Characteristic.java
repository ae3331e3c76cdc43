package org.betawall.random;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.betawall.input.Numbers;
import org.betawall.input.Require;
import org.betawall.input.ValueException;

/**
 * A variable with a characteristic value, to which a code applies its partial factor.
 *
 * @param variable the variable, whose distribution this leaves as it is
 * @param value the characteristic value
 * @param fractile the probability that the variable lies below that value
 * @param given which of the two the user gave
 */
public record Characteristic(Variable variable, double value, double fractile, Given given) implements Variable {
    private static final int MOST_STEPS = 400;

    /** What was stated of a characteristic value. */
    public enum Given {
        /** The value, beside a whole distribution. */
        VALUE,
        /** The fractile, beside a whole distribution. */
        FRACTILE,
        /** Both, in place of the mean. */
        BOTH
    }

    /**
     * Returns a variable with this characteristic value.
     *
     * @throws ValueException if the value is not finite
     */
    public static Characteristic ofValue(Variable variable, double value) {
        double fractile = variable.distribution().cdf(Require.finite("characteristic", value));
        return new Characteristic(variable, value, fractile, Given.VALUE);
    }

    /**
     * Returns a variable whose characteristic value is this fractile of it.
     *
     * @throws ValueException unless the fractile is above 0 and below 1
     */
    public static Characteristic ofFractile(Variable variable, double fractile) {
        return new Characteristic(
                variable, variable.distribution().quantile(checked(fractile)), fractile, Given.FRACTILE);
    }

    /**
     * Finds the mean that makes a value this fractile of a variable, after any truncation. Where several means do so,
     * it takes the first that a search from the value meets.
     *
     * @param ofMean gives the variable that has a mean, and throws a {@link ValueException} if there is none
     * @throws ValueException if the fractile is not above 0 and below 1, or no mean gives it
     */
    public static Characteristic inPlaceOfMean(
            DoubleFunction<? extends Variable> ofMean, double value, double fractile) {
        double score = StandardNormal.quantile(checked(fractile));
        double start = possibleMean(ofMean, Require.finite("characteristic", value));
        Distribution first = ofMean.apply(start).distribution();
        if (first.isConstant()) {
            return new Characteristic(ofMean.apply(value), value, fractile, Given.BOTH);
        }
        // This rises with the mean, and is held finite for the solver.
        DoubleUnaryOperator excess = mean -> {
            try {
                return score
                        - Math.max(
                                -40,
                                Math.min(40, ofMean.apply(mean).distribution().toNormal(value)));
            } catch (ValueException noSuchVariable) {
                return Double.NaN;
            }
        };
        double spread = (first.fromNormal(1) - first.fromNormal(-1)) / 2;
        double mean = root(excess, start, spread);
        if (!(Math.abs(excess.applyAsDouble(mean)) < 1e-6)) {
            throw new ValueException(
                    "characteristic",
                    "no mean makes " + Numbers.plain(value) + " the fractile " + Numbers.plain(fractile)
                            + " of this distribution; expected a smaller spread, or a value further from its bounds");
        }
        return new Characteristic(ofMean.apply(mean), value, fractile, Given.BOTH);
    }

    /** Returns the value if it can be the mean, or else the nearest that can, since a bound may leave no room for the spread. */
    private static double possibleMean(DoubleFunction<? extends Variable> ofMean, double value) {
        double size = value == 0 ? 1 : Math.abs(value);
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        DoubleStream.iterate(size / 1000, step -> step < 1000 * size, step -> 1.2 * step)
                                .flatMap(step -> DoubleStream.of(step, -step)))
                .map(step -> value + step)
                .filter(mean -> exists(ofMean, mean))
                .findFirst()
                .orElse(value);
    }

    private static boolean exists(DoubleFunction<? extends Variable> ofMean, double mean) {
        try {
            return Double.isFinite(ofMean.apply(mean).distribution().fromNormal(0));
        } catch (ValueException noSuchVariable) {
            return false;
        }
    }

    /** Walks towards the root of a rising function in growing steps, and shortens any that leaves its domain. */
    private static double root(DoubleUnaryOperator rising, double start, double spread) {
        double last = start;
        double sign = Math.signum(rising.applyAsDouble(start));
        double step = -sign * spread / 4;
        for (int i = 0; i < MOST_STEPS && last + step != last; i++) {
            double next = rising.applyAsDouble(last + step);
            if (Double.isNaN(next)) {
                step /= 2;
            } else if (Math.signum(next) == sign) {
                last += step;
                step *= 1.2;
            } else {
                return new BrentSolver(1e-15, 1e-14 * spread, 0)
                        .solve(1000, rising::applyAsDouble, Math.min(last, last + step), Math.max(last, last + step));
            }
        }
        return last;
    }

    private static double checked(double fractile) {
        return Require.that(
                fractile > 0 && fractile < 1,
                "fractile",
                fractile,
                "a probability above 0 and below 1, such as 0.05 for 5%");
    }

    @Override
    public Distribution distribution() {
        return new WithCharacteristic(WithCharacteristic.plain(variable.distribution()), value);
    }
}
