package org.betawall.study.simulation;

import java.util.List;
import java.util.Optional;
import org.betawall.column.Kernels;
import org.betawall.input.work.Cancellation;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Crude;
import org.betawall.reliability.LimitState;
import org.betawall.reliability.Method;
import org.betawall.study.Account;
import org.betawall.study.Case;
import org.betawall.study.Cell;
import org.betawall.study.Check;
import org.betawall.study.GeneralStudy;
import org.betawall.study.ModelError;
import org.betawall.study.Outcome;
import org.betawall.study.Solution;

/** A general problem, or one of its cases: one batch of one cell. */
final class GeneralBatch implements Batches, Batches.Batch {
    private final GeneralStudy study;
    private final LimitState problem;
    private final Budget budget;
    private final Optional<Crude> crude;

    GeneralBatch(GeneralStudy study, Case only) {
        this.study = study;
        this.problem = study.limitState(only);
        this.budget = study.settings().budget();
        this.crude =
                study.settings().method() == Method.CRUDE ? Optional.of(Crude.of(problem, budget)) : Optional.empty();
    }

    @Override
    public int count() {
        return 1;
    }

    @Override
    public Batch batch(int index) {
        return this;
    }

    @Override
    public List<ModelError> modelErrors() {
        return List.of();
    }

    @Override
    public Optional<Kernels> kernels() {
        return crude.map(Crude::kernels);
    }

    @Override
    public Account account(Solution.CrossChecks checks, String note) {
        return new Account(note.isEmpty() ? List.of() : List.of(note), List.of(), study.assumptions());
    }

    @Override
    public Crude crude() {
        return crude.orElseThrow();
    }

    @Override
    public Solution count(Crude.Rounds rounds) {
        Outcome outcome = Outcome.of(crude().run(rounds).get(0).get(0).withWarnings(budget));
        return new Solution(List.of(outcome), Solution.CrossChecks.NONE, "");
    }

    @Override
    public Solution solve() {
        Cancellation.check();
        Analysis analysis = Analysis.of(study.settings().method(), problem, budget);
        return new Solution(List.of(Outcome.of(analysis)), Solution.CrossChecks.NONE, analysis.account());
    }

    @Override
    public Solution outline() {
        return new Solution(
                List.of(Outcome.unestimated(study.settings().method(), List.of())), Solution.CrossChecks.NONE, "");
    }

    @Override
    public List<Cell> cells(Solution solution) {
        return List.of(
                new Cell(Optional.empty(), Check.NONE, solution.outcomes().get(0)));
    }
}
