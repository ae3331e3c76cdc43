package org.betawall.statistics;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Ways to show fewer items than there are, the same on every run.
 *
 * <p>Internal: it serves the report, and may change in any release.
 *
 * @hidden
 */
public final class Thinning {
    private static final double GOLDEN = 0.6180339887498949;

    private Thinning() {}

    /** Returns at most {@code most} items, evenly spaced from the first to the last. {@code most} must be 2 or more. */
    public static <T> List<T> evenly(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) Math.round(i * (items.size() - 1.0) / (most - 1))))
                        .toList();
    }

    /**
     * Whether the item at that place in a stream is among a share of them. Steps of the golden ratio fall evenly on any
     * repeating pattern, where every n-th item could be the same corner of a design space each time.
     */
    public static boolean keeps(long index, double share) {
        return index * GOLDEN % 1 < share;
    }
}
