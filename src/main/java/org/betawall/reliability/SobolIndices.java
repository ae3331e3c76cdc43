package org.betawall.reliability;

import static org.betawall.column.Kernels.BLOCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.betawall.column.Kernels;
import org.betawall.input.InputException;
import org.betawall.input.Require;
import org.betawall.random.Stream;
import org.betawall.reliability.StandardSpace.Columns;

/**
 * The shares of the margin's variance that each variable explains, by the estimators of Jansen (1999) on independent
 * pairs of samples. A sample costs two evaluations, and one more for each variable that the margin depends on.
 *
 * @param indices one for each variable, in order; all 0 if the margin does not vary
 * @param invalid the samples left out because a margin was not finite
 */
public record SobolIndices(List<Index> indices, double variance, long samples, long invalid) {
    private static final int PIECE = 8 * BLOCK;

    /** Bounds the memory of a round. */
    private static final int PIECES_A_ROUND = 256;

    public SobolIndices {
        indices = List.copyOf(indices);
    }

    /** Refuses correlated variables, whose variance has no such split. */
    public static SobolIndices of(LimitState problem, long samples, long seed) {
        Require.between("samples", (double) samples, 2, (double) Budget.MOST_SAMPLES);
        if (problem.variables().isCorrelated()) {
            throw new InputException("Sobol indices need independent variables, and some are correlated");
        }
        StandardSpace space = StandardSpace.of(problem);
        Kernels kernels = Kernels.forSamples((double) samples * (space.dimension() + 2));
        long pieces = (samples + PIECE - 1) / PIECE;
        Sums total = new Sums(space.dimension());
        for (long first = 0; first < pieces; first += PIECES_A_ROUND) {
            LongStream.range(first, Math.min(pieces, first + PIECES_A_ROUND))
                    .parallel()
                    .mapToObj(piece ->
                            sample(space, seed, piece, (int) Math.min(PIECE, samples - piece * PIECE), kernels))
                    .toList()
                    .forEach(total::add);
        }
        if (total.rows == 0) {
            throw new InputException("the margin is never a finite number, so it has no Sobol indices");
        }
        List<String> names = problem.variables().names();
        List<Index> indices = new ArrayList<>();
        names.forEach(name -> indices.add(new Index(name, 0, 0, 0, 0)));
        for (int j = 0; j < space.dimension() && total.variance > 0; j++) {
            int i = space.variable(j);
            indices.set(
                    i,
                    new Index(
                            names.get(i),
                            total.share(2 * j),
                            total.error(2 * j),
                            total.share(2 * j + 1),
                            total.error(2 * j + 1)));
        }
        return new SobolIndices(indices, total.variance / total.rows, samples, samples - total.rows);
    }

    private static Sums sample(StandardSpace space, long seed, long chunk, int samples, Kernels kernels) {
        int n = space.dimension();
        Stream stream = Stream.ofNormals(2 * n, kernels);
        Columns columns = space.columns(kernels);
        // For each coordinate, the first sample with that one taken from the second; then the two samples themselves.
        double[][] margins = new double[n + 2][BLOCK];
        Sums sums = new Sums(n);
        stream.start(seed, chunk);
        for (int left = samples; left > 0; left -= BLOCK) {
            int count = Math.min(BLOCK, left);
            double[][] both = stream.next();
            for (int k = 0; k < margins.length; k++) {
                double[][] mixed = k <= n ? Arrays.copyOf(both, n) : Arrays.copyOfRange(both, n, 2 * n);
                if (k < n) {
                    mixed[k] = both[n + k];
                }
                System.arraycopy(columns.margins(mixed, count), 0, margins[k], 0, count);
            }
            for (int i = 0; i < count; i++) {
                sums.add(margins, i);
            }
        }
        return sums;
    }

    /**
     * One variable's shares, each with its standard error.
     *
     * @param first what it explains alone
     * @param total what it explains alone and together with others
     */
    public record Index(String name, double first, double firstError, double total, double totalError) {}

    /** Each index is a ratio of two sums. Term {@code 2 j} is the first-order one of coordinate j; the next, its total. */
    private static final class Sums {
        private final double[] terms;
        private final double[] squares;
        private final double[] products;
        private double variance;
        private double varianceSquares;
        private long rows;

        Sums(int dimension) {
            terms = new double[2 * dimension];
            squares = new double[2 * dimension];
            products = new double[2 * dimension];
        }

        void add(double[][] margins, int row) {
            for (double[] column : margins) {
                if (!Double.isFinite(column[row])) {
                    return;
                }
            }
            int n = margins.length - 2;
            double a = margins[n][row];
            double b = margins[n + 1][row];
            double spread = (a - b) * (a - b) / 2;
            rows++;
            variance += spread;
            varianceSquares += spread * spread;
            for (int j = 0; j < n; j++) {
                double mixed = margins[j][row];
                add(2 * j, spread - (b - mixed) * (b - mixed) / 2, spread);
                add(2 * j + 1, (a - mixed) * (a - mixed) / 2, spread);
            }
        }

        private void add(int k, double term, double spread) {
            terms[k] += term;
            squares[k] += term * term;
            products[k] += term * spread;
        }

        void add(Sums other) {
            rows += other.rows;
            variance += other.variance;
            varianceSquares += other.varianceSquares;
            for (int k = 0; k < terms.length; k++) {
                terms[k] += other.terms[k];
                squares[k] += other.squares[k];
                products[k] += other.products[k];
            }
        }

        double share(int k) {
            return terms[k] / variance;
        }

        /** By the delta method. */
        double error(int k) {
            double share = share(k);
            return Math.sqrt(Math.max(0, squares[k] - 2 * share * products[k] + share * share * varianceSquares))
                    / variance;
        }
    }
}
