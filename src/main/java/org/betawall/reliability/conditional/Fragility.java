package org.betawall.reliability.conditional;

import java.util.Arrays;
import org.betawall.random.Distribution;
import org.betawall.random.StandardNormal;

/**
 * G(t) = P(E C &lt; D S) for t = log(D / C): the failure probability of a known capacity C under a nominal demand D, with
 * the resistance factor E and the load factor S integrated out.
 *
 * <p>It is a table, read by straight lines and filled only where it is needed. Its entries come from cubics through
 * exact normal scores, or are exact themselves where those do not lie on a smooth curve. Safe for many threads.
 */
public final class Fragility {
    /** A bound on the table's relative error, which every interval includes. */
    static final double ERROR = 2e-4;

    private static final int CELLS_PER_SPREAD = 4;
    private static final int CELLS = 2 * 24 * CELLS_PER_SPREAD;
    private static final int ENTRIES_PER_CELL = 64;
    private static final int ENTRIES = CELLS * ENTRIES_PER_CELL;

    /** The nodes on each side of a cell that its cubic and the check on it use. */
    private static final int MARGIN = 2;

    private static final double LARGEST_FOURTH_DIFFERENCE = 3e-4;

    /** Past this score a probability is too small for its error to matter. */
    private static final double FAR = 10;

    private static final double NEGLIGIBLE = StandardNormal.cdf(-FAR);

    private final FactorRatio ratio;
    private final double start;
    private final double cellWidth;
    private final double entriesPerUnit;
    private final double[] nodes = new double[CELLS + 1 + 2 * MARGIN];
    private final double[] table = new double[ENTRIES + 2];

    /** The range of cells that have been filled so far. */
    private volatile Span filled = new Span(0, 0);

    /** Prepares an empty table for a resistance factor E and a load factor S that are independent. */
    public Fragility(Distribution resistanceFactor, Distribution loadFactor) {
        this.ratio = new FactorRatio(resistanceFactor, loadFactor);
        this.cellWidth = ratio.spread() / CELLS_PER_SPREAD;
        this.start = ratio.centre() - cellWidth * CELLS / 2;
        this.entriesPerUnit = ENTRIES_PER_CELL / cellWidth;
        Arrays.fill(nodes, Double.NaN);
    }

    /** Returns about the standard deviation of log(E / S). */
    public double spread() {
        return ratio.spread();
    }

    /** Returns a first guess at the t for which G(t) = Φ(z). */
    public double roughInverse(double z) {
        return ratio.centre() + z * ratio.spread();
    }

    /** Returns G(t) by quadrature, without the table. */
    double exactly(double t) {
        return t == Double.POSITIVE_INFINITY ? 1 : StandardNormal.cdf(ratio.score(t));
    }

    /** Returns G(t) from the table, which {@link #cover} must have filled for this t. It is short, so that it is inlined. */
    double at(double t) {
        double place = (t - start) * entriesPerUnit;
        if (!(place >= 0 && place < ENTRIES)) {
            return outside(t);
        }
        int entry = (int) place;
        double below = table[entry];
        return below + (place - entry) * (table[entry + 1] - below);
    }

    /** Returns G(t) beyond the table's ends, which a heavy tail outruns. */
    private double outside(double t) {
        if (t < start) {
            return table[0] > NEGLIGIBLE ? exactly(t) : table[0];
        }
        return t == Double.POSITIVE_INFINITY || table[ENTRIES] < 1 - ERROR ? exactly(t) : table[ENTRIES];
    }

    /** Fills the table for every t from {@code least} to {@code most}. */
    void cover(double least, double most) {
        int first = cell(least - cellWidth / ENTRIES_PER_CELL);
        int end = cell(most + cellWidth / ENTRIES_PER_CELL) + 1;
        Span known = filled;
        if (first < known.first() || end > known.end()) {
            extend(first, end);
        }
    }

    private synchronized void extend(int first, int end) {
        Span known = filled;
        Span wider = known.end() == 0
                ? new Span(first, end)
                : new Span(Math.min(first, known.first()), Math.max(end, known.end()));
        for (int cell = wider.first(); cell < wider.end(); cell++) {
            if (cell < known.first() || cell >= known.end()) {
                fill(cell);
            }
        }
        filled = wider;
    }

    private void fill(int cell) {
        double a = node(cell - 1);
        double b = node(cell);
        double c = node(cell + 1);
        double d = node(cell + 2);
        double third = d - 3 * c + 3 * b - a;
        double fourth = Math.max(
                Math.abs(third - (c - 3 * b + 3 * a - node(cell - 2))),
                Math.abs(node(cell + 3) - 3 * d + 3 * c - b - third));
        int offset = cell * ENTRIES_PER_CELL;
        table[offset] = StandardNormal.cdf(b);
        table[offset + ENTRIES_PER_CELL] = StandardNormal.cdf(c);
        for (int i = 1; i < ENTRIES_PER_CELL; i++) {
            double x = (double) i / ENTRIES_PER_CELL;
            if (fourth < LARGEST_FOURTH_DIFFERENCE) {
                double score = b + x * (c - b + (x - 1) * ((c - 2 * b + a) / 2 + (x + 1) * third / 6));
                table[offset + i] = StandardNormal.cdf(score);
            } else if (c < -FAR || b > FAR / 2) {
                table[offset + i] = table[offset] + x * (table[offset + ENTRIES_PER_CELL] - table[offset]);
            } else {
                table[offset + i] = exactly(start + (cell + x) * cellWidth);
            }
        }
    }

    private double node(int index) {
        if (Double.isNaN(nodes[index + MARGIN])) {
            nodes[index + MARGIN] = ratio.score(start + index * cellWidth);
        }
        return nodes[index + MARGIN];
    }

    private int cell(double t) {
        return (int) Math.max(0, Math.min(CELLS - 1, (t - start) / cellWidth));
    }

    private record Span(int first, int end) {}
}
