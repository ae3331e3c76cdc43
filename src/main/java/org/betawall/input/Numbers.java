package org.betawall.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/** Writes numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private static final int MOST_FAST_DIGITS = 9;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;
    private static final int LARGEST_PLAIN_EXPONENT = 14;
    private static final double[] TENS = new double[23];

    static {
        TENS[0] = 1;
        for (int i = 1; i < TENS.length; i++) {
            TENS[i] = 10 * TENS[i - 1];
        }
    }

    private Numbers() {}

    /**
     * Writes a number with a fixed count of decimals, such as {@code 2.140}.
     *
     * @param decimals from 0 to 22
     * @return the text, which is empty if the value is not finite
     */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "";
        }
        double scaled = Math.rint(value * TENS[decimals]);
        return Math.abs(scaled) < 1e15
                ? pointed((long) scaled, decimals)
                : new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    /**
     * Writes a number without trailing zeros, such as {@code 0.0162}. Below 1e-4 and from 1e15 it has an exponent, as
     * in {@code 3.17e-5}.
     *
     * @param digits the most significant digits to keep, from 1 to 18
     * @return the text, which is empty if the value is not finite
     */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (value == 0) {
            return "0";
        }
        long mantissa;
        int decimals = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (digits <= MOST_FAST_DIGITS && decimals >= 0 && decimals < TENS.length) {
            mantissa = (long) Math.rint(value * TENS[decimals]);
        } else {
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
            mantissa = rounded.unscaledValue().longValueExact();
            decimals = rounded.scale();
        }
        while (mantissa % 10 == 0) {
            mantissa /= 10;
            decimals--;
        }
        int length = length(mantissa);
        int exponent = length - 1 - decimals;
        if (exponent < SMALLEST_PLAIN_EXPONENT || exponent > LARGEST_PLAIN_EXPONENT) {
            return pointed(mantissa, length - 1) + "e" + exponent;
        }
        return decimals < 0 ? mantissa + "0".repeat(-decimals) : pointed(mantissa, decimals);
    }

    /**
     * Writes a number with an exponent and a fixed count of digits, such as {@code 3.10e-2}, so that a column lines up.
     *
     * @param digits the count of significant digits, 1 or more
     * @return the text, which is {@code 0} for zero and empty if the value is not finite
     */
    public static String scientific(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return significant(value, digits);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - 1 - rounded.scale();
        return rounded.movePointLeft(exponent)
                        .setScale(digits - 1, RoundingMode.UNNECESSARY)
                        .toPlainString() + "e" + exponent;
    }

    /** Writes a number as a user would have typed it, to at most 12 digits. NaN and the infinities are spelt out. */
    public static String plain(double value) {
        return Double.isFinite(value) ? significant(value, 12) : Double.toString(value);
    }

    /** Writes a whole number with commas between its thousands, such as {@code 1,048,576}. */
    public static String grouped(long value) {
        StringBuilder text = new StringBuilder(Long.toString(value));
        for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Writes the digits from the last to the first, straight into their places, since a large run writes millions of numbers. */
    private static String pointed(long mantissa, int decimals) {
        int digits = Math.max(length(mantissa), decimals + 1);
        byte[] text = new byte[digits + (decimals > 0 ? 1 : 0) + (mantissa < 0 ? 1 : 0)];
        text[0] = '-';
        int at = text.length;
        long rest = Math.abs(mantissa);
        for (int place = 0; place < digits; place++, rest /= 10) {
            if (place == decimals && decimals > 0) {
                text[--at] = '.';
            }
            text[--at] = (byte) ('0' + rest % 10);
        }
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    /** The count of digits in a whole number below 10^18. */
    private static int length(long whole) {
        int length = 1;
        for (long power = 10; power <= Math.abs(whole); power *= 10) {
            length++;
        }
        return length;
    }
}
