package org.betawall.study.simulation;

import java.util.Arrays;
import java.util.List;
import org.betawall.study.Check;
import org.betawall.study.Situation;
import org.betawall.study.WallStudy;
import org.betawall.study.limitstate.Design;

/**
 * One situation's cells, ready to estimate.
 *
 * @param demands those of the checks that have a load at all: distinct, and ascending
 * @param limits a warning for each limit of its model that the wall passes
 */
record DesignCase(Design design, List<Check> checks, double[] demands, List<String> limits) {
    static DesignCase of(Situation situation, WallStudy study) {
        Design design = Design.of(situation, study.seriesSystem());
        List<Check> checks = design.checks(study.factors());
        double[] demands = new double[checks.size()];
        Arrays.setAll(demands, k -> checks.get(k).demandKn());
        Arrays.sort(demands);
        int kept = 0;
        for (double demand : demands) {
            if (demand > (kept == 0 ? 0 : demands[kept - 1])) {
                demands[kept++] = demand;
            }
        }
        return new DesignCase(design, checks, Arrays.copyOf(demands, kept), design.warnings(study));
    }
}
