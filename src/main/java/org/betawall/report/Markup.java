package org.betawall.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.regex.Pattern;

/** Escapes text for the page. All text passes through here, so that a name that a user gives never becomes markup. */
final class Markup {
    /** XML forbids these characters, so they would spoil a figure that is saved as SVG. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

    private static final Pattern EQUALS = Pattern.compile("(β|φ|γg) = ");

    private Markup() {}

    /** Escapes text for an element's content or a quoted attribute, and changes nothing else. */
    static String literal(String text) {
        return exact(printable(text));
    }

    /** The same, but tabs stay too, so that the text can be saved as the file that it came from. */
    static String exact(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Escapes text for an element's content, lowers the g of γg, and keeps each symbol on one line with its value. */
    static String prose(String text) {
        return EQUALS.matcher(literal(text)).replaceAll("$1&nbsp;=&nbsp;").replace("γg", "γ<sub>g</sub>");
    }

    /** Quotes text as a JSON string that can neither end a script element nor open a comment in it. */
    static String json(String text) {
        char[] escaped =
                JsonStringEncoder.getInstance().quoteAsString(printable(text).replace('\n', ' '));
        return '"' + new String(escaped).replace("<", "\\u003c") + '"';
    }

    private static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
