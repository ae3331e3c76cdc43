package org.betawall.reliability.conditional;

import static org.betawall.column.Kernels.BLOCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.betawall.column.Program;
import org.betawall.formula.Node;
import org.betawall.input.Require;
import org.betawall.input.work.Cancellation;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Method;
import org.jspecify.annotations.Nullable;

/**
 * Estimates P(E C &lt; D S) as the mean of {@link Fragility G}(log D / C) over samples of the capacity C. Where E and S
 * carry most of the variance, as a wall's model error and loads do, a thousand samples serve at any β.
 */
public final class Conditional {
    /** The samples of the first round, since fewer would not show the variance that the interval rests on. */
    public static final int LEAST_SAMPLES = 2 * BLOCK;

    private static final int BLOCKS_PER_TASK = 32;
    private static final int LONGEST_ROUND = 64 * BLOCKS_PER_TASK;

    private final SharedSample sample;
    private final Fragility fragility;
    private final Node logCapacity;
    private final double[] logDemands;
    private final boolean keepHistogram;

    private Conditional(
            SharedSample sample, Node capacity, Fragility fragility, double[] demands, boolean keepHistogram) {
        this.sample = sample;
        this.fragility = fragility;
        this.logCapacity = capacity.max(0).log();
        this.logDemands = Arrays.stream(demands).map(StrictMath::log).toArray();
        this.keepHistogram = keepHistogram;
    }

    /**
     * Estimates pf under each demand, sampling until all meet the tolerance or the budget is spent.
     *
     * @param capacity the capacity C, in a graph whose inputs are the sample's variables; NaN where they are not
     *     physical
     * @param demands the nominal demands D, in the units of the capacity
     * @throws org.betawall.input.ValueException if the capacity varies and the budget has fewer than 100 samples
     */
    public static Result estimate(
            SharedSample sample, Node capacity, Fragility fragility, double[] demands, Budget budget) {
        return DemandRange.of(demands, fragility)
                .filter(range -> !capacity.isConstant())
                .flatMap(range -> {
                    Result anchored = new Conditional(sample, capacity, fragility, range.anchors(), true)
                            .run(budget, LEAST_SAMPLES);
                    return range.estimates(anchored.estimates(), anchored.histogram())
                            .map(estimates -> new Result(estimates, anchored.invalidProbability(), null));
                })
                .orElseGet(
                        () -> new Conditional(sample, capacity, fragility, demands, false).run(budget, LEAST_SAMPLES));
    }

    /**
     * Estimates pf under one demand, and keeps the histogram of the capacity so that other demands need no sampling.
     *
     * @param least the fewest samples to draw, if the budget allows that many
     */
    public static Result estimateWithHistogram(
            SharedSample sample, Node capacity, Fragility fragility, double demand, Budget budget, long least) {
        return new Conditional(sample, capacity, fragility, new double[] {demand}, true).run(budget, least);
    }

    private Result run(Budget budget, long least) {
        if (logCapacity.isConstant()) {
            return exactly(logCapacity.value());
        }
        Require.that(
                budget.samples() >= 100, "samples", (double) budget.samples(), "at least 100 for conditional sampling");
        Program program = Program.of(logCapacity);
        long pairs = budget.samples() / 2;
        long blocks = (2 * pairs + BLOCK - 1) / BLOCK;
        ConditionalSums total = new ConditionalSums(fragility, logDemands, keepHistogram);
        long done = 0;
        while (true) {
            long first = done;
            long end = Math.min(blocks, done + Math.min(LONGEST_ROUND, Math.max(done, least / BLOCK)));
            int tasks = (int) ((end - first + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK);
            if (tasks == 1) {
                total.add(sum(program, first, end, pairs));
            } else {
                IntStream.range(0, tasks)
                        .parallel()
                        .mapToObj(task -> first + (long) task * BLOCKS_PER_TASK)
                        .map(from -> sum(program, from, Math.min(end, from + BLOCKS_PER_TASK), pairs))
                        .toList()
                        .forEach(total::add);
            }
            done = end;
            List<Estimate> estimates = new ArrayList<>();
            for (int d = 0; d < logDemands.length; d++) {
                estimates.add(total.estimate(d));
            }
            if (done == blocks || estimates.stream().allMatch(budget::isMetBy)) {
                return new Result(estimates, total.invalidProbability(), total.histogram());
            }
        }
    }

    private ConditionalSums sum(Program program, long first, long end, long pairs) {
        Cancellation.check();
        ConditionalSums sums = new ConditionalSums(fragility, logDemands, keepHistogram);
        program.lendWorkspace(sample.kernels(), workspace -> {
            for (long index = first; index < end; index++) {
                SharedSample.Block block = sample.block(index);
                int count = (int) Math.min(BLOCK / 2, pairs - index * (BLOCK / 2));
                sums.add(workspace.run(block.values(), 2 * count), block.weights(), count);
            }
        });
        return sums;
    }

    /** Answers for a capacity that does not vary, where the quadrature is the whole answer. */
    private Result exactly(double value) {
        int invalid = Double.isNaN(value) ? 1 : 0;
        double log = invalid == 1 ? Double.NEGATIVE_INFINITY : value;
        List<Estimate> estimates = new ArrayList<>();
        for (double demand : logDemands) {
            double pf = fragility.exactly(demand - log);
            double error = Fragility.ERROR * Math.min(pf, 1 - pf);
            estimates.add(new Estimate(
                    Method.CONDITIONAL, 1, Estimate.UNCOUNTED, invalid, pf, pf - error, pf + error, List.of()));
        }
        return new Result(estimates, invalid, ResistanceHistogram.of(log, fragility));
    }

    /**
     * What the samples showed.
     *
     * @param estimates an estimate for each demand
     * @param invalidProbability the part of each pf that comes from samples that are not physical
     * @param kept the histogram of the capacity, or null unless {@link #estimateWithHistogram} made this result
     */
    public record Result(
            List<Estimate> estimates,
            double invalidProbability,
            @Nullable ResistanceHistogram kept) {
        /** Returns the histogram of the capacity, which only a result of {@link #estimateWithHistogram} has. */
        public ResistanceHistogram histogram() {
            return Objects.requireNonNull(kept);
        }
    }
}
