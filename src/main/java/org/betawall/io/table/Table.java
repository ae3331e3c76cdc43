package org.betawall.io.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** A header and the rows below it. Rows are parsed as they are asked for, and never all held. */
public interface Table {
    /** As many as a spreadsheet has. */
    int MOST_ROWS = 1 << 20;

    int MOST_COLUMNS = 1000;

    /** How far down the header may be, in rows that are not empty. */
    int MOST_TITLE_ROWS = 100;

    /** The row that names the most known columns. The rows next to it may hold more of the headings. */
    Row header();

    /** The rows above the header that are not empty, in the file's order. Their numbers mean nothing. */
    List<Row> above();

    /** What the user should know of how the file was read, given which of its columns are read. */
    List<String> notes(IntPredicate isRead);

    /** Refuses a row whose cells may have slipped from under their headings, which only happens in text. */
    default void requireAligned(Row row, Row headings) {}

    /** Hands over each row below the header that is not empty, until the reader returns false. May be called again. */
    void scan(Predicate<Row> reader);

    /** Where a row is, to lead a message. */
    String place(int row);

    /** Whether commas part the cells, which speaks for a decimal point. */
    boolean commaSeparated();

    default String place(int row, int column) {
        return place(row) + ", column " + letter(column);
    }

    /** A column's name in a spreadsheet: 0 is A. */
    static String letter(int column) {
        int letters = 'Z' - 'A' + 1;
        String last = String.valueOf((char) ('A' + column % letters));
        return column < letters ? last : letter(column / letters - 1) + last;
    }

    /** The row, if it is within the limit on columns. */
    default Row bounded(Row row) {
        if (row.width() > MOST_COLUMNS) {
            throw TableException.pastLimit(place(row.number()), "columns", MOST_COLUMNS);
        }
        return row;
    }
}
