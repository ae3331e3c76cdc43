package org.betawall.study;

import java.util.List;

/**
 * One situation's cells, ready to estimate.
 *
 * @param demands those of the checks that have a load at all: distinct, and ascending
 */
record Task(Design design, List<Check> checks, double[] demands) {
    static Task of(Situation situation, WallStudy study) {
        Design design = Design.of(situation, study.seriesSystem());
        List<Check> checks = design.checks(study.factors());
        return new Task(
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
