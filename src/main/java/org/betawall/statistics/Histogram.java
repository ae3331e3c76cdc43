package org.betawall.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sample's density in bins of one width. Values that are not finite, or that lie in a tail that was cut off, are in
 * no bin but still count, so the bins' area is the share of the sample that they hold.
 *
 * <p>Internal: it serves the report, and may change in any release.
 *
 * @param median the median of the finite values, or NaN if there are none
 * @param bins the bins in rising order, which are none if the values do not vary
 * @hidden
 */
public record Histogram(double median, List<Bin> bins) {
    public Histogram {
        bins = List.copyOf(bins);
    }

    /**
     * Sorts values into {@code count} bins, which reach from the quantile at {@code tail} to that at 1 − {@code tail}.
     */
    public static Histogram of(double[] values, int count, double tail) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return new Histogram(Double.NaN, List.of());
        }
        int cut = (int) (tail * sorted.length);
        double low = sorted[cut];
        double width = (sorted[sorted.length - 1 - cut] - low) / count;
        int[] counts = new int[width > 0 ? count : 0];
        for (int i = cut; i < sorted.length - cut && width > 0; i++) {
            counts[Math.min(count - 1, (int) ((sorted[i] - low) / width))]++;
        }
        List<Bin> bins = new ArrayList<>();
        for (int b = 0; b < counts.length; b++) {
            bins.add(new Bin(low + b * width, low + (b + 1) * width, counts[b] / (width * values.length)));
        }
        return new Histogram((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2, bins);
    }

    /** One bin. Its density is per unit of the value. */
    public record Bin(double from, double to, double density) {}
}
