package org.betawall.study.sensitivity;

import java.util.List;
import java.util.Optional;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.LimitState;
import org.betawall.reliability.Method;
import org.betawall.study.Account;
import org.betawall.study.Factors;
import org.betawall.study.GeneralStudy;
import org.betawall.study.Sensitivity;
import org.betawall.study.Study;

/**
 * Gauges a general problem by its own method. Under {@code auto}, where FORM lands close to the answer, it takes the
 * changes from FORM, which has no sampling noise to hide them.
 */
final class GeneralResponse implements Response {
    private static final double CLOSE = 0.1;

    private final GeneralStudy study;
    private final Method method;
    private final double correction;

    GeneralResponse(GeneralStudy study) {
        this.study = study;
        Method asked = study.settings().method();
        double gap = Double.NaN;
        if (asked == Method.AUTO) {
            Estimate form = estimate(Method.FORM, study.limitState());
            gap = form.warnings().isEmpty()
                    ? estimate(asked, study.limitState()).beta() - form.beta()
                    : gap;
        }
        this.method = Math.abs(gap) < CLOSE ? Method.FORM : asked;
        this.correction = method == asked ? 0 : gap;
    }

    @Override
    public List<Reading> read(Study variant) {
        LimitState problem = ((GeneralStudy) variant).limitState();
        Sensitivity.Subject subject = new Sensitivity.Subject("", Optional.empty(), Factors.NONE, Optional.empty());
        Estimate estimate = estimate(method, problem);
        return List.of(new Reading(
                subject, estimate.beta() + correction, Double.NaN, Optional.of(problem), estimate.warnings()));
    }

    @Override
    public Account account() {
        String note = method == study.settings().method()
                ? "Every variant is estimated from the same seed; a change smaller than the interval on beta may be sampling noise."
                : "Beta is that of auto, and its changes are those of FORM, which agrees with it here.";
        return new Account(List.of(note), List.of(), study.assumptions());
    }

    private Estimate estimate(Method by, LimitState problem) {
        return Analysis.of(by, problem, study.settings().budget()).estimate();
    }
}
