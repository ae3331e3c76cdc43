package org.betawall.io.table;

import java.text.Normalizer;

/** What one cell holds. The text has no spaces round it, and is empty for an empty cell. */
public record Cell(Kind kind, String text) {
    static final Cell EMPTY = new Cell(Kind.TEXT, "");

    private static final int MOST_SHOWN = 60;

    /** How far a cell's text can be trusted. */
    public enum Kind {
        /** As typed, so that a number in it follows the writer's locale. */
        TEXT,
        /** A workbook's own number, with a decimal point and no grouping. */
        NUMBER,
        /** No value, such as an error; the text says what is there and what to do. */
        FAULT
    }

    static Cell typed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        // An accent may be stored apart from its letter, and the same id must not pass for two.
        return start == end
                ? EMPTY
                : new Cell(Kind.TEXT, Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC));
    }

    /** Text cut down to fit one line of a message. */
    public static String brief(String text) {
        String start = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
        return start.replaceAll("\\p{Cntrl}", " ");
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Pasted text brings no-break and zero-width spaces, which {@code String.strip} leaves. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
