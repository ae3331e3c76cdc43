package org.betawall.study.simulation;

import java.util.List;
import org.betawall.study.Check;
import org.betawall.study.Situation;
import org.betawall.study.WallStudy;
import org.betawall.study.limitstate.Design;

/**
 * One situation's cells, ready to estimate.
 *
 * @param demands those of the checks that have a load at all: distinct, and ascending
 */
record DesignCase(Design design, List<Check> checks, double[] demands) {
    static DesignCase of(Situation situation, WallStudy study) {
        Design design = Design.of(situation, study.seriesSystem());
        List<Check> checks = design.checks(study.factors());
        return new DesignCase(
                design,
                checks,
                checks.stream()
                        .mapToDouble(Check::demandKn)
                        .filter(demand -> demand > 0)
                        .sorted()
                        .distinct()
                        .toArray());
    }
}
