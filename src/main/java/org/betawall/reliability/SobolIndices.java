package org.betawall.reliability;

import static org.betawall.column.Kernels.BLOCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.betawall.column.Kernels;
import org.betawall.column.Program;
import org.betawall.column.Workspace;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.input.InputException;
import org.betawall.input.Require;
import org.betawall.random.Distribution;
import org.betawall.random.Stream;

/**
 * The shares of the margin's variance that each variable explains, by the estimators of Jansen (1999) on independent
 * pairs of samples. A sample costs two evaluations, and one more for each variable that the margin depends on.
 *
 * @param indices the shares of each variable, in the variables' order; all 0 if the margin does not vary
 * @param variance the variance of the margin, in the square of its units
 * @param samples the count of samples drawn
 * @param invalid how many of the samples were left out because a margin was not finite
 */
public record SobolIndices(List<Index> indices, double variance, long samples, long invalid) {
    private static final int PIECE = 8 * BLOCK;

    /** The most pieces of work in one parallel round, which bounds the memory that a round takes. */
    private static final int PIECES_A_ROUND = 256;

    /** Copies the indices. */
    public SobolIndices {
        indices = List.copyOf(indices);
    }

    /**
     * Estimates the indices, in parallel on the caller's fork-join pool.
     *
     * @param samples the count of samples, from 2 to {@link Budget#MOST_SAMPLES}
     * @throws InputException if that count is out of range, if the margin is never finite, or if any variables are
     *     correlated, since their variance has no such split
     */
    public static SobolIndices of(LimitState problem, long samples, long seed) {
        Require.between("samples", (double) samples, 2, (double) Budget.MOST_SAMPLES);
        if (problem.variables().isCorrelated()) {
            throw new InputException("Sobol indices need independent variables, and some are correlated");
        }
        StandardSpace space = StandardSpace.of(problem);
        Kernels kernels = Kernels.forSamples((double) samples * (space.dimension() + 2));
        long pieces = (samples + PIECE - 1) / PIECE;
        Sums total = new Sums(space.dimension());
        Programs programs = Programs.of(space);
        for (long first = 0; first < pieces; first += PIECES_A_ROUND) {
            LongStream.range(first, Math.min(pieces, first + PIECES_A_ROUND))
                    .parallel()
                    .mapToObj(piece ->
                            sample(programs, seed, piece, (int) Math.min(PIECE, samples - piece * PIECE), kernels))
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

    private static Sums sample(Programs programs, long seed, long chunk, int samples, Kernels kernels) {
        int n = programs.dimension();
        Stream stream = Stream.ofNormals(2 * n, kernels);
        Workspace values = programs.values().workspace(kernels);
        Workspace margin = programs.margin().workspace(kernels);
        double[][] both = new double[2 * n][BLOCK];
        // For each coordinate, the first sample with that one taken from the second; then the two samples themselves.
        double[][] margins = new double[n + 2][BLOCK];
        Sums sums = new Sums(n);
        stream.start(seed, chunk);
        for (int left = samples; left > 0; left -= BLOCK) {
            int count = Math.min(BLOCK, left);
            double[][] scores = stream.next();
            values.run(scores, count, (j, column, length) -> System.arraycopy(column, 0, both[j], 0, length));
            values.run(
                    Arrays.copyOfRange(scores, n, 2 * n),
                    count,
                    (j, column, length) -> System.arraycopy(column, 0, both[n + j], 0, length));
            for (int k = 0; k < margins.length; k++) {
                double[][] mixed = k <= n ? Arrays.copyOf(both, n) : Arrays.copyOfRange(both, n, 2 * n);
                if (k < n) {
                    mixed[k] = both[n + k];
                }
                System.arraycopy(margin.run(mixed, count), 0, margins[k], 0, count);
            }
            for (int i = 0; i < count; i++) {
                sums.add(margins, i);
            }
        }
        return sums;
    }

    /**
     * One variable's shares of the margin's variance, as fractions.
     *
     * @param name the variable's name
     * @param first the first-order index: the share that the variable explains alone
     * @param firstError the standard error of the first-order index
     * @param total the total index: the share that it explains alone and together with others
     * @param totalError the standard error of the total index
     */
    public record Index(String name, double first, double firstError, double total, double totalError) {}

    /** The limit state in two steps, so that each value is worked out from its score once, and not in every mixture. */
    private record Programs(int dimension, Program values, Program margin) {
        static Programs of(StandardSpace space) {
            List<Distribution> marginals = space.problem().variables().marginals();
            Graph ofScores = new Graph();
            Graph ofValues = new Graph();
            List<Node> scores = new ArrayList<>(Collections.nCopies(marginals.size(), ofScores.constant(0)));
            List<Node> inputs = new ArrayList<>();
            marginals.forEach(marginal -> inputs.add(ofValues.constant(marginal.fromNormal(0))));
            for (int j = 0; j < space.dimension(); j++) {
                scores.set(space.variable(j), ofScores.input(j));
                inputs.set(space.variable(j), ofValues.input(j));
            }
            List<Node> values = space.problem().variables().fromNormals(scores);
            return new Programs(
                    space.dimension(),
                    Program.of(IntStream.range(0, space.dimension())
                            .mapToObj(j -> values.get(space.variable(j)))
                            .toList()),
                    Program.of(space.problem().margin().of(ofValues, inputs)));
        }
    }

    /**
     * The running sums, of which each index is a ratio. Term {@code 2 j} is for the first-order index of coordinate j,
     * and term {@code 2 j + 1} is for its total index.
     */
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

        /** Returns the standard error of share k, by the delta method. */
        double error(int k) {
            double share = share(k);
            return Math.sqrt(Math.max(0, squares[k] - 2 * share * products[k] + share * share * varianceSquares))
                    / variance;
        }
    }
}
