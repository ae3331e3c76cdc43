package org.betawall.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.betawall.statistics.LinearFit.Coefficient;
import org.junit.jupiter.api.Test;

class RegressionTest {
    private static final int COUNT = 120;
    private static final Groups TENS =
            Groups.of(IntStream.range(0, COUNT).mapToObj(i -> "g" + i / 10).toList());

    private final Random random = new Random(1);
    private final double[] a = column(i -> 1 + random.nextDouble());
    private final double[] b = column(i -> 1 + random.nextDouble());
    private final double[] c = column(i -> 1 + random.nextDouble());
    private final double[] noisy = column(i -> 2 * a[i] + 3 * b[i] + 0.02 * (1 + i / 10) * random.nextGaussian());

    @Test
    void exactDataGiveBackTheirCoefficientsWhateverTheUnitsOfTheTerms() {
        double[] y = column(i -> 2 * a[i] + 3 * b[i]);
        List<double[]> columns = List.of(column(i -> 1e12 * a[i]), column(i -> 1e-20 * b[i]), c);
        LinearFit fit = Regression.of(columns, y, TENS, true).fit(Selection.AIC);
        assertThat(fit.coefficients()).extracting(Coefficient::term).containsExactly(0, 1);
        assertThat(fit.coefficient(0) * 1e12).isCloseTo(2, within(1e-10));
        assertThat(fit.coefficient(1) * 1e-20).isCloseTo(3, within(1e-10));
        assertThat(fit.settled()).isTrue();
    }

    @Test
    void theWeightedFitIsOrdinaryLeastSquaresOnRowsScaledByItsOwnWeights() {
        Regression regression = Regression.of(List.of(a, b), noisy, TENS, true);
        LinearFit fit = regression.fit(Selection.ALL);
        double[] weights = TENS.weights(noisy, column(i -> noisy[i] - regression.predicted(fit, i)));
        double[][] rows = new double[COUNT][];
        Arrays.setAll(rows, i -> new double[] {a[i] * Math.sqrt(weights[i]), b[i] * Math.sqrt(weights[i])});
        OLSMultipleLinearRegression plain = new OLSMultipleLinearRegression();
        plain.setNoIntercept(true);
        plain.newSampleData(column(i -> noisy[i] * Math.sqrt(weights[i])), rows);

        assertThat(fit.coefficients().stream().mapToDouble(Coefficient::value).toArray())
                .containsExactly(plain.estimateRegressionParameters(), within(1e-8));
        assertThat(fit.coefficients().stream()
                        .mapToDouble(Coefficient::standardError)
                        .toArray())
                .containsExactly(plain.estimateRegressionParametersStandardErrors(), within(1e-8));
        double deviance = COUNT * Math.log(plain.calculateResidualSumOfSquares() / COUNT);
        assertThat(fit.aic()).isCloseTo(deviance + 4, within(1e-4));
        assertThat(fit.bic()).isCloseTo(deviance + 2 * Math.log(COUNT), within(1e-4));
    }

    @Test
    void stepwiseSelectionDropsATermThatLaterOnesMakeNeedless() {
        // The decoy is the best single term, so it enters first.
        double[] decoy = column(i -> 2 * a[i] + 3 * b[i] + 0.3 * (c[i] - 1.5));
        double[] y = column(i -> 2 * a[i] + 3 * b[i]);
        LinearFit fit = Regression.of(List.of(decoy, a, b), y, TENS, false).fit(Selection.BIC);
        assertThat(fit.coefficients()).extracting(Coefficient::term).containsExactly(1, 2);
    }

    @Test
    void aTermThatIsZeroOrFollowsFromEarlierOnesIsNotIndependent() {
        List<double[]> columns = List.of(new double[COUNT], a, b, column(i -> a[i] - 2 * b[i]), c);
        assertThat(Regression.of(columns, noisy, TENS, false).independent()).containsExactly(1, 2, 4);
    }

    @Test
    void eachGroupIsPredictedByTheMeanOfTheOthers() {
        Groups groups = Groups.of(List.of("a", "a", "b", "c"));
        CrossValidation held = Regression.of(
                        List.of(Moments.equalWeights(4)), new double[] {1, 3, 5, 11}, groups, false)
                .crossValidate(Selection.ALL);
        assertThat(held.predicted().stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(new double[] {8, 8, 5, 3}, within(1e-12));
        double squares = 64 + 25 + 9 - 16 * 16 / 3.0;
        assertThat(held.standardErrors().get(0)).isCloseTo(Math.sqrt(2 * squares / 3), within(1e-12));
    }

    @Test
    void oneGroupCannotBeValidated() {
        Regression regression = Regression.of(List.of(a), noisy, Groups.of(Collections.nCopies(COUNT, "all")), true);
        assertThat(regression.crossValidate(Selection.ALL).folds()).isZero();
    }

    @Test
    void manyGroupsShareAHundredFolds() {
        Groups singles =
                Groups.of(IntStream.range(0, COUNT).mapToObj(String::valueOf).toList());
        assertThat(Regression.of(List.of(a), noisy, singles, false)
                        .crossValidate(Selection.ALL)
                        .folds())
                .isEqualTo(100);
    }

    private static double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, COUNT).mapToDouble(value).toArray();
    }
}
