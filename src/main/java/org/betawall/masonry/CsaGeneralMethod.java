package org.betawall.masonry;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Solves the general method of CSA S304:24 for the shear V at which the strength is V. More shear means more strain,
 * which weakens the masonry and steepens the crack, so there is one root.
 */
record CsaGeneralMethod() implements Solver.SampleBySample {
    private static final double GREATEST_STRAIN = 0.003;
    private static final double RELATIVE_TOLERANCE = 1e-13;
    private static final double TOLERANCE_NEWTONS = 1e-9;
    private static final int MOST_EVALUATIONS = 1000;

    @Override
    public List<String> arguments() {
        return List.of("eps_V", "eps_0", "theta0", "V0", "q", "dv", "H", "cap");
    }

    @Override
    public List<String> designArguments() {
        return List.of("eps_V", "eps_0", "theta0", "V0_d", "q_d", "dv", "H", "cap_d");
    }

    @Override
    public double solve(double[][] arguments, int i) {
        double most = strength(arguments, i, 0);
        boolean hasRootBelow = most > 0 && strength(arguments, i, most) < most;
        if (!hasRootBelow) {
            return most;
        }
        return new BrentSolver(RELATIVE_TOLERANCE, TOLERANCE_NEWTONS)
                .solve(MOST_EVALUATIONS, shear -> shear - strength(arguments, i, shear), 0, most);
    }

    private static double strength(double[][] arguments, int i, double shear) {
        double strain = Math.min(Math.max(arguments[1][i] + arguments[0][i] * shear, 0), GREATEST_STRAIN);
        double angle = Math.toRadians(arguments[2][i] + 7000 * strain);
        double masonry = arguments[3][i] / (1 + 1500 * strain);
        double steel = arguments[4][i] * Math.min(arguments[5][i] / Solver.tan(angle), arguments[6][i]);
        return Math.min(masonry + steel, arguments[7][i]);
    }
}
