package org.betawall.study;

/** A two-sided 95% interval. */
public record Interval(double low, double high) {
    /** An interval of which neither end is known. */
    public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);

    /**
     * Whether the interval was worked out, and so is not {@link #UNKNOWN}.
     */
    public boolean isKnown() {
        return !Double.isNaN(low) && !Double.isNaN(high);
    }
}
