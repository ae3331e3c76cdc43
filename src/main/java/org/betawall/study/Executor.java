package org.betawall.study;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a simulation's work is done. A simulation is a fixed list of batches, and each piece of work gives the same
 * result wherever and whenever it runs, so an executor may take it from a checkpoint or hand it to another machine.
 */
public interface Executor {
    /** Does the work in this JVM, on the calling thread's fork-join pool. */
    Executor LOCAL = new Executor() {};

    /** Crude sampling: the counts of a range of one batch's chunks. */
    default long[] tally(Simulation simulation, int batch, long firstChunk, long endChunk) {
        return simulation.tally(batch, firstChunk, endChunk);
    }

    /** Every other method: the solution of each of a range of batches. */
    default List<Solution> solve(Simulation simulation, int firstBatch, int endBatch) {
        return IntStream.range(firstBatch, endBatch).mapToObj(simulation::solve).toList();
    }

    /** How many batches to ask {@link #solve} for at a time. */
    default int batchesAtOnce() {
        return 1;
    }
}
