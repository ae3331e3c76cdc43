package org.betawall.reliability.conditional;

import java.util.Arrays;
import java.util.List;
import org.betawall.column.Kernels;
import org.betawall.column.Program;
import org.betawall.formula.Node;

/**
 * A few consecutive draws of a {@link SharedSample}, on which many capacities are tried, each compiled beforehand. Safe for
 * many threads.
 */
public final class ShortSample {
    /** The draws behind one estimate. */
    public static final int DRAWS = 128;

    private static final int PER_BLOCK = Kernels.BLOCK / DRAWS;

    private final Kernels kernels;
    private final double[][] values;
    private final double[] weights;

    /** Takes the draws from {@code index} times {@link #DRAWS} on. */
    public ShortSample(SharedSample sample, int index) {
        SharedSample.Block block = sample.block(index / PER_BLOCK);
        int first = index % PER_BLOCK * DRAWS;
        this.kernels = sample.kernels();
        this.values = Arrays.stream(block.values())
                .map(column -> Arrays.copyOfRange(column, first, first + Kernels.BLOCK))
                .toArray(double[][]::new);
        this.weights = Arrays.copyOfRange(block.weights(), first / 2, (first + DRAWS) / 2);
    }

    /** Compiles a capacity, in a graph whose inputs are the sample's variables, for {@link #estimate}. */
    public static Program compile(Node capacity) {
        return Program.of(capacity.max(0).log());
    }

    /** The estimate under one demand, and the histogram of the capacity. */
    public Conditional.Result estimate(Program capacity, Fragility fragility, double demand) {
        Sums sums = new Sums(fragility, new double[] {StrictMath.log(demand)}, true);
        sums.add(capacity.workspace(kernels).run(values, DRAWS), weights, DRAWS / 2);
        return new Conditional.Result(List.of(sums.estimate(0)), sums.invalidProbability(), sums.histogram());
    }
}
