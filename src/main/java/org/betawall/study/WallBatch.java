package org.betawall.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betawall.column.Kernels;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Crude;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Method;
import org.jspecify.annotations.Nullable;

/** Some walls of a study under every model, combination and pair of factors. */
final class WallBatch implements Work.Batch {
    private final Conditioning conditioning;
    private final Formulation formulation;
    private final WallStudy study;
    private final Bootstrap bootstrap;
    private final Optional<Kernels> kernels;
    private final List<Task> tasks;

    /** The tasks that have a load to check. */
    private final List<Task> loaded;

    private @Nullable CrudePass pass;

    WallBatch(List<Situation> situations, Conditioning conditioning, Bootstrap bootstrap, Optional<Kernels> kernels) {
        this.conditioning = conditioning;
        this.formulation = conditioning.formulation();
        this.study = formulation.study();
        this.bootstrap = bootstrap;
        this.kernels = kernels;
        this.tasks = situations.parallelStream()
                .map(situation -> Task.of(situation, conditioning.formulation().study()))
                .toList();
        this.loaded = tasks.stream().filter(task -> task.demands().length > 0).toList();
    }

    @Override
    public Crude crude() {
        return pass().crude();
    }

    @Override
    public Solution count(Crude.Rounds rounds) {
        return finish(loaded.isEmpty() ? List.of() : pass().run(rounds), Solution.CrossChecks.NONE);
    }

    @Override
    public Solution solve() {
        Method method = study.settings().method();
        Budget budget = study.settings().budget();
        ConditionalPass conditional = new ConditionalPass(conditioning);
        if (method == Method.AUTO) {
            AutoPass auto = new AutoPass(conditional, formulation, loaded, budget);
            return finish(auto.outcomes(), auto.checks());
        }
        List<List<Outcome>> outcomes = loaded.parallelStream()
                .map(task -> method == Method.CONDITIONAL
                        ? conditional.solve(task, budget)
                        : conditional.withShares(task, oneByOne(task, method, budget)))
                .toList();
        return finish(outcomes, Solution.CrossChecks.NONE);
    }

    @Override
    public List<Cell> cells(Solution solution) {
        List<Cell> cells = new ArrayList<>(solution.outcomes().size());
        for (Task task : tasks) {
            Optional<Situation> situation = Optional.of(task.design().situation());
            task.checks()
                    .forEach(check -> cells.add(
                            new Cell(situation, check, solution.outcomes().get(cells.size()))));
        }
        return cells;
    }

    private synchronized CrudePass pass() {
        if (pass == null) {
            pass = new CrudePass(formulation, loaded, kernels.orElseGet(Kernels::scalar));
        }
        return pass;
    }

    private List<Outcome> oneByOne(Task task, Method method, Budget budget) {
        return Arrays.stream(task.demands())
                .mapToObj(demand ->
                        Outcome.of(Analysis.of(method, formulation.limitState(task.design(), demand), budget)))
                .toList();
    }

    /** From an outcome for each demand of each loaded task to one for each cell, with its warnings. */
    private Solution finish(List<List<Outcome>> ofLoaded, Solution.CrossChecks checks) {
        Iterator<List<Outcome>> next = ofLoaded.iterator();
        List<List<Outcome>> ofTasks = tasks.stream()
                .map(task -> task.demands().length > 0 ? next.next() : List.<Outcome>of())
                .toList();
        List<Outcome> outcomes = new ArrayList<>();
        IntStream.range(0, tasks.size())
                .parallel()
                .mapToObj(t -> finish(tasks.get(t), ofTasks.get(t)))
                .toList()
                .forEach(outcomes::addAll);
        return new Solution(outcomes, checks, "");
    }

    private List<Outcome> finish(Task task, List<Outcome> byDemand) {
        List<String> limits = task.design().warnings(study);
        double ceiling = formulation.ceiling(formulation.error(task.design().situation()));
        List<Interval> bands = bootstrap.bands(task);
        Method method = study.settings().method() == Method.AUTO
                ? Method.CONDITIONAL
                : study.settings().method();
        List<Outcome> outcomes = new ArrayList<>();
        for (Check check : task.checks()) {
            int d = Arrays.binarySearch(task.demands(), check.demandKn());
            Outcome outcome = d < 0
                    ? Outcome.of(Estimate.none(method, Design.NO_STRENGTH))
                    : byDemand.get(d).with(bands.get(d));
            if (Double.isFinite(ceiling)) {
                Estimate estimate = outcome.estimate();
                outcome = outcome.warn(
                        Formulation.ceilingWarning(ceiling, estimate.pf() == 0 ? estimate.betaLow() : estimate.beta()));
            }
            outcomes.add(outcome.warn(limits));
        }
        return outcomes;
    }
}
