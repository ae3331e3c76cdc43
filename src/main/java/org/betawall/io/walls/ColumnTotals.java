package org.betawall.io.walls;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betawall.io.table.Row;
import org.betawall.io.walls.WallHeader.Slot;

/** The running sum, mean and range of each numeric column over some walls, against which a later row can be tested. */
final class ColumnTotals {
    /** A summary is often typed in to two or three digits. */
    private static final double ROUNDING = 0.02;

    private final List<Slot> numeric;
    private final List<Slot> wordy;
    private final Map<Integer, DoubleSummaryStatistics> columns = new HashMap<>();
    private final int[] wordCounts;
    private int walls;

    /** {@code wordy} are the columns of text, such as the id and the grouting. */
    ColumnTotals(List<Slot> numeric, List<Slot> wordy) {
        this.numeric = numeric;
        this.wordy = wordy;
        this.wordCounts = new int[wordy.size()];
    }

    void add(Row row, RowReader values) {
        walls++;
        for (Slot slot : numeric) {
            double value = values.peek(slot);
            if (!Double.isNaN(value)) {
                column(slot).accept(value);
            }
        }
        for (int at = 0; at < wordCounts.length; at++) {
            wordCounts[at] += row.cell(wordy.get(at).index()).isEmpty() ? 0 : 1;
        }
    }

    /** Whether the row leaves empty a column of text that every wall fills. */
    boolean lacksWord(Row row) {
        for (int at = 0; at < wordCounts.length; at++) {
            if (walls > 0
                    && wordCounts[at] == walls
                    && row.cell(wordy.get(at).index()).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the row holds the sum of each of these columns. */
    boolean areSums(List<Slot> slots, RowReader values) {
        return walls > 1
                && slots.stream()
                        .allMatch(slot -> isNear(values.peek(slot), column(slot).getSum()));
    }

    /** Whether the row's value in each of these columns lies within the range of the walls. */
    boolean spans(List<Slot> slots, RowReader values) {
        return walls > 1
                && slots.stream()
                        .allMatch(slot -> values.peek(slot) >= column(slot).getMin()
                                && values.peek(slot) <= column(slot).getMax());
    }

    /** Whether each number of the row is its column's sum or mean. A row that could be a copy of the walls is neither. */
    boolean areSumsOrMeans(RowReader values) {
        boolean differs = false;
        for (Slot slot : numeric) {
            double value = values.peek(slot);
            DoubleSummaryStatistics column = column(slot);
            if (!Double.isNaN(value)) {
                if (!isNear(value, column.getSum()) && !isNear(value, column.getAverage())) {
                    return false;
                }
                differs |= !isNear(value, column.getMin()) && !isNear(value, column.getMax());
            }
        }
        return walls > 1 && differs;
    }

    private DoubleSummaryStatistics column(Slot slot) {
        return columns.computeIfAbsent(slot.index(), index -> new DoubleSummaryStatistics());
    }

    private static boolean isNear(double value, double statistic) {
        return Math.abs(value - statistic) <= ROUNDING * Math.abs(statistic);
    }
}
