package org.betawall.io.output;

import java.util.function.UnaryOperator;

/** Escapes the texts of a table, and remembers the latest of each column, since most repeat that of the row above. */
public final class Escapes {
    private final UnaryOperator<String> escape;
    private final String[] texts;
    private final String[] escaped;

    public Escapes(int columns, UnaryOperator<String> escape) {
        this.escape = escape;
        this.texts = new String[columns];
        this.escaped = new String[columns];
    }

    public String of(int column, String text) {
        if (column >= texts.length) {
            return escape.apply(text);
        }
        if (!text.equals(texts[column])) {
            texts[column] = text;
            escaped[column] = escape.apply(text);
        }
        return escaped[column];
    }
}
