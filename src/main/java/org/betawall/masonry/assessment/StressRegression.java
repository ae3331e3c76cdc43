package org.betawall.masonry.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.betawall.input.InputException;
import org.betawall.masonry.Field;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.FitMethod.SeriesEffect;
import org.betawall.masonry.ShearTerms;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;
import org.betawall.masonry.modelerror.HoldOut;
import org.betawall.masonry.modelerror.LowerBounds;
import org.betawall.statistics.CrossValidation;
import org.betawall.statistics.Groups;
import org.betawall.statistics.LinearFit;
import org.betawall.statistics.Regression;
import org.betawall.statistics.Selection;
import org.betawall.statistics.mixed.CensoredRegression;
import org.betawall.statistics.mixed.CensoredSample;

/**
 * The regression of the tests' stress on the net area on the terms of an equation, by one of two estimators.
 *
 * @param columns each term's value on each wall, as a stress in MPa
 * @param independent the terms that the tests can tell apart
 * @param notes sentences that say where the estimator fell back on a simpler one
 */
record StressRegression(
        List<double[]> columns,
        List<Integer> independent,
        Function<Selection, LinearFit> fit,
        Function<Selection, CrossValidation> crossValidation,
        List<String> notes) {
    /** Stepwise selection by likelihood, made afresh for each series, takes minutes with more terms than this. */
    private static final int MOST_TERMS_BY_LIKELIHOOD = 20;

    static StressRegression byLeastSquares(WallTests set, ShearTerms terms, boolean weighted, HoldOut holdOut) {
        List<WallTest> tests = set.tests();
        List<double[]> columns = columns(tests, terms);
        Regression regression = Regression.of(columns, stresses(tests), groups(tests, WallTest::series), weighted);
        List<Integer> independent = regression.independent();
        requireDetermined(set, terms, independent, tests.size(), "tests");
        Groups heldOut = groups(tests, holdOut::label);
        return new StressRegression(
                columns, independent, regression::fit, choice -> regression.crossValidate(choice, heldOut), List.of());
    }

    /** Under a separate series effect, a series has one effect on each grouting. Both groutings share τ and σ. */
    static StressRegression byLikelihood(WallTests set, ShearTerms terms, FitMethod method, HoldOut holdOut) {
        if (terms.terms().size() > MOST_TERMS_BY_LIKELIHOOD) {
            throw new InputException("found " + terms.terms().size() + " terms; expected at most "
                    + MOST_TERMS_BY_LIKELIHOOD + " in a fit with lower bounds or a series effect");
        }
        List<WallTest> tests = set.tests();
        Function<WallTest, String> seriesOf = WallTest::series;
        if (method.seriesEffect() == SeriesEffect.SEPARATE) {
            seriesOf = test -> test.wall().grouting().group() + test.series();
        }
        List<String> series = groups(tests, seriesOf).labels();
        boolean[] bounds = new boolean[tests.size()];
        int exact = 0;
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = LowerBounds.isBound(tests.get(i), method.lowerBounds());
            exact += bounds[i] ? 0 : 1;
        }
        if (exact == 0) {
            throw new InputException(set.name() + ": all " + tests.size() + " tests are lower bounds, which set no"
                    + " upper limit to the strength; expected some that failed in shear");
        }
        int[] numbers = tests.stream().map(seriesOf).mapToInt(series::indexOf).toArray();
        CensoredSample sample = CensoredSample.of(stresses(tests), bounds, numbers, series.size());
        List<double[]> columns = columns(tests, terms);
        CensoredRegression independent = new CensoredRegression(sample, columns, false);
        requireDetermined(set, terms, independent.independent(), exact, "tests that are more than lower bounds");
        List<String> notes = new ArrayList<>();
        CensoredRegression regression =
                method.seriesEffect() == SeriesEffect.NONE ? independent : bySeries(sample, columns, notes);
        int[] blocks = holdOut.blocks(tests, seriesOf);
        return new StressRegression(
                columns,
                regression.independent(),
                choice -> regression
                        .fit(choice)
                        .orElseThrow(() -> new InputException(set.name() + ": the fit by maximum likelihood did not"
                                + " converge, as happens when the terms fit the tests exactly; expected fewer terms")),
                choice -> regression.crossValidate(choice, blocks),
                notes);
    }

    /** The stress in MPa that a fit gives the wall of one test. */
    double predicted(LinearFit found, int test) {
        double sum = 0;
        for (LinearFit.Coefficient coefficient : found.coefficients()) {
            sum += coefficient.value() * columns.get(coefficient.term())[test];
        }
        return sum;
    }

    private static CensoredRegression bySeries(CensoredSample sample, List<double[]> columns, List<String> notes) {
        CensoredRegression regression = new CensoredRegression(sample, columns, true);
        String without = ", so the coefficients are fitted without one.";
        if (sample.seriesPresent() < CensoredSample.FEWEST_SERIES || !sample.hasReplicates()) {
            notes.add("A series effect needs " + CensoredSample.FEWEST_SERIES
                    + " series, of which one has two tests that are more than lower bounds" + without);
        } else if (regression.fit(Selection.ALL).isEmpty()) {
            notes.add("The fit with a series effect did not converge" + without);
        } else {
            return regression;
        }
        return new CensoredRegression(sample, columns, false);
    }

    private static void requireDetermined(
            WallTests set, ShearTerms terms, List<Integer> independent, int count, String tests) {
        if (independent.isEmpty()) {
            throw new InputException(set.name() + ": every term is 0 on all " + count + " " + tests);
        }
        if (count <= independent.size()) {
            throw new InputException(set.name() + ": found " + count + " " + tests + " for "
                    + terms.terms().size() + " terms; expected more tests than terms");
        }
    }

    private static List<double[]> columns(List<WallTest> tests, ShearTerms terms) {
        List<double[]> columns = terms.values(tests.stream().map(WallTest::wall).toList());
        for (double[] column : columns) {
            Arrays.setAll(column, i -> column[i] / tests.get(i).wall().get(Field.NET_AREA));
        }
        return columns;
    }

    private static double[] stresses(List<WallTest> tests) {
        return tests.stream().mapToDouble(test -> test.stressMpa(test.testKn())).toArray();
    }

    private static Groups groups(List<WallTest> tests, Function<WallTest, String> label) {
        return Groups.of(tests.stream().map(label).toList());
    }
}
