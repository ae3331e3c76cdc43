package org.betawall.reliability.conditional;

import static org.betawall.column.Kernels.BLOCK;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betawall.column.Kernels;
import org.betawall.column.Program;
import org.betawall.formula.Graph;
import org.betawall.random.RandomVector;
import org.betawall.random.Stream;

/**
 * Weighted samples of the variables that are not integrated out, drawn once for every capacity that uses them.
 *
 * <p>They come in antithetic pairs, which cancel the linear part of the scatter. In every other pair one variable, each
 * in turn, is drawn three times as wide. A thousand samples then meet the one-in-a-million value, such as a strength near
 * zero, that could otherwise carry most of pf and never be seen.
 */
public final class SharedSample {
    private static final int PAIRS = BLOCK / 2;
    private static final double WIDENING = 3;
    private static final int KEPT_BLOCKS = 128;

    /** The weight of a sample is at most this. */
    static final double LARGEST_WEIGHT = 2 / (1 + 1 / WIDENING);

    private final int size;
    private final long seed;
    private final Kernels kernels;
    private final Program variables;
    private final Map<Long, Block> kept = new ConcurrentHashMap<>();

    /** Prepares to sample these variables. A block is drawn when it is first asked for. */
    public SharedSample(RandomVector vector, long seed, Kernels kernels) {
        this.size = vector.size();
        this.seed = seed;
        this.kernels = kernels;
        this.variables = Program.of(vector.fromNormals(new Graph().inputs(size)));
    }

    Kernels kernels() {
        return kernels;
    }

    Block block(long index) {
        return index < KEPT_BLOCKS ? kept.computeIfAbsent(index, this::draw) : draw(index);
    }

    private Block draw(long index) {
        Stream stream = Stream.ofNormals(size, kernels);
        stream.start(seed, index);
        double[][] scores = stream.next();
        double[] weights = new double[PAIRS];
        for (int pair = 0; pair < PAIRS && size > 0; pair++) {
            if (pair % 2 == 1) {
                scores[(int) ((index * PAIRS + pair) / 2 % size)][2 * pair] *= WIDENING;
            }
            double wideOverPlain = 0;
            for (double[] score : scores) {
                double z = score[2 * pair];
                score[2 * pair + 1] = -z;
                wideOverPlain += StrictMath.exp(z * z * (1 - 1 / (WIDENING * WIDENING)) / 2) / WIDENING;
            }
            weights[pair] = 2 / (1 + wideOverPlain / size);
        }
        double[][] values = new double[size][];
        variables.workspace(kernels).run(scores, BLOCK, (k, column, count) -> values[k] = Arrays.copyOf(column, count));
        return new Block(values, weights);
    }

    /** A block of samples, with a column for each variable. Samples 2i and 2i + 1 are a pair, and share weight i. */
    record Block(double[][] values, double[] weights) {}
}
