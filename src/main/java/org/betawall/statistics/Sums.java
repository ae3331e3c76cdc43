package org.betawall.statistics;

/**
 * All that the weighted moments of a sample need, in a form that pools without its values.
 *
 * @param squares Σw·(x − mean)²
 */
public record Sums(int count, double weight, double mean, double squares) {
    public static final Sums NONE = new Sums(0, 0, Double.NaN, 0);

    public static Sums of(double[] values, double[] weights) {
        Sums sums = NONE;
        for (int i = 0; i < values.length; i++) {
            sums = sums.plus(new Sums(1, weights[i], values[i], 0), 1);
        }
        return sums;
    }

    /** This sample joined by that many copies of another (Chan, Golub and LeVeque 1983). */
    public Sums plus(Sums other, int times) {
        if (times == 0 || other.count == 0) {
            return this;
        }
        double added = times * other.weight;
        double total = weight + added;
        double step = count == 0 ? 0 : other.mean - mean;
        return new Sums(
                count + times * other.count,
                total,
                count == 0 ? other.mean : mean + step * added / total,
                squares + times * other.squares + step * step * weight * added / total);
    }

    public Moments moments() {
        return new Moments(count, mean, count < 2 ? Double.NaN : squares / weight * count / (count - 1));
    }
}
