package org.betawall.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betawall.random.Distribution;
import org.betawall.random.StandardNormal;

/**
 * A sample and the distributions fitted to it, laid out for a histogram and for normal probability paper.
 *
 * <p>Internal: it serves the report, and may change in any release.
 *
 * @hidden
 */
public final class SampleShape {
    private static final int MOST_BINS = 40;
    private static final int CURVE_STEPS = 80;

    private final double[] sorted;

    /** Takes a sample of two or more finite values that are not all alike. */
    public SampleShape(double[] values) {
        this.sorted = Arrays.stream(values).sorted().toArray();
    }

    /** Returns a histogram of all n values, in about √n bins. */
    public Histogram histogram() {
        return Histogram.of(sorted, (int) Math.min(MOST_BINS, Math.ceil(Math.sqrt(sorted.length))), 0);
    }

    /** Returns the density curve of a fitted distribution over the sample's range. */
    public List<Point> density(Distribution fit) {
        double step = (sorted[sorted.length - 1] - sorted[0]) / CURVE_STEPS;
        double half = step / 100;
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> sorted[0] + i * step)
                .mapToObj(x -> new Point(x, (fit.cdf(x + half) - fit.cdf(x - half)) / (2 * half)))
                .toList();
    }

    /** Returns the sample on probability paper: each value as y against its normal score as x, in rising order. */
    public List<Point> quantiles() {
        return IntStream.range(0, sorted.length)
                .mapToObj(i -> new Point(score(i), sorted[i]))
                .toList();
    }

    /** Returns the curve of a fitted distribution on the same probability paper as {@link #quantiles()}. */
    public List<Point> quantiles(Distribution fit) {
        double first = score(0);
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> first * (1 - 2.0 * i / CURVE_STEPS))
                .mapToObj(z -> new Point(z, fit.fromNormal(z)))
                .toList();
    }

    /** Returns the normal score of the value with this rank, at Blom's plotting position. */
    private double score(int index) {
        return StandardNormal.quantile((index + 1 - 0.375) / (sorted.length + 0.25));
    }
}
