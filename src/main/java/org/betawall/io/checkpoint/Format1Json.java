package org.betawall.io.checkpoint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import org.betawall.input.Words;

/** The text whose hash is the fingerprint of format 1, to the byte. It never changes, so it shares no code with the results. */
final class Format1Json {
    private static final int DIGITS = 9;
    private static final String ESCAPED = "\"\\\b\t\n\f\r";
    private static final String ESCAPES = "\"\\btnfr";

    private final Consumer<String> out;

    private Format1Json(Consumer<String> out) {
        this.out = out;
    }

    static String of(Object value) {
        StringBuilder text = new StringBuilder();
        write(value, text::append);
        return text.toString();
    }

    /** Writes text, a number, a boolean, an enum constant, or maps and iterables of them. */
    static void write(Object value, Consumer<String> out) {
        new Format1Json(out).value(value, 1);
        out.accept("\n");
    }

    private void value(Object value, int depth) {
        if (value instanceof Map<?, ?> map) {
            entries("{", map.entrySet(), "}", depth, depth <= 2);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            out.accept(quoted(entry.getKey().toString()) + ":");
            value(entry.getValue(), depth);
        } else if (value instanceof Iterable<?> items) {
            entries("[", items, "]", depth, depth <= 3);
        } else if (value instanceof Double number) {
            out.accept(Double.isFinite(number) ? digits(number) : "null");
        } else if (value instanceof Number || value instanceof Boolean) {
            out.accept(value.toString());
        } else {
            out.accept(quoted(value instanceof Enum<?> constant ? Words.of(constant) : value.toString()));
        }
    }

    private void entries(String opening, Iterable<?> items, String closing, int depth, boolean onLines) {
        String line = onLines ? "\n" + "  ".repeat(depth) : "";
        String separator = "";
        out.accept(opening);
        for (Object item : items) {
            out.accept(separator + line);
            value(item, depth + 1);
            separator = ",";
        }
        out.accept(onLines && !separator.isEmpty() ? "\n" + "  ".repeat(depth - 1) + closing : closing);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (ESCAPED.indexOf(c) >= 0) {
                quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
            } else if (c < ' ') {
                quoted.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    private static String digits(double value) {
        if (value == 0) {
            return "0";
        }
        int decimals = DIGITS - 1 - (int) Math.floor(StrictMath.log10(Math.abs(value)));
        BigDecimal rounded = decimals >= 0 && decimals <= 22
                ? BigDecimal.valueOf((long) Math.rint(value * StrictMath.pow(10, decimals)), decimals)
                : new BigDecimal(value).round(new MathContext(DIGITS, RoundingMode.HALF_EVEN));
        BigDecimal shortest = rounded.stripTrailingZeros();
        int exponent = shortest.precision() - 1 - shortest.scale();
        return exponent < -4 || exponent > 14
                ? shortest.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
                : shortest.toPlainString();
    }
}
