package org.betawall.study;

import java.util.Arrays;
import java.util.List;
import org.betawall.random.StandardNormal;
import org.betawall.reliability.Budget;
import org.betawall.reliability.conditional.Conditional;
import org.betawall.reliability.conditional.Fragility;
import org.betawall.reliability.conditional.Spectrum;

/**
 * A design whose strength has been sampled once, and which then gives β under any demand and any model error.
 *
 * @param samplingError half the 95% interval on β, at the demand near which it was sampled
 */
record SurveyedDesign(Design design, Spectrum spectrum, Fragility fragility, double samplingError) {
    /** β is held within this of 0, so that a wall that never or always fails still has a distance from a target. */
    static final double FURTHEST_BETA = 12;

    /** The warning for a figure that rests on any such β, if these have one. */
    static List<String> onHeld(double... betas) {
        return Arrays.stream(betas).anyMatch(beta -> Math.abs(beta) == FURTHEST_BETA)
                ? List.of(
                        "some cases all but never fail, or always do, and count with beta = 12 or -12, which is only a bound")
                : List.of();
    }

    /** Samples until β under that demand meets the study's tolerance. */
    static SurveyedDesign near(Conditioning conditioning, Design design, double demandKn, long leastSamples) {
        Budget budget = conditioning.formulation().study().settings().surveyBudget();
        Conditioning.Split split = conditioning.split(design);
        Conditional.Result result = Conditional.survey(
                split.sample(), split.resistance().least(), split.fragility(), demandKn, budget, leastSamples);
        return new SurveyedDesign(
                design,
                result.spectrum(),
                split.fragility(),
                result.estimates().get(0).betaHalfWidth());
    }

    double beta(double demandKn, Fragility table) {
        double beta = -StandardNormal.quantile(spectrum.pf(demandKn, table));
        return Math.max(-FURTHEST_BETA, Math.min(FURTHEST_BETA, beta));
    }
}
