package org.betawall.study.simulation;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.betawall.input.Numbers;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Method;
import org.betawall.study.Account;
import org.betawall.study.Cell;
import org.betawall.study.Executor;
import org.betawall.study.Simulation;
import org.betawall.study.Solution;

/** Takes a simulation through its batches in order. It has an executor do the work, and does none itself. */
public final class Driver {
    private final Simulation simulation;
    private final Batches batches;
    private final Executor executor;
    private final DoubleConsumer progress;
    private final Budget budget;
    private long sampled;
    private long outsideTolerance;

    /** {@code progress} hears the share of the work done, from 0 to 1. */
    public Driver(Simulation simulation, Batches batches, Executor executor, DoubleConsumer progress) {
        this.simulation = simulation;
        this.batches = batches;
        this.executor = executor;
        this.progress = progress;
        this.budget = simulation.study().settings().budget();
    }

    /** Hands every cell to {@code sink} in order, and returns the account of the run. */
    public Account run(Consumer<Cell> sink) {
        Solution.CrossChecks checks = Solution.CrossChecks.NONE;
        String note = "";
        int done = 0;
        while (done < batches.count()) {
            for (Solution solution : solveFrom(done)) {
                for (Cell cell : batches.batch(done).cells(solution)) {
                    judge(cell.estimate());
                    sink.accept(cell);
                }
                checks = checks.plus(solution.checks());
                note = solution.note();
                progress.accept((double) ++done / batches.count());
            }
        }
        Account account = batches.account(checks, note);
        return sampled == 0 || !note.isEmpty() ? account : account.and(toleranceNote());
    }

    /** Solves one or more batches. In crude sampling the executor gets ranges of one batch's chunks, not whole batches. */
    private List<Solution> solveFrom(int index) {
        if (simulation.study().settings().method() != Method.CRUDE) {
            return executor.solve(simulation, index, Math.min(batches.count(), index + executor.batchesAtOnce()));
        }
        Batches.Batch batch = batches.batch(index);
        return List.of(batch.count((first, end) -> {
            long[] tally = executor.tally(simulation, index, first, end);
            progress.accept((index + (double) end / batch.crude().chunks()) / batches.count());
            return tally;
        }));
    }

    private void judge(Estimate estimate) {
        if (budget.betaTolerance() > 0 && !Double.isNaN(estimate.pfLow())) {
            sampled++;
            outsideTolerance += budget.isMetBy(estimate) ? 0 : 1;
        }
    }

    private String toleranceNote() {
        String tolerance = "the tolerance of " + Numbers.plain(budget.betaTolerance()) + " on beta";
        if (outsideTolerance == 0) {
            return "Every estimate met " + tolerance + ".";
        }
        return "The samples were spent before " + Numbers.grouped(outsideTolerance) + " of the "
                + Numbers.grouped(sampled) + " estimates met " + tolerance + ".";
    }
}
