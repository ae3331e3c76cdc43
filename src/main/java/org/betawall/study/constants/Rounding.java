package org.betawall.study.constants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.betawall.input.Numbers;
import org.betawall.study.Goal;

/** Rounds solved constants to values that a code could print. */
final class Rounding {
    private static final double TWENTIETH = 0.05;

    /** A constant that is no factor gets another digit if rounding it could move β by more than this. */
    private static final double MOST_EFFECT = 0.1;

    private static final int MOST_REFINEMENTS = 6;

    private Rounding() {}

    /**
     * The nearest round values that keep the bounds and the floor. Each constant is rounded up or down, and where no such
     * choice keeps them, the steps are made finer.
     */
    static double[] of(CaseBetas cases, List<Unknown> unknowns, Goal goal, Slopes optimum) {
        double[] exact = optimum.values();
        double[] steps = IntStream.range(0, exact.length)
                .mapToDouble(j -> step(unknowns.get(j).name(), exact[j], optimum.size(j)))
                .toArray();
        double floor = goal.betaFloor().orElse(Double.NEGATIVE_INFINITY);
        for (int refinement = 0; refinement < MOST_REFINEMENTS; refinement++) {
            for (double[] values : corners(unknowns, exact, steps)) {
                if (Arrays.stream(cases.at(values)).allMatch(beta -> beta >= floor)) {
                    return values;
                }
            }
            Arrays.setAll(steps, j -> finer(steps[j]));
        }
        return exact;
    }

    /** A twentieth for a factor and for what is of a factor's size; otherwise about two digits. */
    static double step(String name, double value, double slope) {
        double size = Math.abs(value);
        if (Unknown.isFactor(name) && size >= TWENTIETH && size < 5) {
            return TWENTIETH;
        }
        double step = TWENTIETH;
        if (size > 0 && (size < 0.25 || size >= 5)) {
            double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(size)));
            step = unit * (size < 5 * unit ? TWENTIETH : 0.1);
        }
        for (int i = 0; i < MOST_REFINEMENTS && step / 2 * slope > MOST_EFFECT; i++) {
            step = finer(step);
        }
        return step;
    }

    /** The next of the series 0.1, 0.05, 0.01, 0.005. */
    private static double finer(double step) {
        return step / (Numbers.scientific(step, 1).startsWith("5") ? 5 : 2);
    }

    /** Every way to round the constants up or down, the nearest first. One that a bound stops goes to the bound. */
    private static List<double[]> corners(List<Unknown> unknowns, double[] exact, double[] steps) {
        List<double[]> corners = new ArrayList<>();
        for (int ups = 0; ups < 1 << exact.length; ups++) {
            double[] values = new double[exact.length];
            for (int j = 0; j < values.length; j++) {
                double multiple =
                        (ups >> j & 1) == 0 ? Math.floor(exact[j] / steps[j]) : Math.ceil(exact[j] / steps[j]);
                values[j] = unknowns.get(j).within(Double.parseDouble(Numbers.plain(multiple * steps[j])));
            }
            corners.add(values);
        }
        corners.sort(Comparator.comparingDouble(values ->
                MathArrays.distance(MathArrays.ebeDivide(values, steps), MathArrays.ebeDivide(exact, steps))));
        return corners;
    }
}
