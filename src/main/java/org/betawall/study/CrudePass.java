package org.betawall.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betawall.column.Kernels;
import org.betawall.formula.Graph;
import org.betawall.masonry.Mode;
import org.betawall.random.Draws;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Crude;
import org.betawall.reliability.Estimate;

/** Crude sampling of many tasks in one graph, so that they share their draws and every common term. */
final class CrudePass {
    private final List<Task> tasks;
    private final Budget budget;
    private final Crude crude;

    CrudePass(Formulation formulation, List<Task> tasks, Kernels kernels) {
        this.tasks = tasks;
        this.budget = formulation.study().settings().budget();
        Draws draws = new Draws(new Graph());
        Function<Design, Resistance> resistances = formulation.crudeCapacities(draws);
        List<Crude.Capacity> capacities = new ArrayList<>();
        for (Task task : tasks) {
            Resistance resistance = resistances.apply(task.design());
            capacities.add(new Crude.Capacity(resistance.least(), task.demands()));
            for (Mode mode : rivals(task)) {
                capacities.add(new Crude.Capacity(resistance.whereWeakest(mode), task.demands(), false));
            }
        }
        this.crude = new Crude(draws, capacities, budget, kernels);
    }

    Crude crude() {
        return crude;
    }

    /** For each task, an outcome for each of its demands. */
    List<List<Outcome>> run(Crude.Rounds rounds) {
        Iterator<List<Estimate>> capacities = crude.run(rounds).iterator();
        List<List<Outcome>> all = new ArrayList<>();
        for (Task task : tasks) {
            List<Estimate> whole = capacities.next();
            Map<Mode, List<Estimate>> byMode = new EnumMap<>(Mode.class);
            rivals(task).forEach(mode -> byMode.put(mode, capacities.next()));
            List<Outcome> outcomes = new ArrayList<>();
            for (Estimate estimate : whole) {
                int d = outcomes.size();
                Map<Mode, Double> weakest = new EnumMap<>(Mode.class);
                byMode.forEach((mode, estimates) -> weakest.put(mode, (double)
                        (estimates.get(d).failures() - estimates.get(d).invalid())));
                outcomes.add(Outcome.of(Remarks.onCounted(estimate, budget)).with(Resistance.shares(weakest)));
            }
            all.add(outcomes);
        }
        return all;
    }

    private static List<Mode> rivals(Task task) {
        return task.design().modes().size() > 1 ? task.design().modes() : List.of();
    }
}
