package org.betawall.study.constants;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.betawall.reliability.Estimate;
import org.betawall.study.GeneralStudy;

/**
 * The β of each case of a general problem, and of the same cases in variants of it. A few cases are analysed in full for
 * every variant. Many are {@linkplain TrackedCase tracked}, so that a variant costs little more than FORM does.
 */
public final class CaseVariants {
    private static final double[] NO_VALUES = new double[0];

    private final GeneralCases cases;
    private final List<Result> base;

    /**
     * One case's β.
     *
     * @param beta not finite if it has no value
     * @param halfWidth half its 95% interval; 0 if it was not sampled
     */
    public record Result(double beta, double halfWidth, List<String> warnings) {}

    /** Estimates the study's own cases by its method. */
    public CaseVariants(GeneralStudy study) {
        this.cases = new GeneralCases(study, List.of());
        if (cases.areFew()) {
            this.base = each(cases, i -> analysed(cases.list().get(i)));
            return;
        }
        cases.start(NO_VALUES);
        cases.screen(NO_VALUES);
        if (TrackedCase.samples(study.settings().method())) {
            List<Estimate> estimates = cases.correct(NO_VALUES);
            this.base = each(
                    cases,
                    i -> new Result(
                            estimates.get(i).beta(),
                            cases.list().get(i).halfWidth(),
                            estimates.get(i).warnings()));
        } else {
            this.base = each(cases, i -> {
                TrackedCase one = cases.list().get(i);
                return one.isTracked() ? new Result(one.beta(NO_VALUES), 0, one.doubts()) : analysed(one);
            });
        }
    }

    public List<Result> base() {
        return base;
    }

    /** Whether some variants' β come from following the design point, and not from a full analysis. */
    public boolean tracksAny() {
        return !cases.areFew() && cases.tracked() > 0;
    }

    /** The results of a variant that has the same cases. Safe for many threads. */
    public List<Result> of(GeneralStudy variant) {
        GeneralCases others = new GeneralCases(variant, List.of());
        return each(others, i -> {
            TrackedCase one = others.list().get(i);
            one.follow(cases.list().get(i));
            double beta = !cases.areFew() && one.isTracked() ? one.beta(NO_VALUES) : Double.NaN;
            return Double.isFinite(beta) ? new Result(beta, base.get(i).halfWidth(), List.of()) : analysed(one);
        });
    }

    private static Result analysed(TrackedCase one) {
        Estimate estimate = one.estimate(NO_VALUES, false, 0);
        return new Result(estimate.beta(), one.halfWidth(), estimate.warnings());
    }

    private static List<Result> each(GeneralCases all, IntFunction<Result> result) {
        return IntStream.range(0, all.list().size()).parallel().mapToObj(result).toList();
    }
}
