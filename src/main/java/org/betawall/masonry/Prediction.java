package org.betawall.masonry;

/**
 * A test beside the nominal shear strength that a model gives its wall.
 *
 * @param test the wall and its measured strength
 * @param predictedKn the nominal strength in diagonal shear, in kN, without φ or γg
 */
public record Prediction(WallTest test, double predictedKn) {
    /** Whether the prediction is above 0. A steel term alone, for one, gives an unreinforced wall no strength. */
    public boolean hasStrength() {
        return predictedKn > 0;
    }

    /** Test/predicted; NaN where there is no strength. */
    public double ratio() {
        return hasStrength() ? test.testKn() / predictedKn : Double.NaN;
    }

    /** Test minus predicted, as a stress in MPa on the net area. */
    public double errorMpa() {
        return test.stressMpa(test.testKn() - predictedKn);
    }
}
