package org.betawall.study.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.betawall.column.Kernels;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Crude;
import org.betawall.reliability.Method;
import org.betawall.study.Cell;
import org.betawall.study.Check;
import org.betawall.study.Interval;
import org.betawall.study.Outcome;
import org.betawall.study.Situation;
import org.betawall.study.Solution;
import org.betawall.study.WallStudy;
import org.betawall.study.curves.ReliabilityIndex;
import org.betawall.study.curves.TestUncertainty;
import org.betawall.study.limitstate.Ceiling;
import org.betawall.study.limitstate.Conditioning;
import org.betawall.study.limitstate.Design;
import org.betawall.study.limitstate.WallLimitState;
import org.jspecify.annotations.Nullable;

/** Some walls of a study under every model, combination and pair of factors. */
final class WallBatch implements Batches.Batch {
    private final Conditioning conditioning;
    private final WallLimitState limitState;
    private final WallStudy study;
    private final TestUncertainty tests;
    private final Optional<Kernels> kernels;
    private final List<DesignCase> cases;

    /** The cases that have a load to check. */
    private final List<DesignCase> loaded;

    private @Nullable Crude sampler;

    WallBatch(List<Situation> situations, Conditioning conditioning, TestUncertainty tests, Optional<Kernels> kernels) {
        this.conditioning = conditioning;
        this.limitState = conditioning.limitState();
        this.study = limitState.study();
        this.tests = tests;
        this.kernels = kernels;
        this.cases = situations.parallelStream()
                .map(situation ->
                        DesignCase.of(situation, conditioning.limitState().study()))
                .toList();
        this.loaded = cases.stream()
                .filter(designCase -> designCase.demands().length > 0)
                .toList();
    }

    @Override
    public synchronized Crude crude() {
        if (sampler == null) {
            sampler = CrudeEstimator.sampler(limitState, loaded, kernels.orElseGet(Kernels::scalar));
        }
        return sampler;
    }

    @Override
    public Solution count(Crude.Rounds rounds) {
        return solve(() ->
                new CrudeEstimator(limitState, crude(), rounds, study.settings().budget()));
    }

    @Override
    public Solution solve() {
        Method method = study.settings().method();
        Budget budget = study.settings().budget();
        return solve(() -> switch (method) {
            case AUTO -> new AutoEstimator(conditioning, budget);
            case CONDITIONAL -> new ConditionalEstimator(conditioning, budget);
            default -> new CellByCellEstimator(conditioning, method, budget);
        });
    }

    @Override
    public Solution outline() {
        List<Outcome> outcomes = new ArrayList<>();
        for (DesignCase designCase : cases) {
            Outcome withLoad = unestimated(List.of()).warn(designCase.limits());
            for (Check check : designCase.checks()) {
                outcomes.add(check.demandKn() > 0 ? withLoad : withoutLoad().warn(designCase.limits()));
            }
        }
        return new Solution(outcomes, Solution.CrossChecks.NONE, "");
    }

    @Override
    public List<Cell> cells(Solution solution) {
        List<Cell> cells = new ArrayList<>(solution.outcomes().size());
        for (DesignCase designCase : cases) {
            Optional<Situation> situation = Optional.of(designCase.design().situation());
            designCase
                    .checks()
                    .forEach(check -> cells.add(
                            new Cell(situation, check, solution.outcomes().get(cells.size()))));
        }
        return cells;
    }

    /** Estimates the cases that have a load, and gives every cell its outcome and its warnings. */
    private Solution solve(Supplier<Estimator> estimator) {
        Estimator.Estimates estimates = loaded.isEmpty()
                ? Estimator.Estimates.unchecked(List.of())
                : estimator.get().estimate(loaded);
        Iterator<List<Outcome>> next = estimates.outcomes().iterator();
        List<List<Outcome>> ofCases = cases.stream()
                .map(designCase -> designCase.demands().length > 0 ? next.next() : List.<Outcome>of())
                .toList();
        List<Outcome> outcomes = new ArrayList<>();
        IntStream.range(0, cases.size())
                .parallel()
                .mapToObj(t -> finish(cases.get(t), ofCases.get(t)))
                .toList()
                .forEach(outcomes::addAll);
        return new Solution(outcomes, estimates.checks(), "");
    }

    private Outcome withoutLoad() {
        return unestimated(List.of(Design.NO_STRENGTH));
    }

    private Outcome unestimated(List<String> warnings) {
        Method method = study.settings().method() == Method.AUTO
                ? Method.CONDITIONAL
                : study.settings().method();
        return Outcome.unestimated(method, warnings);
    }

    /** Turns an outcome for each demand of a case into one for each of its checks, with their warnings. */
    private List<Outcome> finish(DesignCase designCase, List<Outcome> byDemand) {
        Situation situation = designCase.design().situation();
        double ceiling =
                Ceiling.of(limitState, situation.model(), situation.wall().grouting());
        List<Interval> bands = tests.intervals(designCase.design(), designCase.demands());

        List<Outcome> outcomes = new ArrayList<>();
        for (Check check : designCase.checks()) {
            int d = Arrays.binarySearch(designCase.demands(), check.demandKn());
            Outcome outcome = d < 0 ? withoutLoad() : byDemand.get(d).with(bands.get(d));
            if (Double.isFinite(ceiling)) {
                outcome = outcome.warn(Ceiling.warning(
                        ceiling, ReliabilityIndex.of(outcome.estimate()).value()));
            }
            outcomes.add(outcome.warn(designCase.limits()));
        }
        return outcomes;
    }
}
