package org.betawall.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Fills in merged cells as the rows go by. A workbook keeps the value in the first cell only, and the rest would pass
 * for empty and take the default.
 */
final class Merges {
    private static final Cell ACROSS = new Cell(Cell.Kind.FAULT, "is merged across columns; unmerge it");

    private final Queue<CellRangeAddress> waiting;
    private final List<Open> open = new ArrayList<>();

    private record Open(CellRangeAddress range, Cell first) {}

    Merges(List<CellRangeAddress> ranges) {
        this.waiting = new ArrayDeque<>(ranges.stream()
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .toList());
    }

    /** The row with its merged cells filled in. Rows must come in order. */
    Row fill(Row row) {
        int index = row.number() - 1;
        while (!waiting.isEmpty() && waiting.element().getFirstRow() <= index) {
            CellRangeAddress range = waiting.remove();
            open.add(new Open(range, range.getFirstRow() == index ? row.cell(range.getFirstColumn()) : Cell.EMPTY));
        }
        open.removeIf(
                merge -> merge.range().getLastRow() < index || merge.first().isEmpty());
        if (open.isEmpty()) {
            return row;
        }
        List<Cell> cells = new ArrayList<>(row.cells());
        for (Open merge : open) {
            int first = merge.range().getFirstColumn();
            int last = Math.min(merge.range().getLastColumn(), Table.MOST_COLUMNS - 1);
            while (cells.size() <= last) {
                cells.add(Cell.EMPTY);
            }
            for (int column = first; column <= last; column++) {
                cells.set(column, column == first ? merge.first() : ACROSS);
            }
        }
        return new Row(row.number(), cells);
    }
}
