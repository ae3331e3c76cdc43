package org.betawall.random;

import java.util.List;
import org.betawall.input.InputException;
import org.betawall.input.Numbers;
import org.betawall.input.Require;

/** A random value as a user describes it. Values of this type are checked, and compare by content. */
public sealed interface Variable {
    /** Works the distribution out, which for a ratio, a gamma or a product takes some milliseconds. */
    Distribution distribution();

    /** A family's member by its mean and coefficient of variation; the spread is {@code cov} times |mean|. */
    static Moments of(Family family, double mean, double cov) {
        return Moments.of(family, mean, Require.notNegative("cov", cov) * Math.abs(Require.finite("mean", mean)));
    }

    static Moments constant(double value) {
        return Moments.of(Family.NORMAL, value, 0);
    }

    static Moments uniform(double lower, double upper) {
        Require.finite("lower", lower);
        Require.that(Require.finite("upper", upper) >= lower, "upper", upper, "at least " + Numbers.plain(lower));
        return Moments.of(Family.UNIFORM, (lower + upper) / 2, (upper - lower) / Math.sqrt(12));
    }

    /**
     * A family's member, truncated where a bound is finite.
     *
     * @param mean before truncation, as is {@code sd}
     */
    record Moments(Family family, double mean, double sd, double lower, double upper) implements Variable {
        public Moments {
            family.check(mean, sd);
            Require.that(lower < Double.POSITIVE_INFINITY, "lower", lower, "a finite number");
            Require.that(upper > lower, "upper", upper, "a number above the lower bound");
            if (sd == 0) {
                Require.that(mean >= lower && mean <= upper, "mean", mean, "a constant within its bounds");
            }
        }

        public static Moments of(Family family, double mean, double sd) {
            return new Moments(family, mean, sd, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }

        public double cov() {
            return sd == 0 ? 0 : sd / Math.abs(mean);
        }

        public boolean isTruncated() {
            return Double.isFinite(lower) || Double.isFinite(upper);
        }

        @Override
        public Distribution distribution() {
            Distribution whole = family.of(mean, sd);
            return isTruncated() && sd > 0 ? new Truncated(whole, lower, upper) : whole;
        }
    }

    /** The ratio of two correlated normal values, truncated where a bound is finite. */
    record Ratio(
            double numeratorMean,
            double numeratorSd,
            double denominatorMean,
            double denominatorSd,
            double correlation,
            double lower,
            double upper)
            implements Variable {
        public Ratio {
            Require.finite("numerator", numeratorMean);
            Require.notNegative("numerator", numeratorSd);
            Require.that(
                    Math.abs(Require.finite("denominator", denominatorMean)) > 0,
                    "denominator",
                    0,
                    "a mean other than 0");
            Require.notNegative("denominator", denominatorSd);
            Require.that(Math.abs(correlation) < 1, "correlation", correlation, "a number above -1 and below 1");
            Require.that(upper > lower, "upper", upper, "a number above the lower bound");
        }

        public static Ratio of(
                double numeratorMean,
                double numeratorSd,
                double denominatorMean,
                double denominatorSd,
                double correlation) {
            return new Ratio(
                    numeratorMean,
                    numeratorSd,
                    denominatorMean,
                    denominatorSd,
                    correlation,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY);
        }

        @Override
        public Distribution distribution() {
            if (denominatorSd == 0 || (numeratorSd == 0 && numeratorMean == 0)) {
                double sd = numeratorSd / Math.abs(denominatorMean);
                return new Moments(Family.NORMAL, numeratorMean / denominatorMean, sd, lower, upper).distribution();
            }
            Distribution whole = new NormalRatio(this);
            return Double.isFinite(lower) || Double.isFinite(upper) ? new Truncated(whole, lower, upper) : whole;
        }
    }

    /** A product of independent factors, such as a wind speed squared times a pressure coefficient. */
    record Factors(List<Factor> factors) implements Variable {
        public Factors {
            factors = List.copyOf(factors);
            if (factors.isEmpty()) {
                throw new InputException("the product is empty; expected at least one factor");
            }
        }

        @Override
        public Distribution distribution() {
            return new Product(factors);
        }
    }

    /** A variable to a power. Under any power but 1 it must be all but surely positive, and a value that is not counts as barely so. */
    record Factor(Variable variable, double power) {
        public Factor {
            Require.between("power", power, -3, 3);
            Require.that(
                    power == 1 || variable.distribution().quantile(1e-3) > 0,
                    "power",
                    power,
                    "1, since the factor is not positive more than once in a thousand times");
        }
    }
}
