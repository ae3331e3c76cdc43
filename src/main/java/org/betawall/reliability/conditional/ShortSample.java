package org.betawall.reliability.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betawall.column.Kernels;
import org.betawall.column.Program;
import org.betawall.formula.Node;

/**
 * Some consecutive draws of a {@link SharedSample}, on which many capacities are tried, each compiled beforehand. Safe for
 * many threads.
 */
public final class ShortSample {
    /** The draws in one piece of a sample. */
    public static final int DRAWS = 128;

    private static final int PER_BLOCK = Kernels.BLOCK / DRAWS;

    private final Kernels kernels;
    private final List<SharedSample.Block> pieces;

    /** Divides the draws into runs of {@code count} pieces, and takes the run of that index. */
    public ShortSample(SharedSample sample, int index, int count) {
        this.kernels = sample.kernels();
        List<SharedSample.Block> taken = new ArrayList<>();
        SharedSample.Block block = sample.block(index * count / PER_BLOCK);
        for (int piece = index * count; piece < (index + 1) * count; piece++) {
            int first = piece % PER_BLOCK * DRAWS;
            if (first == 0 && !taken.isEmpty()) {
                block = sample.block(piece / PER_BLOCK);
            }
            taken.add(new SharedSample.Block(
                    Arrays.stream(block.values())
                            .map(column -> Arrays.copyOfRange(column, first, first + DRAWS))
                            .toArray(double[][]::new),
                    Arrays.copyOfRange(block.weights(), first / 2, (first + DRAWS) / 2)));
        }
        this.pieces = List.copyOf(taken);
    }

    /** Compiles a capacity, in a graph whose inputs are the sample's variables, for {@link #estimate}. */
    public static Program compile(Node capacity) {
        return Program.of(capacity.max(0).log());
    }

    /** The estimate under one demand, and the histogram of the capacity. */
    public Conditional.Result estimate(Program capacity, Fragility fragility, double demand) {
        ConditionalSums sums = new ConditionalSums(fragility, new double[] {StrictMath.log(demand)}, true);
        capacity.lendWorkspace(kernels, workspace -> {
            for (SharedSample.Block piece : pieces) {
                sums.add(workspace.run(piece.values(), DRAWS), piece.weights(), DRAWS / 2);
            }
        });
        return new Conditional.Result(List.of(sums.estimate(0)), sums.invalidProbability(), sums.histogram());
    }
}
