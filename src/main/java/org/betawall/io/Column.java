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
        for (Column<T> column : columns) {
            String cell = column.cell.apply(row);
            for (RowWriter writer : writers) {
                column.put(cell, writer);
            }
        }
        for (RowWriter writer : writers) {
            writer.endRow();
        }
    }

    /**
     * Writes one cell of this column, as a number or as text.
     *
     * @hidden
     */
    public void put(String value, RowWriter writer) throws IOException {
        if (numeric) {
            writer.number(value);
        } else {
            writer.text(value);
        }
    }
}
