package org.betawall.study;

import java.util.List;
import org.betawall.input.InputException;
import org.betawall.study.calibration.Calibrator;

/** The factors that meet a study's {@link Goal}, for each model and grouting. It always uses conditional sampling. */
public record Calibration(WallStudy study, Goal goal, List<CalibratedFactor> factors, Account account) {
    public static final int DEFAULT_RESAMPLES = 1000;

    public Calibration {
        factors = List.copyOf(factors);
    }

    /** Calibrates. It is bad input if no model can meet the goal; where only some cannot, their rows say why. */
    public static Calibration of(WallStudy study) {
        Goal goal = study.goal()
                .orElseThrow(() -> new InputException(
                        "the study has no [calibration] table; expected one with target_beta or match_full_at_phi"));
        return Calibrator.calibrate(study, goal);
    }
}
