package org.betawall.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.betawall.masonry.Mode;
import org.betawall.reliability.Budget;
import org.betawall.reliability.conditional.Conditional;

/** Conditional sampling of one task at a time. */
record ConditionalPass(Conditioning conditioning) {
    /** For the modes' shares, which need no tolerance of their own. */
    private static final long SAMPLES_FOR_SHARES = 65_536;

    /** An outcome for each of the task's demands. */
    List<Outcome> solve(Task task, Budget budget) {
        Conditioning.Split split = conditioning.split(task.design());
        Conditional.Result result = Conditional.estimate(
                split.sample(), split.resistance().least(), split.fragility(), task.demands(), budget);
        List<Outcome> outcomes = new ArrayList<>();
        result.estimates()
                .forEach(estimate ->
                        outcomes.add(Outcome.of(Remarks.on(estimate, result.invalidProbability(), budget))));
        return withShares(task, outcomes);
    }

    /** The outcomes, by whatever method, with each mode's share added if the wall is a series system. */
    List<Outcome> withShares(Task task, List<Outcome> outcomes) {
        if (task.design().modes().size() == 1) {
            return outcomes;
        }
        Conditioning.Split split = conditioning.split(task.design());
        Budget budget = new Budget(SAMPLES_FOR_SHARES, 0, 0);
        Map<Mode, Conditional.Result> byMode = new EnumMap<>(Mode.class);
        for (Mode mode : task.design().modes()) {
            byMode.put(
                    mode,
                    Conditional.estimate(
                            split.sample(),
                            split.resistance().whereWeakest(mode),
                            split.fragility(),
                            task.demands(),
                            budget));
        }
        List<Outcome> shared = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            int d = shared.size();
            Map<Mode, Double> weakest = new EnumMap<>(Mode.class);
            byMode.forEach((mode, result) ->
                    weakest.put(mode, result.estimates().get(d).pf() - result.invalidProbability()));
            shared.add(outcome.with(Resistance.shares(weakest)));
        }
        return shared;
    }
}
