package org.betawall.study.limitstate;

import org.betawall.reliability.Analysis;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Importance;
import org.betawall.reliability.LimitState;
import org.betawall.reliability.Method;

/** A second opinion on a conditional estimate, by a method that shares neither its samples nor its table. */
public final class CrossCheck {
    /** A check with a wider interval on β would pass almost anything. */
    private static final double WIDEST_USEFUL = 0.1;

    private static final long SUBSET_SAMPLES = 200_000;

    private CrossCheck() {}

    /** Importance sampling at the design point; where that fails, subset simulation, which needs none. */
    public static Estimate of(LimitState problem, long seed) {
        Estimate quick = Importance.check(problem, ~seed);
        return quick.betaHalfWidth() <= WIDEST_USEFUL
                ? quick
                : Analysis.of(Method.SUBSET, problem, new Budget(SUBSET_SAMPLES, WIDEST_USEFUL / 2, ~seed))
                        .estimate();
    }

    /** Within about four standard errors, so that thousands of checks seldom raise a false alarm. */
    public static boolean agree(Estimate a, Estimate b) {
        double allowed = 2 * StrictMath.hypot(a.betaHalfWidth(), b.betaHalfWidth());
        return Double.isFinite(allowed)
                ? Math.abs(a.beta() - b.beta()) <= allowed
                : a.pfLow() <= b.pfHigh() && b.pfLow() <= a.pfHigh();
    }
}
