package org.betawall.masonry.modelerror;

import org.betawall.masonry.Prediction;
import org.betawall.masonry.Wall;

/**
 * One test as a fit uses it.
 *
 * @param prediction whose wall has f'm on the basis that the fit used
 * @param lowerBound whether the wall's true test/predicted in shear is only known to be at least {@link #ratio}
 */
public record TestRatio(Prediction prediction, boolean lowerBound) {
    public double ratio() {
        return prediction.ratio();
    }

    public Wall wall() {
        return prediction.test().wall();
    }

    public String series() {
        return prediction.test().series();
    }
}
