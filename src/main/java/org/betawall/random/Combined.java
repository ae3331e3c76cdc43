package org.betawall.random;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.betawall.formula.Node;

/** Distributions of sums, products and powers of independent values, by numerical integration. */
public final class Combined {
    private static final double STEP = 0.1;
    private static final int SIDE = 130;

    /** A value that must be positive is held above this, so that its logarithm exists. */
    private static final double TINY = 1e-100;

    private Combined() {}

    /** Returns the distribution of {@code factor * x + shift}. */
    public static Distribution affine(Distribution x, double factor, double shift) {
        if (x.isConstant() || factor == 0) {
            return new Constant(factor * x.fromNormal(0) + shift);
        }
        double sign = Math.signum(factor);
        return new Mapped(z -> factor * x.fromNormal(sign * z) + shift, y -> sign * x.toNormal((y - shift) / factor));
    }

    /** Returns the distribution of x raised to a power. A value of x below 1e-100 counts as 1e-100. */
    public static Distribution power(Distribution x, double power) {
        if (x.isConstant() || power == 0) {
            return new Constant(StrictMath.pow(Math.max(TINY, x.fromNormal(0)), power));
        }
        double sign = Math.signum(power);
        return new Mapped(
                z -> StrictMath.pow(Math.max(TINY, x.fromNormal(sign * z)), power),
                y -> y <= 0 ? Double.NEGATIVE_INFINITY : sign * x.toNormal(StrictMath.pow(y, 1 / power)));
    }

    /** Returns the distribution of the sum of two independent values. Tabulating it takes some milliseconds. */
    public static Distribution sum(Distribution x, Distribution y) {
        if (x.isConstant() || y.isConstant()) {
            return x.isConstant() ? affine(y, 1, x.fromNormal(0)) : affine(x, 1, y.fromNormal(0));
        }
        boolean xIsWider = spread(x) > spread(y);
        Distribution wide = xIsWider ? x : y;
        DoubleUnaryOperator score = mixture(xIsWider ? y : x, 1, (total, part, z) -> wide.toNormal(total - part));
        return Tabulated.fromScores(score, x.fromNormal(0) + y.fromNormal(0), spread(wide));
    }

    /**
     * Returns the distribution of the sum of two values that are correlated as in a {@link RandomVector}. The closer
     * the correlation, the longer it takes to tabulate.
     *
     * @throws org.betawall.input.InputException if their distributions cannot have this correlation
     */
    public static Distribution sum(Distribution x, Distribution y, Correlation correlation) {
        double[] row = Nataf.mixing(
                        List.of(correlation.first(), correlation.second()), List.of(x, y), List.of(correlation))
                .get(1);
        if (row.length == 0) {
            return sum(x, y);
        }
        boolean xIsWider = spread(x) > spread(y);
        Distribution wide = xIsWider ? x : y;
        // Given the narrow value's score z, the wide one's is normal with a mean of row[0] z and an sd of row[1].
        DoubleUnaryOperator score = mixture(
                xIsWider ? y : x,
                (int) Math.ceil(1 / Math.max(0.01, row[1])),
                (total, part, z) -> (wide.toNormal(total - part) - row[0] * z) / row[1]);
        return Tabulated.fromScores(score, x.fromNormal(0) + y.fromNormal(0), spread(wide));
    }

    /** Returns the distribution of the product of two independent values. Tabulating it takes some milliseconds. */
    public static Distribution product(Distribution x, Distribution y) {
        if (x.isConstant() || y.isConstant()) {
            return x.isConstant() ? affine(y, x.fromNormal(0), 0) : affine(x, y.fromNormal(0), 0);
        }
        double xTerm = spread(x) * Math.abs(y.fromNormal(0));
        double yTerm = spread(y) * Math.abs(x.fromNormal(0));
        Distribution wide = xTerm > yTerm ? x : y;
        DoubleUnaryOperator score = mixture(
                xTerm > yTerm ? y : x,
                1,
                (total, part, z) -> part == 0
                        ? Math.copySign(Double.POSITIVE_INFINITY, total)
                        : Math.signum(part) * wide.toNormal(total / part));
        return Tabulated.fromScores(
                score, x.fromNormal(0) * y.fromNormal(0), Math.max(xTerm, yTerm) + spread(x) * spread(y));
    }

    private static double spread(Distribution x) {
        return (x.fromNormal(1) - x.fromNormal(-1)) / 2;
    }

    /** Averages a conditional distribution over the narrower value, with which it varies slowly. */
    private static DoubleUnaryOperator mixture(Distribution narrow, int fineness, ScoreGiven scoreGiven) {
        int side = SIDE * fineness;
        double step = STEP / fineness;
        double[] values = new double[2 * side + 1];
        double[] weights = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = narrow.fromNormal((i - side) * step);
            weights[i] = StandardNormal.density((i - side) * step) * step;
        }
        return total -> {
            double below = 0;
            double above = 0;
            for (int i = 0; i < values.length; i++) {
                double score = scoreGiven.of(total, values[i], (i - side) * step);
                double tail = StandardNormal.cdf(-Math.abs(score));
                below += weights[i] * (score < 0 ? tail : 1 - tail);
                above += weights[i] * (score < 0 ? 1 - tail : tail);
            }
            return below < above ? StandardNormal.quantile(below) : -StandardNormal.quantile(above);
        };
    }

    /** The normal score of a total, given the narrow value and that value's own score. */
    private interface ScoreGiven {
        double of(double total, double part, double partScore);
    }

    private record Mapped(DoubleUnaryOperator value, DoubleUnaryOperator score) implements Distribution {
        @Override
        public double fromNormal(double z) {
            return value.applyAsDouble(z);
        }

        @Override
        public double toNormal(double x) {
            return score.applyAsDouble(x);
        }
    }

    /** Raises a node to a power, treating values that are not positive as {@link #power(Distribution, double)} does. */
    static Node power(Node x, double power) {
        return x.max(TINY).pow(power);
    }
}
