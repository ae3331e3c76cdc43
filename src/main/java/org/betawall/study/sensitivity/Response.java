package org.betawall.study.sensitivity;

import java.util.List;
import java.util.Optional;
import org.betawall.reliability.LimitState;
import org.betawall.study.Account;
import org.betawall.study.Sensitivity;
import org.betawall.study.Study;

/** Reads β, and any calibrated factor, off variants of one study, on common draws so that small differences are real. */
interface Response {
    /** One reading for each of the study's groups, in a fixed order. */
    List<Reading> read(Study variant);

    Account account();

    /**
     * One model and grouting, or a general problem.
     *
     * @param beta the weighted mean
     * @param factor NaN unless a calibration solves for one here, and finds it
     * @param governing the limit state with the least β; empty if no wall has any strength
     */
    record Reading(
            Sensitivity.Subject subject,
            double beta,
            double factor,
            Optional<LimitState> governing,
            List<String> warnings) {}
}
