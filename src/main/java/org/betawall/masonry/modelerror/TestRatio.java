package org.betawall.masonry.modelerror;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.Wall;
import org.betawall.statistics.mixed.CensoredSample;

/**
 * One test as a fit uses it.
 *
 * @param prediction whose wall has f'm on the basis that the fit used
 * @param lowerBound whether the wall's true test/predicted in shear is only known to be at least {@link #ratio}
 */
public record TestRatio(Prediction prediction, boolean lowerBound) {
    /** The logarithms of the ratios, as a sample of their own series. */
    public static CensoredSample sample(List<TestRatio> ratios) {
        Map<String, Integer> seriesIndex = new HashMap<>();
        ratios.forEach(ratio -> seriesIndex.putIfAbsent(ratio.series(), seriesIndex.size()));
        return sample(ratios, seriesIndex);
    }

    /** The logarithms of the ratios, with the series numbered by {@code seriesIndex}, which may hold others too. */
    static CensoredSample sample(List<TestRatio> ratios, Map<String, Integer> seriesIndex) {
        double[] y = new double[ratios.size()];
        boolean[] bounds = new boolean[y.length];
        int[] series = new int[y.length];
        for (int i = 0; i < y.length; i++) {
            y[i] = StrictMath.log(ratios.get(i).ratio());
            bounds[i] = ratios.get(i).lowerBound;
            series[i] = Objects.requireNonNull(seriesIndex.get(ratios.get(i).series()));
        }
        return CensoredSample.of(y, bounds, series, seriesIndex.size());
    }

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
