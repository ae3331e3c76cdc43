package org.betawall.statistics.mixed;

/** Values for the coefficients b and the two standard deviations of a {@link RandomInterceptFit}. Immutable. */
public final class Parameters {
    /** As {@link Likelihood} takes them: (b/σ, 1/σ, τ/σ). */
    private final double[] theta;

    Parameters(double[] theta) {
        this.theta = theta;
    }

    /** The coefficient of one of the sample's columns, which are numbered from 0 in the order that they were added. */
    public double coefficient(int column) {
        return theta[column] * withinSd();
    }

    /** τ, the standard deviation of the effect that a series shares. */
    public double betweenSd() {
        return Math.abs(theta[theta.length - 1]) * withinSd();
    }

    /** σ, the standard deviation of an observation about its series. */
    public double withinSd() {
        return 1 / theta[theta.length - 2];
    }
}
