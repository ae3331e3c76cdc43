package org.betawall.column;

/**
 * Fused multiply-add, a b + c rounded once. Where the processor has none, {@link Math#fma} works in {@code BigDecimal} and
 * is thousands of times slower, so the same bits are had here from ordinary arithmetic (Boldo and Melquiond 2008).
 */
final class Fma {
    static final boolean IN_HARDWARE = isFast();

    /** Splits a double into two halves whose products are exact (Dekker 1971). */
    private static final double SPLITTER = 0x1p27 + 1;

    /** Below this, the part of a product that rounding loses may underflow. */
    private static final double SMALLEST_PRODUCT = 0x1p-900;

    /** The bits of a double that a float has no room for, and their value halfway between two floats. */
    private static final long BEYOND_FLOAT = (1L << 29) - 1;

    private static final long HALFWAY = 1L << 28;

    private Fma() {}

    static float fma(float a, float b, float c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : emulated(a, b, c);
    }

    static double fma(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : emulated(a, b, c);
    }

    /** The product is exact in a double. Rounding the sum twice errs only from a tie, or among the subnormal floats. */
    static float emulated(float a, float b, float c) {
        double product = (double) a * b;
        double sum = product + c;
        if ((Double.doubleToRawLongBits(sum) & BEYOND_FLOAT) == HALFWAY || Math.abs(sum) < Float.MIN_NORMAL) {
            return (float) sumToOdd(product, c);
        }
        return (float) sum;
    }

    /** In a polynomial the product is mostly so small beside the sum that its own rounding cannot change the result. */
    static double emulated(double a, double b, double c) {
        double product = a * b;
        double sum = product + c;
        double doubt =
                (Math.abs(error(product, c, sum)) + Math.abs(product) * 0x1p-53) * (1 + 0x1p-40) + SMALLEST_PRODUCT;
        return sum + doubt == sum - doubt ? sum : exactly(a, b, c);
    }

    private static double exactly(double a, double b, double c) {
        double product = a * b;
        double aHigh = high(a);
        double bHigh = high(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        double productError = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
        double sum = product + c;
        double sumError = error(product, c, sum);
        double rest = sumError + productError;
        // Only a rest of very few bits can leave the result halfway between two doubles.
        if ((int) Double.doubleToRawLongBits(rest) == 0) {
            rest = sumToOdd(sumError, productError);
        }
        double result = sum + rest;
        return Math.abs(product) >= SMALLEST_PRODUCT && Math.abs(result) <= Double.MAX_VALUE
                ? result
                : atTheEdge(a, b, c);
    }

    private static double atTheEdge(double a, double b, double c) {
        boolean productIsExact = a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b);
        return productIsExact ? a * b + c : Math.fma(a, b, c);
    }

    private static double high(double x) {
        double scaled = SPLITTER * x;
        return scaled - (scaled - x);
    }

    /** What rounding lost from the sum of x and y. */
    private static double error(double x, double y, double sum) {
        double fromY = sum - x;
        return (x - (sum - fromY)) + (y - fromY);
    }

    /** The sum, with its last bit set if it is inexact, so that a second rounding is never misled by a tie. */
    private static double sumToOdd(double x, double y) {
        double sum = x + y;
        double lost = error(x, y, sum);
        if (lost == 0 || (Double.doubleToRawLongBits(sum) & 1) != 0) {
            return sum;
        }
        return lost > 0 ? Math.nextUp(sum) : Math.nextDown(sum);
    }

    /**
     * Asking the JVM for its flags would add tens of milliseconds to every start, so a few calls are timed. The instruction
     * takes some 30 ns even in the interpreter, and {@code BigDecimal} several microseconds on operands so far apart.
     */
    private static boolean isFast() {
        double x = 0.7;
        for (int attempt = 0; attempt < 8; attempt++) {
            long start = System.nanoTime();
            for (int call = 0; call < 8; call++) {
                x = Math.fma(x, 0.9, 1e-200);
            }
            if (System.nanoTime() - start < 8_000 && x > 0) {
                return true;
            }
        }
        return false;
    }
}
