package org.betawall.io;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.betawall.input.Numbers;

/**
 * A column of an output table. A list of them defines the table once, for CSV, JSON, the workbook and the terminal.
 *
 * @param <T> what a row describes
 */
public record Column<T>(String name, boolean numeric, Function<T, String> cell) {
    public static <T> Column<T> text(String name, Function<T, String> value) {
        return new Column<>(name, false, value);
    }

    public static <T> Column<T> fixed(String name, int decimals, ToDoubleFunction<T> value) {
        return new Column<>(name, true, row -> Numbers.fixed(value.applyAsDouble(row), decimals));
    }

    public static <T> Column<T> significant(String name, int digits, ToDoubleFunction<T> value) {
        return new Column<>(name, true, row -> Numbers.significant(value.applyAsDouble(row), digits));
    }

    /** A column of whole numbers, in which a negative one is left empty. */
    public static <T> Column<T> count(String name, ToLongFunction<T> value) {
        return new Column<>(name, true, row -> {
            long count = value.applyAsLong(row);
            return count < 0 ? "" : Long.toString(count);
        });
    }

    public static <T> List<String> names(List<Column<T>> columns) {
        return columns.stream().map(Column::name).toList();
    }

    /** The columns that are not empty in every row. */
    public static <T> List<Column<T>> filled(List<Column<T>> columns, List<T> rows) {
        return columns.stream()
                .filter(column ->
                        rows.stream().anyMatch(row -> !column.cell.apply(row).isEmpty()))
                .toList();
    }

    /** Writes one row to each of the writers, working its cells out once. */
    public static <T> void write(List<Column<T>> columns, T row, List<? extends RowWriter> writers) throws IOException {
        for (int c = 0; c < columns.size(); c++) {
            columns.get(c).put(row, writers);
        }
        for (RowWriter writer : writers) {
            writer.endRow();
        }
    }

    /**
     * Writes a row's cell of this column to each of the writers, as a number or as text.
     *
     * @hidden
     */
    public void put(T row, List<? extends RowWriter> writers) throws IOException {
        String value = cell.apply(row);
        for (int w = 0; w < writers.size(); w++) {
            if (numeric) {
                writers.get(w).number(value);
            } else {
                writers.get(w).text(value);
            }
        }
    }
}
