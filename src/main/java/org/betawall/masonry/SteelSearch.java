package org.betawall.masonry;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the engaged steel force with which the {@link Struts} carry most shear. More steel gives more force but steeper
 * struts, so a golden section search looks for the best amount, in step for a whole run of samples.
 */
final class SteelSearch {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int STEPS = 24;

    private final Struts struts;

    // Each sample's bracket, the best force in it so far, and the force on trial.
    private final double[] low;
    private final double[] high;
    private final double[] best;
    private final double[] atBest;
    private final double[] trial;
    private final double[] atTrial;

    SteelSearch(int samples) {
        struts = new Struts(samples);
        low = new double[samples];
        high = new double[samples];
        best = new double[samples];
        atBest = new double[samples];
        trial = new double[samples];
        atTrial = new double[samples];
    }

    int room() {
        return best.length;
    }

    /** Gives each sample's greatest shear, which is 0 if no struts fit. */
    void solve(double[] shear, double[][] arguments, int count) {
        for (int first = 0; first < count; ) {
            int end = struts.take(arguments, first, count);
            search(first, end);
            first = end;
        }
        for (int i = 0; i < count; i++) {
            shear[i] = Math.max(0, atBest[i]);
        }
    }

    /** The best steel force for one point, and each strut under it. */
    List<Term> working(double[][] point) {
        solve(new double[1], point, 1);
        List<Term> terms = new ArrayList<>();
        terms.add(new Term("S", "golden section search", best[0], Term.NEWTONS, "engaged steel force"));
        struts.shear(best, atTrial, terms);
        return terms;
    }

    private void search(int first, int end) {
        for (int i = first; i < end; i++) {
            low[i] = 0;
            high[i] = struts.allSteel(i);
            best[i] = (1 - GOLDEN) * high[i];
            trial[i] = GOLDEN * high[i];
        }
        struts.shear(best, atBest, null);
        for (int i = first; i < end; i++) {
            atBest[i] = fitting(atBest[i]);
        }
        for (int step = 0; step <= STEPS; step++) {
            struts.shear(trial, atTrial, null);
            narrow(first, end);
        }
        tryEnd(1, first, end);
        tryEnd(0, first, end);
    }

    /** Keeps the better of the two inner points, or the lesser force if they tie, and places the next trial. */
    private void narrow(int first, int end) {
        for (int i = first; i < end; i++) {
            double shear = fitting(atTrial[i]);
            double left = best[i];
            double right = trial[i];
            double atLeft = atBest[i];
            double atRight = shear;
            if (right < left) {
                left = trial[i];
                right = best[i];
                atLeft = shear;
                atRight = atBest[i];
            }
            if (atLeft >= atRight) {
                high[i] = right;
                best[i] = left;
                atBest[i] = atLeft;
                trial[i] = right - GOLDEN * (right - low[i]);
            } else {
                low[i] = left;
                best[i] = right;
                atBest[i] = atRight;
                trial[i] = left + GOLDEN * (high[i] - left);
            }
        }
    }

    /** Tries that share of all the steel, since the search never reaches the ends of its bracket. */
    private void tryEnd(double share, int first, int end) {
        for (int i = first; i < end; i++) {
            trial[i] = share * struts.allSteel(i);
        }
        struts.shear(trial, atTrial, null);
        for (int i = first; i < end; i++) {
            if (fitting(atTrial[i]) >= atBest[i]) {
                best[i] = trial[i];
                atBest[i] = fitting(atTrial[i]);
            }
        }
    }

    private static double fitting(double shear) {
        return Double.isNaN(shear) ? Double.NEGATIVE_INFINITY : shear;
    }
}
