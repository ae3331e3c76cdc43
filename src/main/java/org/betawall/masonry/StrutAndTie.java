package org.betawall.masonry;

import java.util.Arrays;
import java.util.List;

/** Dillon's (2015, section 20.5) strut-and-tie procedure for a wall without openings. */
record StrutAndTie() implements Solver {
    /** The search leaves a ripple of about 1e-6, which a difference must span. */
    private static final double DIFFERENCE = 1e-3;

    private static final ThreadLocal<SteelSearch> SEARCHES = ThreadLocal.withInitial(() -> new SteelSearch(1));

    @Override
    public List<String> arguments() {
        return Struts.ARGUMENTS;
    }

    @Override
    public void apply(double[] out, double[][] arguments, int count) {
        if (SEARCHES.get().room() < count) {
            SEARCHES.set(new SteelSearch(count));
        }
        SEARCHES.get().solve(out, arguments, count);
        for (double[] argument : arguments) {
            keepNaN(argument, out, count);
        }
    }

    /** The search takes NaN for struts that do not fit, but a NaN among the arguments must stay one. */
    private static void keepNaN(double[] argument, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            if (Double.isNaN(argument[i])) {
                out[i] = Double.NaN;
            }
        }
    }

    @Override
    public double slope(double[] point, int k) {
        if (k == Struts.BARS || k == Struts.FIXED) {
            return 0;
        }
        // A force of 0 cannot fall, so its difference is one-sided.
        double step = point[k] == 0 ? 1 : DIFFERENCE * Math.abs(point[k]);
        double below = point[k] == 0 ? 0 : point[k] - step;
        double[] moved = point.clone();
        moved[k] = below;
        double lower = at(moved);
        moved[k] = point[k] + step;
        return (at(moved) - lower) / (moved[k] - below);
    }

    @Override
    public List<Term> working(double[] point) {
        return new SteelSearch(1)
                .working(Arrays.stream(point)
                        .mapToObj(value -> new double[] {value})
                        .toArray(double[][]::new));
    }
}
