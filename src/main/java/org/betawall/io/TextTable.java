package org.betawall.io;

import java.util.ArrayList;
import java.util.List;

/** Lays a table out for a terminal: text to the left, numbers to the right. */
public final class TextTable {
    private TextTable() {}

    public static <T> String of(List<Column<T>> columns, List<T> rows) {
        List<StringBuilder> lines = new ArrayList<>();
        for (int r = 0; r < rows.size() + 2; r++) {
            lines.add(new StringBuilder());
        }
        for (Column<T> column : columns) {
            List<String> cells = new ArrayList<>(List.of(column.name()));
            rows.forEach(row -> cells.add(column.cell().apply(row).replaceAll("\\p{Cntrl}", " ")));
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            cells.add(1, "-".repeat(width));
            for (int r = 0; r < cells.size(); r++) {
                String padding = " ".repeat(width - cells.get(r).length());
                lines.get(r).append(column.numeric() ? padding + cells.get(r) : cells.get(r) + padding);
                lines.get(r).append("  ");
            }
        }
        StringBuilder table = new StringBuilder();
        lines.forEach(line -> table.append(line.toString().stripTrailing()).append('\n'));
        return table.toString();
    }
}
