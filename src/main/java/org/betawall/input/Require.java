package org.betawall.input;

/** Checks on numbers, none of which lets NaN through. Each returns the value, or throws a {@link ValueException}. */
public final class Require {
    private Require() {}

    public static double finite(String key, double value) {
        return that(Double.isFinite(value), key, value, "a finite number");
    }

    public static double positive(String key, double value) {
        return that(value > 0 && Double.isFinite(value), key, value, "a number above 0");
    }

    public static double notNegative(String key, double value) {
        return that(value >= 0 && Double.isFinite(value), key, value, "a number of 0 or more");
    }

    public static double between(String key, double value, double least, double most) {
        if (value >= least && value <= most) {
            return value;
        }
        throw new ValueException(key, value, "a number from " + Numbers.plain(least) + " to " + Numbers.plain(most));
    }

    public static double that(boolean holds, String key, double value, String expected) {
        if (!holds) {
            throw new ValueException(key, value, expected);
        }
        return value;
    }
}
