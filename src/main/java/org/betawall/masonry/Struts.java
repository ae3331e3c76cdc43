package org.betawall.masonry;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The struts of Dillon's (2015, section 20.5) procedure, for a run of samples that have the same layout. Each strut carries
 * a vertical force down to the toe, landing behind those before it. Positions run from the compressed edge.
 *
 * <p>Each step is a short loop over the samples, which the JIT turns into vector instructions. One thread uses an instance
 * again and again, so that nothing is allocated.
 */
final class Struts {
    static final List<String> ARGUMENTS =
            List.of("Pc", "Te", "Ti", "q_edge", "q_strut", "web", "lx", "L", "d", "he", "tie", "bars", "fixed");

    static final int BARS = 11;
    static final int FIXED = 12;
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

    // What does not depend on the engaged steel.
    private final double[] cover;
    private final double[] pitch;
    private final double[] endAxial;
    private final double[] barAxial;
    private final double[] barSteel;
    private final double[] edgeHalfPerForce;
    private final double[] otherHalfPerForce;

    // The strut being placed. Its half is half the width that it would have if it were upright.
    private final double[] force;
    private final double[] top;
    private final double[] half;
    private final double[] webHalf;
    private final double[] reach;
    private final double[] slope;
    private final double[] toe;

    private double[][] in = {};
    private int first;
    private int end;

    Struts(int samples) {
        cover = new double[samples];
        pitch = new double[samples];
        endAxial = new double[samples];
        barAxial = new double[samples];
        barSteel = new double[samples];
        edgeHalfPerForce = new double[samples];
        otherHalfPerForce = new double[samples];
        force = new double[samples];
        top = new double[samples];
        half = new double[samples];
        webHalf = new double[samples];
        reach = new double[samples];
        slope = new double[samples];
        toe = new double[samples];
    }

    /** Takes the samples from {@code from} on that share its layout, and returns the index after the last of them. */
    int take(double[][] arguments, int from, int count) {
        in = arguments;
        first = from;
        for (end = from; end < count && layout(end) == layout(from); end++) {
            int bars = (int) in[BARS][end];
            double axialPerMm = in[AXIAL][end] / in[LENGTH][end];
            cover[end] = in[LENGTH][end] - in[DEPTH][end];
            pitch[end] = (in[DEPTH][end] - cover[end]) / (bars + 1);
            endAxial[end] = axialPerMm * (cover[end] + pitch[end] / 2);
            barAxial[end] = axialPerMm * pitch[end];
            barSteel[end] = in[INTERIOR_STEEL][end] / Math.max(1, bars);
            edgeHalfPerForce[end] = 0.5 / in[EDGE_STRUT][end];
            otherHalfPerForce[end] = 0.5 / in[OTHER_STRUT][end];
        }
        return end;
    }

    /** The most steel force that sample {@code i} can engage. */
    double allSteel(int i) {
        return (in[FIXED][i] == 0 ? 1 : 2) * in[END_STEEL][i] + in[INTERIOR_STEEL][i];
    }

    /**
     * Gives the shear that the struts carry with that much steel engaged, or NaN if one of them cannot fit.
     *
     * @param working receives the figures of each strut of the first sample
     */
    void shear(double[] steel, double[] shear, @Nullable List<Term> working) {
        Arrays.fill(toe, first, end, 0);
        Arrays.fill(shear, first, end, 0);
        if (in[FIXED][first] == 0) {
            cantilever(steel, shear, working);
        } else {
            fixed(steel, shear, working);
        }
    }

    private long layout(int i) {
        return 4L * (int) in[BARS][i] + (in[FIXED][i] == 0 ? 0 : 2) + (in[WEB][i] == 1 ? 1 : 0);
    }

    /** A fan with a strut from each bar. Steel is engaged from the trailing end (section 20.5.1). */
    private void cantilever(double[] steel, double[] shear, @Nullable List<Term> working) {
        int bars = (int) in[BARS][first];
        for (int node = 0; node <= bars + 1; node++) {
            if (node == 0) {
                System.arraycopy(endAxial, first, force, first, end - first);
            } else if (node <= bars) {
                loadInteriorBar(steel, bars - node);
            } else {
                loadTrailingBar(steel);
            }
            placeTop(node);
            lean(node == 0 ? edgeHalfPerForce : otherHalfPerForce);
            note(working, node);
            land(shear);
        }
    }

    /** The wall's lower half: a strut through the centre, and one that the horizontal tie feeds (section 20.5.2). */
    private void fixed(double[] steel, double[] shear, @Nullable List<Term> working) {
        for (int i = first; i < end; i++) {
            force[i] = in[AXIAL][i] + steel[i];
            top[i] = in[LENGTH][i] / 2;
        }
        lean(otherHalfPerForce);
        note(working, 0);
        land(shear);
        for (int i = first; i < end; i++) {
            double peak = in[OTHER_STRUT][i] * (in[DEPTH][i] + in[TOE_EXTENSION][i] - toe[i]);
            force[i] = Math.min(Math.min(in[END_STEEL][i], allSteel(i) - steel[i]), peak);
            top[i] = in[DEPTH][i];
        }
        lean(otherHalfPerForce);
        for (int i = first; i < end; i++) {
            if (in[TIE][i] > 0 && force[i] > 0) {
                note(working, 1);
                shear[i] += Math.min(in[TIE][i], force[i] * slope[i]);
            }
        }
    }

    private void loadInteriorBar(double[] steel, double barsBehind) {
        double[] endSteel = in[END_STEEL];
        for (int i = first; i < end; i++) {
            force[i] =
                    barAxial[i] + Math.max(0, Math.min(barSteel[i], steel[i] - endSteel[i] - barsBehind * barSteel[i]));
        }
    }

    private void loadTrailingBar(double[] steel) {
        double[] endSteel = in[END_STEEL];
        for (int i = first; i < end; i++) {
            force[i] = endAxial[i] + Math.min(steel[i], endSteel[i]);
        }
    }

    private void placeTop(double node) {
        for (int i = first; i < end; i++) {
            top[i] = cover[i] + node * pitch[i];
        }
    }

    /** Finds the strut's slope from the vertical. The two roots are for an axis that ends behind the grouted end cell, and in it. */
    private void lean(double[] halfPerForce) {
        double[] extension = in[TOE_EXTENSION];
        for (int i = first; i < end; i++) {
            half[i] = force[i] * halfPerForce[i];
            reach[i] = top[i] + extension[i] - toe[i] - half[i];
        }
        root(half, reach, slope);
        if (in[WEB][first] != 1) {
            leanInsideEndCell();
        }
    }

    private void leanInsideEndCell() {
        double[] web = in[WEB];
        for (int i = first; i < end; i++) {
            reach[i] = top[i] - web[i] * (toe[i] + half[i]);
            webHalf[i] = web[i] * half[i];
        }
        root(webHalf, reach, reach);
        for (int i = first; i < end; i++) {
            slope[i] = Math.min(slope[i], reach[i]);
        }
    }

    /** The root of a T^2 + span T = b, in the form that holds at a = 0. */
    private void root(double[] a, double[] b, double[] root) {
        double[] span = in[SPAN];
        for (int i = first; i < end; i++) {
            root[i] = 2 * b[i] / (span[i] + Math.sqrt(span[i] * span[i] + 4 * a[i] * b[i]));
        }
    }

    /** Adds the strut's shear, and the length of toe that it takes. */
    private void land(double[] shear) {
        for (int i = first; i < end; i++) {
            shear[i] += force[i] * slope[i];
            toe[i] += 2 * half[i] * (1 + slope[i] * slope[i]);
        }
    }

    private void note(@Nullable List<Term> working, int strut) {
        if (working != null) {
            working.add(new Term(
                    "x" + strut, "", top[first], "mm", "top of strut " + strut + ", from the compressed edge"));
            working.add(new Term("F" + strut, "", force[first], Term.NEWTONS, "its vertical force"));
            working.add(new Term("u" + strut, "", toe[first], "mm", "toe length already in use"));
            working.add(new Term("T" + strut, "", slope[first], "", "its slope from the vertical"));
            working.add(new Term(
                    "V" + strut, "F" + strut + " * T" + strut, force[first] * slope[first], Term.NEWTONS, "its shear"));
        }
    }
}
