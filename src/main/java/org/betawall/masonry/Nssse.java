package org.betawall.masonry;

import java.util.List;

/**
 * Solves Banting and El-Dakhakhni's V = min(Vm + Vs, cap), in which both terms fall as the strain from V rises. The
 * root is therefore unique. Newton's method finds it, inside a bracket because the right side has kinks.
 */
record Nssse() implements Solver.SampleBySample {
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_NEWTON_STEPS = 12;
    private static final int MOST_STEPS = 100;

    @Override
    public List<String> arguments() {
        return List.of("eps_V", "eps_P", "theta0", "Vm0", "q", "dv", "H", "cap");
    }

    @Override
    public double solve(double[][] arguments, int i) {
        double strainPerNewton = arguments[0][i];
        double relief = arguments[1][i];
        double unstrainedAngle = Math.toRadians(arguments[2][i]);
        double unstrainedMasonry = arguments[3][i];
        double q = arguments[4][i];
        double dv = arguments[5][i];
        double height = arguments[6][i];
        double low = 0;
        double high = Math.min(arguments[7][i], unstrainedMasonry + q * height);
        double shear = high;
        for (int step = 0; step < MOST_STEPS; step++) {
            double strain = Math.max(0, strainPerNewton * shear - relief);
            double angleShare = 1 / (1 + 220 * strain);
            double masonryShare = 1 / (1 + 1800 * strain);
            double angle = unstrainedAngle * angleShare;
            double masonry = unstrainedMasonry * masonryShare;
            double tan = Solver.tan(angle);
            double excess = shear - masonry - q * Math.min(dv * tan, height);
            if (excess > 0) {
                high = shear;
            } else if (step == 0) {
                return shear;
            } else {
                low = shear;
            }
            double steelLoss = dv * tan < height ? 220 * q * dv * (1 + tan * tan) * angle * angleShare : 0;
            double loss = strain > 0 ? strainPerNewton * (1800 * masonry * masonryShare + steelLoss) : 0;
            double next = shear - excess / (1 + loss);
            if (Math.abs(next - shear) <= TOLERANCE * shear) {
                return next;
            }
            shear = step < MOST_NEWTON_STEPS && next > low && next < high ? next : (low + high) / 2;
        }
        return shear;
    }
}
