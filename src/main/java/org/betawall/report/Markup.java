package org.betawall.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.regex.Pattern;

/** The only ways by which text reaches the page, so that whatever a user names a wall stays text. */
final class Markup {
    /** What XML has no place for, and so would spoil a saved figure. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

    private static final Pattern EQUALS = Pattern.compile("(β|φ|γg) = ");

    private Markup() {}

    /** For an element's content or a quoted attribute, letter for letter. */
    static String literal(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** For an element's content, with the subscript that Unicode lacks, and each symbol on one line with its value. */
    static String prose(String text) {
        return EQUALS.matcher(literal(text)).replaceAll("$1&nbsp;=&nbsp;").replace("γg", "γ<sub>g</sub>");
    }

    /** A JSON string that can neither end a script element nor open a comment in it. */
    static String json(String text) {
        char[] escaped =
                JsonStringEncoder.getInstance().quoteAsString(printable(text).replace('\n', ' '));
        return '"' + new String(escaped).replace("<", "\\u003c") + '"';
    }

    private static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
