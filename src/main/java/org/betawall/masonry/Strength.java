package org.betawall.masonry;

import java.util.List;

/**
 * What one model makes of one wall. A term, a cap or a mode that the model does not have is NaN.
 *
 * @param nominalKn in diagonal shear, without gamma_g
 * @param designKn in diagonal shear, under the code's own factors
 * @param slidingKn nominal
 * @param flexureKn the shear at the nominal moment
 */
public record Strength(
        Wall wall,
        ShearModel model,
        double masonryKn,
        double axialKn,
        double steelKn,
        double capKn,
        double nominalKn,
        double designKn,
        double slidingKn,
        double flexureKn,
        List<String> warnings) {
    public Strength {
        warnings = List.copyOf(warnings);
    }

    /** The mode of least nominal strength; the earlier of two that are equal. */
    public Mode governs() {
        boolean slides = slidingKn < nominalKn;
        if (flexureKn < (slides ? slidingKn : nominalKn)) {
            return Mode.FLEXURE;
        }
        return slides ? Mode.SLIDING : Mode.SHEAR;
    }
}
