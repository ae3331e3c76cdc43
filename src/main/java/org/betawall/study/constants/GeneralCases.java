package org.betawall.study.constants;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.betawall.formula.Formula;
import org.betawall.input.InputException;
import org.betawall.random.RandomVector;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.LimitStateFamily;
import org.betawall.reliability.Method;
import org.betawall.study.Case;
import org.betawall.study.GeneralStudy;

/** The cases of a general problem, as a function of the parameters to solve for. */
final class GeneralCases implements CaseBetas {
    /** Up to this many cases are all analysed in full for a report. Of more, FORM and SORM check this many. */
    private static final int FEW = 8;

    private final GeneralStudy study;
    private final List<String> solved;
    private final Formula formula;
    private final List<TrackedCase> cases = new ArrayList<>();

    /** @throws InputException if no formula of the margin reads one of the names */
    GeneralCases(GeneralStudy study, List<String> solved) {
        this.study = study;
        this.solved = solved;
        this.formula = Formula.parse(study.formula());
        Set<String> read = new HashSet<>();
        Map<Formula, Boolean> moves = new HashMap<>();
        Map<List<Object>, LimitStateFamily> shared = new HashMap<>();
        for (Case one : study.casesOrOnly()) {
            boolean variablesMove = moves.computeIfAbsent(one.formulas(), key -> {
                read.addAll(study.reads(one));
                return study.variableFormulas().values().stream()
                        .anyMatch(figures -> !Collections.disjoint(one.reach(figures.reads()), solved));
            });
            Function<Case, LimitStateFamily> families = this::family;
            if (!variablesMove) {
                List<Object> key =
                        List.of(one.formulas(), List.copyOf(one.values().keySet()), one.variables());
                LimitStateFamily family = shared.computeIfAbsent(key, unknown -> family(one));
                families = same -> family;
            }
            cases.add(new TrackedCase(study, one, solved, families, variablesMove));
        }
        for (String name : solved) {
            if (!read.contains(name)) {
                throw new InputException("no formula of the margin reads " + name + ", so it cannot be solved for");
            }
        }
    }

    List<TrackedCase> list() {
        return cases;
    }

    boolean areFew() {
        return cases.size() <= FEW;
    }

    /** Whether a tracked case is sampled around its design point alone, and not by the full method. */
    boolean areQuick() {
        Method method = study.settings().method();
        return !areFew() && (method == Method.AUTO || method == Method.IMPORTANCE);
    }

    long tracked() {
        return cases.stream().filter(TrackedCase::isTracked).count();
    }

    /** Gives up tracking each case that has no tracked β at these values. */
    void start(double[] values) {
        cases.parallelStream().forEach(one -> one.start(values));
    }

    /** Checks a few cases, and all of them if one fails or the method samples. Returns whether any is no longer tracked. */
    boolean screen(double[] values) {
        long before = tracked();
        int stride = TrackedCase.samples(study.settings().method()) ? 1 : (cases.size() + FEW - 1) / FEW;
        screen(values, i -> i % stride == 0);
        if (tracked() < before) {
            screen(values, i -> i % stride != 0);
        }
        return tracked() < before;
    }

    private void screen(double[] values, IntPredicate which) {
        IntStream.range(0, cases.size())
                .filter(which)
                .mapToObj(cases::get)
                .filter(TrackedCase::isTracked)
                .toList()
                .parallelStream()
                .forEach(one -> one.screen(values));
    }

    /** Samples every case at these values, and makes each tracked β agree with its sample. */
    List<Estimate> correct(double[] values) {
        return IntStream.range(0, cases.size())
                .parallel()
                .mapToObj(i -> cases.get(i).correct(values, areQuick(), i))
                .toList();
    }

    @Override
    public double[] weights() {
        return cases.stream().mapToDouble(one -> one.of().weight()).toArray();
    }

    @Override
    public double[] at(double[] constants) {
        return cases.parallelStream().mapToDouble(one -> one.beta(constants)).toArray();
    }

    @Override
    public double noise() {
        return cases.stream()
                .filter(one -> !one.isTracked())
                .mapToDouble(one -> one.halfWidth() / 2)
                .max()
                .orElse(0);
    }

    @Override
    public String name(int index) {
        return study.cases().isEmpty()
                ? "the limit state"
                : "case \"" + cases.get(index).of().id() + "\"";
    }

    private LimitStateFamily family(Case one) {
        return new LimitStateFamily(
                RandomVector.of(study.variables(one), study.correlations()),
                formula.with(one.formulas()),
                TrackedCase.names(study, one, solved));
    }
}
