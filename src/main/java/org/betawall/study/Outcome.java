package org.betawall.study;

import java.util.List;
import java.util.Map;
import org.betawall.masonry.Mode;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.DesignPoint;
import org.betawall.reliability.Estimate;

/**
 * What the simulation found for one cell.
 *
 * @param modeShares in a series system, the part of pf in which each mode is the weakest
 * @param testBand how far β could be off because the wall tests behind the model error are few
 */
public record Outcome(
        Estimate estimate, List<DesignPoint> designPoints, Map<Mode, Double> modeShares, Interval testBand) {
    public Outcome {
        designPoints = List.copyOf(designPoints);
        modeShares = Map.copyOf(modeShares);
    }

    static Outcome of(Estimate estimate) {
        return new Outcome(estimate, List.of(), Map.of(), Interval.UNKNOWN);
    }

    static Outcome of(Analysis analysis) {
        return new Outcome(analysis.estimate(), analysis.designPoints(), Map.of(), Interval.UNKNOWN);
    }

    Outcome warn(List<String> warnings) {
        return warnings.isEmpty() ? this : new Outcome(estimate.warn(warnings), designPoints, modeShares, testBand);
    }

    Outcome with(Map<Mode, Double> shares) {
        return new Outcome(estimate, designPoints, shares, testBand);
    }

    Outcome with(Interval band) {
        return new Outcome(estimate, designPoints, modeShares, band);
    }
}
