package org.betawall.io.table;

import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.CellAddress;

/** A header and the rows below it. Rows are parsed as they are asked for, and never all held. */
public sealed interface Table permits DelimitedTable, SheetTable {
    /** As many as a spreadsheet has. */
    int MOST_ROWS = 1 << 20;

    int MOST_COLUMNS = 1000;

    /** How far down the header may be, in rows that are not empty. */
    int MOST_TITLE_ROWS = 100;

    Row header();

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
        return CellAddress.convertNumToColString(column);
    }

    /** The row, if it is within the limit on columns. */
    default Row bounded(Row row) {
        if (row.width() > MOST_COLUMNS) {
            throw TableException.pastLimit(place(row.number()), "columns", MOST_COLUMNS);
        }
        return row;
    }
}
