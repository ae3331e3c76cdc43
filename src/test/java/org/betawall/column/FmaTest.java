package org.betawall.column;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;

/** {@link Math#fma} is the reference, in hardware or not. */
class FmaTest {
    private static final int TRIALS = Fma.IN_HARDWARE ? 2_000_000 : 20_000;
    private static final double[] EDGES = {
        0,
        -0.0,
        1,
        -1,
        0.1,
        3,
        1e-160,
        1e160,
        1e-25,
        1e25,
        Float.MIN_VALUE,
        Float.MIN_NORMAL,
        -Float.MAX_VALUE,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN
    };

    private final UniformRandomProvider random = new SplitMix64(1L);

    @Test
    void theEdgesOfTheRangeGiveTheSameBits() {
        for (double a : EDGES) {
            for (double b : EDGES) {
                for (double c : EDGES) {
                    compare(a, b, c);
                }
            }
        }
    }

    @Test
    void sumsNearATieGiveTheSameBits() {
        for (int i = 0; i < TRIALS; i++) {
            double a = sparse();
            double b = sparse();
            compare(a, b, Math.scalb(sparse(), random.nextInt(-110, 60)));
            compare(a, b, -a * b);
            compare(Math.scalb(a, -70), Math.scalb(b, -70), Math.scalb(sparse(), -135));
        }
    }

    @Test
    void ordinaryValuesGiveTheSameBits() {
        for (int i = 0; i < TRIALS; i++) {
            compare(
                    random.nextDouble(-4, 4),
                    random.nextDouble(-4, 4),
                    Math.scalb(random.nextDouble(-1, 1), random.nextInt(-60, 60)));
        }
    }

    /** Values of two or three bits have products that fall on ties, or just beside them. */
    private double sparse() {
        double value = 1 + Math.scalb(random.nextBoolean() ? 1.0 : -1.0, -random.nextInt(1, 53));
        return (value + Math.scalb((double) random.nextInt(2), -random.nextInt(1, 53)))
                * (random.nextBoolean() ? 1 : -1);
    }

    private static void compare(double a, double b, double c) {
        float x = (float) a;
        float y = (float) b;
        float z = (float) c;
        if (Double.compare(Fma.emulated(a, b, c), Math.fma(a, b, c)) != 0
                || Float.compare(Fma.emulated(x, y, z), Math.fma(x, y, z)) != 0) {
            throw new AssertionError(
                    "differs for " + Double.toHexString(a) + " " + Double.toHexString(b) + " " + Double.toHexString(c));
        }
    }
}
