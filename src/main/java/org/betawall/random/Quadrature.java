package org.betawall.random;

import java.util.function.DoubleUnaryOperator;

/** Expectations over a standard normal score by the trapezoid rule, which converges very fast on smooth functions. */
final class Quadrature {
    private static final double STEP = 0.05;
    private static final int SIDE = 240;

    private Quadrature() {}

    static double expectation(DoubleUnaryOperator ofScore) {
        double sum = 0;
        for (int i = -SIDE; i <= SIDE; i++) {
            sum += StandardNormal.density(i * STEP) * ofScore.applyAsDouble(i * STEP);
        }
        return sum * STEP;
    }
}
