package org.betawall.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.betawall.input.Numbers;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.LimitState;
import org.betawall.reliability.Method;
import org.betawall.study.Solution.CrossChecks;

/**
 * {@code auto} on walls: conditional sampling, checked at each task's rarest failure by an independent method. A check
 * costs several times the estimate, so a large batch has its extremes and an even spread checked, and all of it if one of
 * those disagrees. Where conditional sampling is wrong or slow, the general {@code auto} takes over.
 */
final class AutoPass {
    private static final int CHECKS_PER_BATCH = 32;

    /** If this many samples do not meet the tolerance, the variance is not in what was integrated out. */
    private static final long MOST_CONDITIONAL_SAMPLES = 1 << 20;

    private final ConditionalPass conditional;
    private final Formulation formulation;
    private final List<Task> tasks;
    private final Budget budget;
    private final List<List<Outcome>> outcomes;
    private CrossChecks checks = CrossChecks.NONE;

    AutoPass(ConditionalPass conditional, Formulation formulation, List<Task> tasks, Budget budget) {
        this.conditional = conditional;
        this.formulation = formulation;
        this.tasks = tasks;
        this.budget = budget;
        Budget first = budget.betaTolerance() > 0
                ? budget.withSamples(Math.min(budget.samples(), MOST_CONDITIONAL_SAMPLES))
                : budget;
        this.outcomes = new ArrayList<>(tasks.parallelStream()
                .map(task -> conditional.solve(task, first))
                .toList());
        Set<Integer> chosen = chosen();
        if (review(List.copyOf(chosen))) {
            review(IntStream.range(0, tasks.size())
                    .filter(t -> !chosen.contains(t))
                    .boxed()
                    .toList());
        }
    }

    /** For each task, an outcome for each of its demands. */
    List<List<Outcome>> outcomes() {
        return outcomes;
    }

    CrossChecks checks() {
        return checks;
    }

    private Set<Integer> chosen() {
        Set<Integer> chosen = new TreeSet<>();
        List<Integer> byPf = IntStream.range(0, tasks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(t -> rarest(t).pf()))
                .toList();
        for (int i = 0; i < CHECKS_PER_BATCH && !byPf.isEmpty(); i++) {
            chosen.add(byPf.get(i * (byPf.size() - 1) / (CHECKS_PER_BATCH - 1)));
        }
        byPf.stream().max(Comparator.comparingLong(t -> rarest(t).samples())).ifPresent(chosen::add);
        byPf.stream().filter(this::isSlow).forEach(chosen::add);
        return chosen;
    }

    /** Returns whether any of these tasks was found wrong. */
    private boolean review(List<Integer> indices) {
        List<Review> reviews = indices.parallelStream().map(this::review).toList();
        for (int i = 0; i < indices.size(); i++) {
            outcomes.set(indices.get(i), reviews.get(i).outcomes());
            checks = checks.plus(reviews.get(i).checks());
        }
        return reviews.stream().anyMatch(Review::wasWrong);
    }

    private Review review(int t) {
        Task task = tasks.get(t);
        if (isSlow(t)) {
            return replace(t, false);
        }
        LimitState problem = formulation.limitState(task.design(), task.demands()[0]);
        Estimate check = CrossCheck.of(problem, budget.seed());
        if (!CrossCheck.agree(rarest(t), check)) {
            // The quick check looks at one design point only, so it may be the one at fault.
            check = Analysis.of(Method.AUTO, problem, budget).estimate();
        }
        if (!CrossCheck.agree(rarest(t), check)) {
            return replace(t, true);
        }
        double difference = Math.abs(rarest(t).beta() - check.beta());
        return new Review(outcomes.get(t), new CrossChecks(1, Double.isFinite(difference) ? difference : 0, 0), false);
    }

    private Review replace(int t, boolean wasWrong) {
        Task task = tasks.get(t);
        List<Outcome> replaced = new ArrayList<>();
        for (Outcome first : outcomes.get(t)) {
            LimitState problem = formulation.limitState(task.design(), task.demands()[replaced.size()]);
            Outcome second = Outcome.of(Analysis.of(Method.AUTO, problem, budget));
            boolean agree = CrossCheck.agree(first.estimate(), second.estimate());
            if (agree && first.estimate().betaHalfWidth() < second.estimate().betaHalfWidth()) {
                replaced.add(first);
            } else {
                String beta = Numbers.fixed(first.estimate().beta(), 3);
                replaced.add(second.warn(
                        agree
                                ? List.of()
                                : List.of("conditional sampling disagrees"
                                        + (beta.isEmpty() ? "" : ", with beta = " + beta))));
            }
        }
        return new Review(conditional.withShares(task, replaced), new CrossChecks(1, 0, 1), wasWrong);
    }

    private boolean isSlow(int t) {
        return budget.betaTolerance() > 0
                && budget.samples() > MOST_CONDITIONAL_SAMPLES
                && rarest(t).samples() == MOST_CONDITIONAL_SAMPLES
                && !outcomes.get(t).stream()
                        .allMatch(outcome -> outcome.estimate().pf() == 1 || budget.isMetBy(outcome.estimate()));
    }

    private Estimate rarest(int t) {
        return outcomes.get(t).get(0).estimate();
    }

    private record Review(List<Outcome> outcomes, CrossChecks checks, boolean wasWrong) {}
}
