package org.betawall.masonry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Dillon's (2015, section 20.5) strut-and-tie procedure for a wall without openings. Each strut carries a vertical
 * force down to the toe, landing behind those before it. More engaged steel gives more force but steeper struts, so a
 * golden section search finds the best amount. Positions run from the compressed edge.
 *
 * <p>The methods pass the columns {@code in} and a sample {@code i}, not an object, so that nothing is allocated.
 */
record StrutAndTie() implements Solver {
    private static final int AXIAL = 0;
    private static final int END_STEEL = 1;
    private static final int INTERIOR_STEEL = 2;
    private static final int EDGE_STRUT = 3;
    private static final int OTHER_STRUT = 4;
    private static final int WEB = 5;
    private static final int TOE_EXTENSION = 6;
    private static final int LENGTH = 7;
    private static final int DEPTH = 8;
    private static final int SPAN = 9;
    private static final int TIE = 10;
    private static final int BARS = 11;
    private static final int FIXED = 12;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int STEPS = 24;

    /** The search leaves a ripple of about 1e-6, which a difference must span. */
    private static final double DIFFERENCE = 1e-3;

    @Override
    public List<String> arguments() {
        return List.of("Pc", "Te", "Ti", "q_edge", "q_strut", "web", "lx", "L", "d", "he", "tie", "bars", "fixed");
    }

    @Override
    public double solve(double[][] in, int i) {
        return Math.max(0, shear(in, i, bestSteelForce(in, i), null));
    }

    @Override
    public double slope(double[] point, int k) {
        if (k == BARS || k == FIXED) {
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
        double[][] in =
                Arrays.stream(point).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        double steel = bestSteelForce(in, 0);
        List<Term> terms = new ArrayList<>();
        terms.add(new Term("S", "golden section search", steel, Term.NEWTONS, "engaged steel force"));
        shear(in, 0, steel, terms);
        return terms;
    }

    private static double bestSteelForce(double[][] in, int i) {
        double most = allSteel(in, i);
        double low = 0;
        double high = most;
        double left = high - GOLDEN * (high - low);
        double right = low + GOLDEN * (high - low);
        double atLeft = shear(in, i, left, null);
        double atRight = shear(in, i, right, null);
        for (int step = 0; step < STEPS; step++) {
            if (atLeft >= atRight) {
                high = right;
                right = left;
                atRight = atLeft;
                left = high - GOLDEN * (high - low);
                atLeft = shear(in, i, left, null);
            } else {
                low = left;
                left = right;
                atLeft = atRight;
                right = low + GOLDEN * (high - low);
                atRight = shear(in, i, right, null);
            }
        }
        double atNone = shear(in, i, 0, null);
        double atMost = shear(in, i, most, null);
        if (Math.max(atNone, atMost) >= Math.max(atLeft, atRight)) {
            return atNone >= atMost ? 0 : most;
        }
        return atLeft >= atRight ? left : right;
    }

    private static double allSteel(double[][] in, int i) {
        return (in[FIXED][i] == 0 ? 1 : 2) * in[END_STEEL][i] + in[INTERIOR_STEEL][i];
    }

    /** The shear that the struts carry with that much steel engaged; minus infinity if one of them cannot fit. */
    private static double shear(double[][] in, int i, double steel, @Nullable List<Term> working) {
        double shear = in[FIXED][i] == 0 ? cantilever(in, i, steel, working) : fixed(in, i, steel, working);
        return Double.isNaN(shear) ? Double.NEGATIVE_INFINITY : shear;
    }

    /** A fan with a strut from each bar. Steel is engaged from the trailing end (section 20.5.1). */
    private static double cantilever(double[][] in, int i, double steel, @Nullable List<Term> working) {
        int bars = (int) in[BARS][i];
        double cover = in[LENGTH][i] - in[DEPTH][i];
        double pitch = (in[DEPTH][i] - cover) / (bars + 1);
        double axialPerMm = in[AXIAL][i] / in[LENGTH][i];
        double end = in[END_STEEL][i];
        double bar = in[INTERIOR_STEEL][i] / Math.max(1, bars);
        double toe = 0;
        double shear = 0;
        for (int node = 0; node <= bars + 1; node++) {
            double force;
            if (node == 0 || node > bars) {
                force = axialPerMm * (cover + pitch / 2) + (node == 0 ? 0 : Math.min(steel, end));
            } else {
                force = axialPerMm * pitch + Math.max(0, Math.min(bar, steel - end - (bars - node) * bar));
            }
            double half = force / (2 * in[node == 0 ? EDGE_STRUT : OTHER_STRUT][i]);
            double from = cover + node * pitch;
            double slope = lean(in, i, half, from, toe);
            note(working, node, force, from, toe, slope);
            shear += force * slope;
            toe += toeLength(half, slope);
        }
        return shear;
    }

    /** The wall's lower half: a strut through the centre, and one that the horizontal tie feeds (section 20.5.2). */
    private static double fixed(double[][] in, int i, double steel, @Nullable List<Term> working) {
        double strength = in[OTHER_STRUT][i];
        double force = in[AXIAL][i] + steel;
        double half = force / (2 * strength);
        double slope = lean(in, i, half, in[LENGTH][i] / 2, 0);
        note(working, 0, force, in[LENGTH][i] / 2, 0, slope);
        double toe = toeLength(half, slope);
        double peak = strength * (in[DEPTH][i] + in[TOE_EXTENSION][i] - toe);
        double hanger = Math.min(Math.min(in[END_STEEL][i], allSteel(in, i) - steel), peak);
        if (in[TIE][i] > 0 && hanger > 0) {
            double tied = lean(in, i, hanger / (2 * strength), in[DEPTH][i], toe);
            note(working, 1, hanger, in[DEPTH][i], toe, tied);
            return force * slope + Math.min(in[TIE][i], hanger * tied);
        }
        return force * slope;
    }

    /**
     * A strut's slope from the vertical, or NaN if it cannot fit. The two roots are for an axis that ends inside the
     * grouted end cell and behind it.
     *
     * @param half half the width that the strut would have if it were upright
     */
    private static double lean(double[][] in, int i, double half, double from, double toe) {
        double span = in[SPAN][i];
        double web = in[WEB][i];
        double behind = root(span, half, from + in[TOE_EXTENSION][i] - toe - half);
        return web == 1 ? behind : Math.min(root(span, web * half, from - web * (toe + half)), behind);
    }

    /** The root of a T^2 + span T = b, in the form that holds at a = 0. */
    private static double root(double span, double a, double b) {
        return 2 * b / (span + Math.sqrt(span * span + 4 * a * b));
    }

    private static double toeLength(double half, double slope) {
        return 2 * half * (1 + slope * slope);
    }

    private static void note(
            @Nullable List<Term> working, int strut, double force, double from, double toe, double slope) {
        if (working != null) {
            working.add(new Term("x" + strut, "", from, "mm", "top of strut " + strut + ", from the compressed edge"));
            working.add(new Term("F" + strut, "", force, Term.NEWTONS, "its vertical force"));
            working.add(new Term("u" + strut, "", toe, "mm", "toe length already in use"));
            working.add(new Term("T" + strut, "", slope, "", "its slope from the vertical"));
            working.add(new Term("V" + strut, "F" + strut + " * T" + strut, force * slope, Term.NEWTONS, "its shear"));
        }
    }
}
