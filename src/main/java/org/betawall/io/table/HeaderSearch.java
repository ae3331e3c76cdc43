package org.betawall.io.table;

import java.util.function.ToIntFunction;

/**
 * Tells a header from a title: it is the first of the leading rows that names the most known columns.
 *
 * @param known counts the known columns that a row names
 * @param expected what a header looks like, for the refusal of a file without one
 */
public record HeaderSearch(ToIntFunction<Row> known, String expected) {
    /** A row with a lower score may be a title or a summary, so it yields to any that reaches this one. */
    static final int CONVINCING = 4;

    private static final int LEAST_KNOWN = 2;

    /** Above 0 for a row that could be the header, and the higher the likelier. */
    int score(Row row) {
        int count = known.applyAsInt(row);
        return count < LEAST_KNOWN ? 0 : count;
    }

    String notFound() {
        return "found no header in the first " + Table.MOST_TITLE_ROWS + " rows; expected " + expected;
    }
}
