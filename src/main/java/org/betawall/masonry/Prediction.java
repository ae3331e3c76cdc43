package org.betawall.masonry;

/** A test beside the nominal shear strength that a model gives its wall, without γg. */
public record Prediction(WallTest test, double predictedKn) {
    /** False where the model gives the wall nothing, as a steel term alone does an unreinforced wall. */
    public boolean hasStrength() {
        return predictedKn > 0;
    }

    /** Test/predicted; NaN where there is no strength. */
    public double ratio() {
        return hasStrength() ? test.testKn() / predictedKn : Double.NaN;
    }

    /** Test minus predicted, as a stress on the net area. */
    public double errorMpa() {
        return test.stressMpa(test.testKn() - predictedKn);
    }
}
