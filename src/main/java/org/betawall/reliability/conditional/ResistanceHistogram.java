package org.betawall.reliability.conditional;

/**
 * The sampled distribution of a capacity, as a histogram of its logarithm. It gives pf under any demand and any
 * {@link Fragility} in a fraction of a microsecond, which is what lets a solver or a bootstrap ask thousands of times.
 */
public final class ResistanceHistogram {
    private static final int BINS_PER_SPREAD = 16;
    private static final double NARROWEST_BIN = 5e-4;

    /**
     * A capacity this far below the one that fails half the time, in logarithm, is as good as none, and one this far above
     * it is as good as any greater.
     */
    private static final double REACH = 12;

    private final double binWidth;
    private final double centre;
    private double[] weights = {};
    private int firstBin;
    private double weightWithoutStrength;
    private double total;
    private double only = Double.NaN;

    /** Starts an empty histogram, to be asked about demands of the order of this one. */
    ResistanceHistogram(Fragility fragility, double logDemand) {
        this.centre = logDemand - fragility.roughInverse(0);
        this.binWidth = Math.max(NARROWEST_BIN, fragility.spread() / BINS_PER_SPREAD);
    }

    /** Returns the histogram of a capacity that does not vary. */
    static ResistanceHistogram of(double logCapacity, Fragility fragility) {
        ResistanceHistogram histogram = new ResistanceHistogram(fragility, 0);
        histogram.only = logCapacity;
        return histogram;
    }

    /**
     * Returns the failure probability under a nominal demand, in the units of the capacity, and these random factors.
     */
    public double pf(double demand, Fragility fragility) {
        double logDemand = StrictMath.log(demand);
        if (!Double.isNaN(only)) {
            return fragility.exactly(logDemand - only);
        }
        fragility.cover(logDemand - (firstBin + weights.length) * binWidth, logDemand - firstBin * binWidth);
        double sum = weightWithoutStrength;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] == 0 ? 0 : weights[i] * fragility.at(logDemand - (firstBin + i) * binWidth);
        }
        return Math.max(0, Math.min(1, sum / total));
    }

    /**
     * Returns how far sharing the samples among bins may have moved {@link #pf}. That reads G by a parabola, which errs
     * by at most a sixteenth of the third difference where G is smooth. A kink or a jump shows in the fourth.
     */
    double pfError(double demand, Fragility fragility) {
        double top = StrictMath.log(demand) - firstBin * binWidth;
        fragility.cover(top - (weights.length + 2) * binWidth, top + 2 * binWidth);
        double a = fragility.at(top + 2 * binWidth);
        double b = fragility.at(top + binWidth);
        double c = fragility.at(top);
        double d = fragility.at(top - binWidth);
        double before = d - 3 * c + 3 * b - a;
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double next = fragility.at(top - (i + 2) * binWidth);
            double after = next - 3 * d + 3 * c - b;
            sum += Math.abs(weights[i]) * (Math.abs(before + after) / 32 + Math.abs(before - after) / 8);
            b = c;
            c = d;
            d = next;
            before = after;
        }
        return sum / total;
    }

    /**
     * Returns the probability that the capacity is zero or not physical. No demand is low enough to bring pf below it.
     */
    public double probabilityOfNoStrength() {
        return Double.isNaN(only) ? weightWithoutStrength / total : only == Double.NEGATIVE_INFINITY ? 1 : 0;
    }

    /**
     * Adds pairs of samples by the logarithms of their capacities, of which the finite ones lie from {@code least} to
     * {@code most}.
     */
    void add(double[] logs, double[] pairWeights, int pairs, double least, double most) {
        double floor = Math.min(centre + REACH, Math.max(least, centre - REACH));
        double ceiling = Math.max(floor, Math.min(most, centre + REACH));
        if (least <= most) {
            reach((int) Math.floor(floor / binWidth) - 1, (int) Math.ceil(ceiling / binWidth) + 2);
        }
        for (int i = 0; i < 2 * pairs; i++) {
            double weight = pairWeights[i / 2];
            total += weight;
            if (logs[i] < floor) {
                weightWithoutStrength += weight;
                continue;
            }
            // Shared among three bins so as to keep the mean and the variance, which leaves no error to speak of.
            double place = (logs[i] < ceiling ? logs[i] : ceiling) / binWidth - firstBin;
            int bin = (int) (place + 0.5);
            double x = place - bin;
            weights[bin - 1] += weight * x * (x - 1) / 2;
            weights[bin] += weight * (1 - x * x);
            weights[bin + 1] += weight * x * (x + 1) / 2;
        }
    }

    void add(ResistanceHistogram other) {
        if (other.weights.length > 0) {
            reach(other.firstBin, other.firstBin + other.weights.length);
        }
        for (int i = 0; i < other.weights.length; i++) {
            weights[other.firstBin - firstBin + i] += other.weights[i];
        }
        weightWithoutStrength += other.weightWithoutStrength;
        total += other.total;
    }

    private void reach(int first, int end) {
        int start = weights.length == 0 ? first : Math.min(first, firstBin);
        int stop = weights.length == 0 ? end : Math.max(end, firstBin + weights.length);
        if (stop - start > weights.length) {
            double[] wider = new double[stop - start];
            System.arraycopy(weights, 0, wider, weights.length == 0 ? 0 : firstBin - start, weights.length);
            weights = wider;
            firstBin = start;
        }
    }
}
