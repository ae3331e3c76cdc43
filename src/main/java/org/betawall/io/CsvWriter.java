package org.betawall.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.betawall.io.output.Escapes;
import org.betawall.io.output.Line;

/**
 * Writes RFC 4180 rows with LF line ends. Text that a spreadsheet would run as a formula gets a leading apostrophe.
 * Closing it flushes the writer, and leaves it open.
 */
public final class CsvWriter implements RowWriter {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final Writer out;
    private final Line row = new Line();
    private final Escapes escapes;
    private int column;

    /** Starts a table by writing its header, which needs at least one name. */
    public CsvWriter(Writer out, List<String> header) throws IOException {
        this.out = out;
        this.escapes = new Escapes(header.size(), CsvWriter::escape);
        for (String name : header) {
            text(name);
        }
        endRow();
    }

    /** Writes a whole table: the columns' names, and then a line for each row. */
    public static <T> void write(Writer out, List<Column<T>> columns, Iterable<T> rows) throws IOException {
        try (CsvWriter csv = new CsvWriter(out, Column.names(columns))) {
            for (T row : rows) {
                Column.write(columns, row, List.of(csv));
            }
        }
    }

    @Override
    public void text(String value) {
        number(escapes.of(column, value));
    }

    @Override
    public void number(String digits) {
        row.add(digits);
        row.add(',');
        column++;
    }

    @Override
    public void endRow() throws IOException {
        row.replaceLast('\n');
        row.writeTo(out);
        column = 0;
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }

    private static String escape(String value) {
        String safe = !value.isEmpty() && FORMULA_STARTS.indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
        return needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** A semicolon or a tab too, since spreadsheets in some locales split there. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                return true;
            }
        }
        return false;
    }
}
