package org.betawall.reliability;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.betawall.column.Kernels;
import org.betawall.random.Stream;
import org.betawall.reliability.StandardSpace.Columns;

/**
 * Markov chains that run side by side in the columns of one block. A step is {@code √(1 − s²) u + s z}, which keeps the
 * standard normal distribution in any dimension (Papaioannou et al. 2015), and is refused if it leaves the region.
 */
final class MarkovChains {
    private final int count;
    private final Stream stream;
    private final UniformRandomProvider random;
    private final Columns columns;
    private final double[][] points;
    private final double[] levels;
    private final int[] accepted;

    /** The states from which the next stage starts: a uniform sample of those that {@link #keepBelow} was offered. */
    private final double[][] seeds;

    private final double[] seedLevels;
    private int kept;

    /** Prepares at most {@link Kernels#BLOCK} chains, which draw their random numbers from one chunk. */
    MarkovChains(StandardSpace space, int count, EvaluationBudget allowance, long chunk, Kernels kernels) {
        this.count = count;
        this.stream = Stream.ofNormals(space.dimension(), kernels);
        this.random = allowance.generator(chunk);
        this.columns = space.columns(kernels);
        this.points = new double[space.dimension()][count];
        this.levels = new double[count];
        this.accepted = new int[count];
        this.seeds = new double[space.dimension()][count];
        this.seedLevels = new double[count];
        stream.start(allowance.seed(), chunk);
    }

    /**
     * Proposes one step for every chain, and returns the share of the chains that moved.
     *
     * @param stride the step size s, from 0 to 1, where 1 gives independent samples
     * @param ceiling a step is accepted only if its level is below this; every step is if it is infinite
     */
    double step(double stride, double ceiling) {
        double memory = Math.sqrt(1 - stride * stride);
        double[][] block = stream.next();
        for (int j = 0; j < block.length; j++) {
            double[] proposed = block[j];
            double[] current = points[j];
            for (int i = 0; i < count; i++) {
                proposed[i] = memory * current[i] + stride * proposed[i];
            }
        }
        double[] found = columns.levels(block, count);
        int moved = 0;
        for (int i = 0; i < count; i++) {
            if (found[i] < ceiling || ceiling == Double.POSITIVE_INFINITY) {
                levels[i] = found[i];
                accepted[moved++] = i;
            }
        }
        for (int j = 0; j < block.length; j++) {
            for (int m = 0; m < moved; m++) {
                points[j][accepted[m]] = block[j][accepted[m]];
            }
        }
        return (double) moved / count;
    }

    /** Returns a copy of the level at each chain's current state. */
    double[] levels() {
        return Arrays.copyOf(levels, count);
    }

    /** Offers the current states below the threshold as seeds, by reservoir sampling. */
    void keepBelow(double threshold) {
        for (int i = 0; i < count; i++) {
            if (levels[i] < threshold) {
                int slot = kept < count ? kept : random.nextInt(kept + 1);
                kept++;
                if (slot < count) {
                    seedLevels[slot] = levels[i];
                    for (int j = 0; j < points.length; j++) {
                        seeds[j][slot] = points[j][i];
                    }
                }
            }
        }
    }

    /** Starts the chains from the seeds, each as likely as any other, and returns how many states were offered. */
    int restart() {
        int offered = kept;
        int held = Math.min(kept, count);
        kept = 0;
        if (held > 0) {
            int offset = random.nextInt(held);
            Arrays.setAll(levels, i -> seedLevels[(i + offset) % held]);
            for (int j = 0; j < points.length; j++) {
                double[] from = seeds[j];
                Arrays.setAll(points[j], i -> from[(i + offset) % held]);
            }
        }
        return offered;
    }

    /** Returns the counts of this run, with its estimate of the probability as one observation. */
    Tally tally(double probability) {
        return columns.tally(1, probability, probability * probability);
    }
}
