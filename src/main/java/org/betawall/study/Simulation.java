package org.betawall.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.betawall.column.Kernels;
import org.betawall.input.Numbers;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Method;
import org.jspecify.annotations.Nullable;

/**
 * Estimates pf and β for every cell of a study. It works on the calling thread's fork-join pool, or else the common one,
 * and its results do not depend on the number of threads.
 */
public final class Simulation {
    private final Study study;
    private final Work work;

    /** The batch last asked for: a crude one is tallied many times over. */
    private @Nullable Latest latest;

    private Simulation(Study study, Work work) {
        this.study = study;
        this.work = work;
    }

    /** Prepares the study, and fits whatever model errors it does not give. */
    public static Simulation of(Study study) {
        return new Simulation(
                study, study instanceof WallStudy walls ? new WallWork(walls) : new GeneralWork((GeneralStudy) study));
    }

    public Study study() {
        return study;
    }

    /** Those that the run will use, given or fitted. */
    public List<ModelError> modelErrors() {
        return work.modelErrors();
    }

    /** Runs, and keeps every cell. */
    public Results run() {
        List<Cell> cells = new ArrayList<>();
        Account account = run(cells::add);
        return new Results(study, cells, account);
    }

    /** Runs, and hands over the cells in order without keeping them: by wall, model, combination and factors. */
    public Account run(Consumer<Cell> sink) {
        return run(sink, Executor.LOCAL, share -> {});
    }

    /** The same on that executor. {@code progress} hears the share of the work done, from 0 to 1. */
    public Account run(Consumer<Cell> sink, Executor executor, DoubleConsumer progress) {
        boolean crude = study.settings().method() == Method.CRUDE;
        Budget budget = study.settings().budget();
        Solution.CrossChecks checks = Solution.CrossChecks.NONE;
        String note = "";
        long sampled = 0;
        long loose = 0;
        int done = 0;
        while (done < batches()) {
            List<Solution> solutions = crude
                    ? List.of(count(done, executor, progress))
                    : executor.solve(this, done, Math.min(batches(), done + executor.batchesAtOnce()));
            for (Solution solution : solutions) {
                for (Cell cell : batch(done).cells(solution)) {
                    if (budget.betaTolerance() > 0
                            && !Double.isNaN(cell.estimate().pfLow())) {
                        sampled++;
                        loose += budget.isMetBy(cell.estimate()) ? 0 : 1;
                    }
                    sink.accept(cell);
                }
                checks = checks.plus(solution.checks());
                note = solution.note();
                progress.accept((double) ++done / batches());
            }
        }
        Account account = work.account(checks, note);
        return sampled == 0 || !note.isEmpty() ? account : account.and(toleranceNote(budget, sampled, loose));
    }

    /** The inner loops of crude sampling, such as "256-bit vector kernels"; empty under any other method. */
    public Optional<String> kernels() {
        return work.kernels().map(Kernels::description);
    }

    /** For an {@link Executor}: how many batches there are. */
    public int batches() {
        return work.batches();
    }

    /** For an {@link Executor}: the crude counts of a range of one batch's chunks, worked out here. */
    public long[] tally(int batch, long firstChunk, long endChunk) {
        return batch(batch).crude().tally(firstChunk, endChunk);
    }

    /** For an {@link Executor}: one batch by any method but crude, worked out here. */
    public Solution solve(int batch) {
        return batch(batch).solve();
    }

    private Solution count(int index, Executor executor, DoubleConsumer progress) {
        Work.Batch batch = batch(index);
        return batch.count((first, end) -> {
            long[] tally = executor.tally(this, index, first, end);
            progress.accept((index + (double) end / batch.crude().chunks()) / batches());
            return tally;
        });
    }

    private synchronized Work.Batch batch(int index) {
        if (latest == null || latest.index() != index) {
            latest = new Latest(index, work.batch(index));
        }
        return latest.batch();
    }

    private static String toleranceNote(Budget budget, long sampled, long loose) {
        String tolerance = "the tolerance of " + Numbers.plain(budget.betaTolerance()) + " on beta";
        return loose == 0
                ? "Every estimate met " + tolerance + "."
                : "The samples were spent before " + Numbers.grouped(loose) + " of the " + Numbers.grouped(sampled)
                        + " estimates met " + tolerance + ".";
    }

    private record Latest(int index, Work.Batch batch) {}
}
