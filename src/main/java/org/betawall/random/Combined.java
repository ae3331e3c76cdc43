package org.betawall.random;

import java.util.function.DoubleBinaryOperator;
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
        DoubleUnaryOperator score = mixture(xIsWider ? y : x, (total, part) -> wide.toNormal(total - part));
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
                (total, part) -> part == 0
                        ? Math.copySign(Double.POSITIVE_INFINITY, total)
                        : Math.signum(part) * wide.toNormal(total / part));
        return Tabulated.fromScores(
                score, x.fromNormal(0) * y.fromNormal(0), Math.max(xTerm, yTerm) + spread(x) * spread(y));
    }

    private static double spread(Distribution x) {
        return (x.fromNormal(1) - x.fromNormal(-1)) / 2;
    }

    /** Averages a conditional distribution over the narrower value, with which it varies slowly. */
    private static DoubleUnaryOperator mixture(Distribution narrow, DoubleBinaryOperator scoreGiven) {
        double[] values = new double[2 * SIDE + 1];
        double[] weights = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = narrow.fromNormal((i - SIDE) * STEP);
            weights[i] = StandardNormal.density((i - SIDE) * STEP) * STEP;
        }
        return total -> {
            double below = 0;
            double above = 0;
            for (int i = 0; i < values.length; i++) {
                double score = scoreGiven.applyAsDouble(total, values[i]);
                double tail = StandardNormal.cdf(-Math.abs(score));
                below += weights[i] * (score < 0 ? tail : 1 - tail);
                above += weights[i] * (score < 0 ? 1 - tail : tail);
            }
            return below < above ? StandardNormal.quantile(below) : -StandardNormal.quantile(above);
        };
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
