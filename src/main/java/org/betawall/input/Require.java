package org.betawall.input;

/**
 * Checks on numbers that a user gave. Each takes the key under which the user gave the value, so that a refusal can
 * name it. The checks on a range never let NaN through.
 */
public final class Require {
    private Require() {}

    /**
     * Checks that a value is neither infinite nor NaN.
     *
     * @return the value
     * @throws ValueException if it is not finite
     */
    public static double finite(String key, double value) {
        return that(Double.isFinite(value), key, value, "a finite number");
    }

    /**
     * Checks that a value is finite and above 0.
     *
     * @return the value
     * @throws ValueException if it is not
     */
    public static double positive(String key, double value) {
        return that(value > 0 && Double.isFinite(value), key, value, "a number above 0");
    }

    /**
     * Checks that a value is finite and at least 0.
     *
     * @return the value
     * @throws ValueException if it is not
     */
    public static double notNegative(String key, double value) {
        return that(value >= 0 && Double.isFinite(value), key, value, "a number of 0 or more");
    }

    /**
     * Checks that a value lies from {@code least} to {@code most}, both included.
     *
     * @return the value
     * @throws ValueException if it does not
     */
    public static double between(String key, double value, double least, double most) {
        if (value >= least && value <= most) {
            return value;
        }
        throw new ValueException(key, value, "a number from " + Numbers.plain(least) + " to " + Numbers.plain(most));
    }

    /**
     * Checks a condition that the caller has worked out.
     *
     * @param holds whether the value is acceptable
     * @param expected what an acceptable value is, in words that follow "expected", such as "a number above 0"
     * @return the value
     * @throws ValueException if the condition does not hold
     */
    public static double that(boolean holds, String key, double value, String expected) {
        if (!holds) {
            throw new ValueException(key, value, expected);
        }
        return value;
    }
}
