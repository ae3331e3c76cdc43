package org.betawall.spark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betawall.io.checkpoint.SolutionBytes;
import org.betawall.study.Executor;
import org.betawall.study.Simulation;
import org.betawall.study.Solution;

/** Divides a simulation's work into Spark's tasks: ranges of chunks for crude sampling, and otherwise whole batches. */
final class SparkExecutor implements Executor {
    /** More than one, so that a slow worker takes fewer. */
    private static final int TASKS_PER_SLOT = 2;

    /** The driver holds the results of a whole job. */
    private static final int MOST_TASKS = 1024;

    private final Cluster cluster;
    private final Forecast forecast;
    private final Map<Chunks, long[]> fetched = new HashMap<>();

    SparkExecutor(Cluster cluster, Forecast forecast) {
        this.cluster = cluster;
        this.forecast = forecast;
    }

    @Override
    public long[] tally(Simulation simulation, int batch, long firstChunk, long endChunk) {
        Chunks round = new Chunks(batch, firstChunk, endChunk);
        if (!fetched.containsKey(round)) {
            fetch(round);
        }
        return fetched.remove(round);
    }

    @Override
    public List<Solution> solve(Simulation simulation, int firstBatch, int endBatch) {
        List<Integer> batches = IntStream.range(firstBatch, endBatch).boxed().toList();
        return cluster.map(batches, (copy, batch) -> SolutionBytes.of(copy.solve(batch))).stream()
                .map(SolutionBytes::read)
                .toList();
    }

    @Override
    public int batchesAtOnce() {
        return tasksPerJob();
    }

    private int tasksPerJob() {
        return Math.min(MOST_TASKS, TASKS_PER_SLOT * cluster.slots());
    }

    private void fetch(Chunks asked) {
        int tasks = tasksPerJob();
        List<Chunks> rounds = forecast.from(asked, tasks);
        int parts = tasks / rounds.size();
        List<Chunks> pieces =
                rounds.stream().flatMap(round -> round.split(parts).stream()).toList();
        Iterator<long[]> tallies = cluster.map(
                        pieces, (copy, piece) -> copy.tally(piece.batch(), piece.first(), piece.end()))
                .iterator();
        fetched.clear();
        for (Chunks round : rounds) {
            round.split(parts).forEach(piece -> fetched.merge(round, tallies.next(), SparkExecutor::sum));
        }
    }

    private static long[] sum(long[] total, long[] more) {
        Arrays.setAll(total, i -> total[i] + more[i]);
        return total;
    }
}
