package org.betawall.masonry.assessment;

import java.util.List;
import org.betawall.masonry.Prediction;
import org.betawall.statistics.Moments;

/**
 * Test minus predicted, as a stress on the net area, so that large walls do not rule it. A wall that is given no
 * strength counts with its whole test strength as the error.
 *
 * @param meanMpa the mean error, in MPa
 * @param rmseMpa the root of the mean squared error, in MPa
 * @param r2 the share of the tests' variance that is explained
 * @param uncentredR2 1 − Σe²/Σy², which is what Dillon (2015) prints, and is always much the higher
 */
public record StressErrors(double meanMpa, double rmseMpa, double r2, double uncentredR2) {
    static final StressErrors UNKNOWN = new StressErrors(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** The errors of these predictions; NaN where there are too few. */
    public static StressErrors of(List<Prediction> predictions) {
        double[] errors = predictions.stream().mapToDouble(Prediction::errorMpa).toArray();
        double[] tests = predictions.stream()
                .map(Prediction::test)
                .mapToDouble(test -> test.stressMpa(test.testKn()))
                .toArray();
        double squares = squares(errors);
        return new StressErrors(
                Moments.of(errors).mean(),
                Math.sqrt(squares / errors.length),
                1 - squares / (Moments.of(tests).variance() * (tests.length - 1)),
                1 - squares / squares(tests));
    }

    private static double squares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
