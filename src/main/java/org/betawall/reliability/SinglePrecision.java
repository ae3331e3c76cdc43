package org.betawall.reliability;

import static org.betawall.column.Kernels.BLOCK;

import java.util.Arrays;
import org.betawall.column.Kernels;
import org.betawall.random.Draw;
import org.betawall.random.Stream;

/**
 * Decides whether crude sampling may evaluate its capacities in single precision, as it makes its draws. A wall's strength
 * loses a part in a million by that. A margin that is a small difference of large numbers could lose everything.
 */
final class SinglePrecision {
    /** Rounding may move a capacity by this share of its spread, which moves β by less than 1e-4. */
    private static final double ROUNDING = 2e-5;

    /** The spread is read from this many samples, between two of them that an infinite capacity does not upset. */
    private static final int SORTED = 64;

    private SinglePrecision() {}

    /** Whether every demand is above 0, and both precisions give the same on the first block of this seed. */
    static boolean suits(ChunkSampler.Job job, long seed) {
        if (job.draws().isEmpty()
                || job.draws().stream().anyMatch(draw -> draw.shape() == Draw.Shape.UNIFORM)
                || !Arrays.stream(job.counters()).allMatch(ThresholdCounter::suitsSinglePrecision)) {
            return false;
        }
        Kernels kernels = Kernels.scalar();
        Stream stream = new Stream(job.draws(), kernels);
        double[][] rough = new double[job.counters().length][BLOCK];
        stream.start(seed, 0);
        job.program()
                .singleWorkspace(kernels)
                .run(stream.nextSingle(), (output, column) -> kernels.widen(column, 1, 0, rough[output]));
        boolean[] agrees = {true};
        stream.start(seed, 0);
        job.program()
                .workspace(kernels)
                .run(
                        stream.next(),
                        BLOCK,
                        (output, exact, count) -> agrees[0] &= areClose(rough[output], exact)
                                && Arrays.equals(
                                        counts(job.counters()[output], rough[output]),
                                        counts(job.counters()[output], exact)));
        return agrees[0];
    }

    private static boolean areClose(double[] rough, double[] exact) {
        double[] sorted = Arrays.copyOf(exact, SORTED);
        Arrays.sort(sorted);
        double median = Math.abs(sorted[SORTED / 2]);
        double spread = (sorted[SORTED - 1 - SORTED / 10] - sorted[SORTED / 10]) / median;
        double allowed = ROUNDING * (spread < 1 ? spread : 1);
        for (int i = 0; i < BLOCK; i++) {
            double scale = Math.max(Math.abs(exact[i]), Double.isFinite(median) ? median : 0);
            if (!(rough[i] == exact[i]
                    || (Double.isFinite(scale) && Math.abs(rough[i] - exact[i]) <= allowed * scale))) {
                return false;
            }
        }
        return true;
    }

    /** Close values may still be counted apart, where many samples lie exactly on a demand. */
    private static long[] counts(ThresholdCounter counter, double[] values) {
        long[] tally = new long[counter.width()];
        counter.add(values, BLOCK, Kernels.scalar(), tally, 0);
        return tally;
    }
}
