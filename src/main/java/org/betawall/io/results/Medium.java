package org.betawall.io.results;

import java.util.function.Function;
import org.betawall.input.Numbers;
import org.betawall.io.Column;

/**
 * Where a reader sees a table. Each table is defined once, and asks the medium for the little that differs: the terminal
 * spells symbols out in ASCII, and the report has Greek letters and capitals.
 */
public enum Medium {
    TERMINAL,
    REPORT;

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** Returns the one of the two that belongs in this medium. */
    public <T> T pick(T onTerminal, T inReport) {
        return this == TERMINAL ? onTerminal : inReport;
    }

    /** A heading of plain lower-case words, which the report starts with a capital. */
    public String heading(String words) {
        return pick(words, Character.toUpperCase(words.charAt(0)) + words.substring(1));
    }

    public String beta() {
        return pick("beta", "β");
    }

    public String phi() {
        return pick("phi", "φ");
    }

    public String gammaG() {
        return pick("gamma_g", "γg");
    }

    /** Writes a probability to three digits: 3.17e-5 on the terminal, and 3.17 × 10⁻⁵ in the report. */
    public String probability(double value) {
        String digits = Numbers.significant(value, 3);
        if (value < 1 && digits.equals("1")) {
            return "over 0.999";
        }
        if (this == TERMINAL) {
            return Numbers.scientific(value, 3);
        }
        int exponent = digits.indexOf("e-");
        if (exponent < 0) {
            return digits;
        }
        StringBuilder text = new StringBuilder(digits.substring(0, exponent)).append(" × 10⁻");
        digits.substring(exponent + 2).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    /** A column of numbers mixed with words, such as "1.2 to 1.4". It is set left on the terminal and right in the report. */
    public <T> Column<T> worded(String name, Function<T, String> cell) {
        return new Column<>(name, this == REPORT, cell);
    }
}
