package org.betawall.statistics.mixed;

import java.util.List;

/**
 * All that the likelihood needs of one series. Each observation is the row w = (x, −y).
 *
 * @param count the exact observations, which are those that are not bounds
 * @param sums Σw over the exact observations
 * @param products the lower triangle of Σw·wᵀ over the exact observations, with (i, j) at {@code i * width + j}
 * @param bounds the row of each lower bound
 */
record Series(int count, double[] sums, double[] products, double[][] bounds) {
    static Series of(int width, List<double[]> exact, List<double[]> bounds) {
        double[] sums = new double[width];
        double[] products = new double[width * width];
        for (double[] row : exact) {
            for (int i = 0; i < width; i++) {
                sums[i] += row[i];
                for (int j = 0; j <= i; j++) {
                    products[i * width + j] += row[i] * row[j];
                }
            }
        }
        return new Series(exact.size(), sums, products, bounds.toArray(new double[0][]));
    }

    boolean isEmpty() {
        return count == 0 && bounds.length == 0;
    }
}
