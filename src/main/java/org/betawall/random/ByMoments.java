package org.betawall.random;

/** A variable that is given by its mean and its standard deviation, both before any truncation. */
public sealed interface ByMoments extends Variable permits Variable.Moments, Shifted, Beta {
    /** Returns the mean as stated. */
    double mean();

    /** Returns the standard deviation as stated. */
    double sd();

    /** Returns the standard deviation over the size of the mean. It is 0 for a constant. */
    default double cov() {
        return sd() == 0 ? 0 : sd() / Math.abs(mean());
    }

    /**
     * Returns the variable of the same kind, with the same bounds, that has these moments.
     *
     * @throws org.betawall.input.ValueException if there is none
     */
    ByMoments withMoments(double otherMean, double otherSd);
}
