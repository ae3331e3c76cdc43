package org.betawall.reliability;

import java.util.Arrays;
import org.betawall.column.Kernels;

/**
 * Counts how many values of a column fall below each of a set of thresholds, at a cost that hardly depends on how many
 * thresholds there are. NaN is below them all. Immutable.
 */
final class Counter {
    private static final int CELLS_PER_THRESHOLD = 4;

    /** Ascending and distinct. */
    private final double[] thresholds;

    /** For each of equal cells between the least and the greatest threshold, how many thresholds lie in earlier cells. */
    private final int[] before;

    private final double cellsPerUnit;

    /** The thresholds for the kernel, with the last repeated to fill its places. */
    private final double[] padded = new double[Kernels.THRESHOLDS];

    Counter(double[] unsorted) {
        thresholds = Arrays.stream(unsorted)
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
        int cells = thresholds.length == 1 ? 0 : CELLS_PER_THRESHOLD * thresholds.length;
        cellsPerUnit = cells == 0 ? 0 : cells / (thresholds[thresholds.length - 1] - thresholds[0]);
        Arrays.setAll(padded, k -> thresholds[Math.min(k, thresholds.length - 1)]);
        before = new int[cells + 2];
        for (double threshold : thresholds) {
            before[cell(threshold) + 1]++;
        }
        for (int c = 1; c < before.length; c++) {
            before[c] += before[c - 1];
        }
    }

    /** The length of a tally: the count of NaN, then of the values that each threshold is the least one above. */
    int width() {
        return thresholds.length + 1;
    }

    /** The place in a tally up to which its counts sum to the number below that threshold. */
    int place(double threshold) {
        return Arrays.binarySearch(thresholds, threshold + 0.0) + 1;
    }

    void add(double[] values, int count, Kernels kernels, long[] tally, int offset) {
        if (thresholds.length > Kernels.THRESHOLDS || count < Kernels.BLOCK) {
            addByLookup(values, count, tally, offset);
            return;
        }
        long counts = kernels.histogram(values, padded);
        for (int k = 0; counts != 0; k++, counts >>>= Kernels.COUNT_BITS) {
            tally[offset + k] += counts & ((1 << Kernels.COUNT_BITS) - 1);
        }
    }

    private void addByLookup(double[] values, int count, long[] tally, int offset) {
        double greatest = thresholds[thresholds.length - 1];
        for (int i = 0; i < count; i++) {
            double value = values[i];
            if (value >= greatest) {
                continue;
            }
            int k = before[cell(value)];
            while (thresholds[k] <= value) {
                k++;
            }
            tally[offset + (Double.isNaN(value) ? 0 : k + 1)]++;
        }
    }

    private int cell(double value) {
        return Math.max(0, (int) ((value - thresholds[0]) * cellsPerUnit));
    }
}
