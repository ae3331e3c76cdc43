package org.betawall.study.constants;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betawall.input.InputException;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Importance;
import org.betawall.reliability.LimitState;
import org.betawall.reliability.LimitStateFamily;
import org.betawall.reliability.Method;
import org.betawall.study.Case;
import org.betawall.study.GeneralStudy;
import org.betawall.study.Settings;

/**
 * One case of a general problem while its parameters are solved for. A case with one design point on a smooth margin is
 * <em>tracked</em>: FORM or SORM follows that point, and under a method that samples, the gap to the sampled β is added.
 * Any other case is analysed in full at every value of the parameters. Not safe for many threads.
 */
final class TrackedCase {
    /** Two searches have found the same design point if their β are this close. */
    private static final double SAME = 1e-3;

    private final GeneralStudy study;
    private final Case own;
    private final List<String> solved;
    private final Function<Case, LimitStateFamily> families;
    private final boolean variablesMove;
    private final Method method;

    /** The solved parameters, the other parameters, and the case's values: the numbers of a family, in its order. */
    private final double[] numbers;

    private final LimitStateFamily.Tracker tracker;
    private boolean isTracked;
    private boolean wasScreened;
    private List<String> doubts = List.of();
    private double gap;
    private double halfWidth;

    /** {@code variablesMove} says that a figure of some variable depends on a solved parameter. */
    TrackedCase(
            GeneralStudy study,
            Case own,
            List<String> solved,
            Function<Case, LimitStateFamily> families,
            boolean variablesMove) {
        this.study = study;
        this.own = own;
        this.solved = solved;
        this.families = families;
        this.variablesMove = variablesMove;
        this.method = study.settings().method();
        this.numbers = names(study, own, solved).stream()
                .mapToDouble(name ->
                        own.values().getOrDefault(name, study.parameters().getOrDefault(name, Double.NaN)))
                .toArray();
        LimitStateFamily family = families.apply(own);
        this.tracker = family.tracker();
        this.isTracked = family.isSmooth();
    }

    /** The names of the numbers of a case's family. */
    static List<String> names(GeneralStudy study, Case of, List<String> solved) {
        Set<String> names = new LinkedHashSet<>(solved);
        names.addAll(study.parameters().keySet());
        names.addAll(of.values().keySet());
        return List.copyOf(names);
    }

    static boolean samples(Method method) {
        return method != Method.FORM && method != Method.SORM;
    }

    Case of() {
        return own;
    }

    boolean isTracked() {
        return isTracked;
    }

    /** Half the 95% interval of the β that was last sampled; 0 if none was. */
    double halfWidth() {
        return halfWidth;
    }

    /** β at these values of the solved parameters; not finite if there is none. */
    double beta(double[] values) {
        if (!isTracked) {
            return estimate(values, false, 0).beta();
        }
        return tracked(method == Method.FORM ? Method.FORM : Method.SORM, values) + gap;
    }

    /** Gives up tracking if it finds no β at these values. */
    void start(double[] values) {
        isTracked = isTracked && Double.isFinite(beta(values));
    }

    /** Gives up tracking unless a wide search finds the tracked design point and no other. */
    void screen(double[] values) {
        Budget budget = Settings.DEFAULT.withSeed(study.settings().seed()).budget();
        Analysis full = Analysis.of(method == Method.SORM ? Method.SORM : Method.FORM, problem(values), budget);
        isTracked = isTracked
                && full.designPoints().size() == 1
                && Math.abs(full.designPoints().get(0).beta() - tracked(Method.FORM, values)) < SAME;
        doubts = full.estimate().warnings();
        wasScreened = true;
    }

    boolean wasScreened() {
        return wasScreened;
    }

    /** The warnings of FORM or SORM, if the case was screened. */
    List<String> doubts() {
        return doubts;
    }

    /** Takes over what was learnt of the same case in a study that differs a little from this one. */
    void follow(TrackedCase other) {
        isTracked = isTracked && other.isTracked;
        gap = other.gap;
    }

    /** Samples at these values, and makes the tracked β agree with the sample there. */
    Estimate correct(double[] values, boolean isQuick, int index) {
        Estimate estimate = estimate(values, isQuick, index);
        if (isTracked) {
            gap += estimate.beta() - beta(values);
        }
        return estimate;
    }

    /**
     * The estimate by the study's method.
     *
     * @param isQuick lets a tracked case be sampled around its design point, with no search for others and its own seed
     */
    Estimate estimate(double[] values, boolean isQuick, int index) {
        Budget budget = study.settings().budget();
        LimitState problem;
        try {
            problem = problem(values);
        } catch (InputException noSuchVariable) {
            return Estimate.none(Method.FORM, String.valueOf(noSuchVariable.getMessage()));
        }
        Estimate estimate = isQuick && isTracked
                ? Importance.atDesignPoint(problem, budget.withSeed(budget.seed() + ((long) index << Integer.SIZE)))
                : Analysis.of(method, problem, budget).estimate();
        if (samples(method) && Double.isFinite(estimate.betaHalfWidth())) {
            halfWidth = estimate.betaHalfWidth();
        }
        return estimate;
    }

    private double tracked(Method by, double[] values) {
        System.arraycopy(values, 0, numbers, 0, values.length);
        if (!variablesMove) {
            return tracker.beta(by, numbers);
        }
        try {
            return families.apply(study.under(parameters(values), own))
                    .tracker()
                    .beta(by, numbers);
        } catch (InputException noSuchVariable) {
            return Double.NaN;
        }
    }

    private LimitState problem(double[] values) {
        return study.withCases(List.of(own)).withParameters(parameters(values)).limitState();
    }

    private Map<String, Double> parameters(double[] values) {
        Map<String, Double> parameters = new LinkedHashMap<>(study.parameters());
        IntStream.range(0, values.length).forEach(j -> parameters.put(solved.get(j), values[j]));
        return parameters;
    }
}
