package org.betawall.masonry.assessment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.betawall.formula.Definition;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Prediction;
import org.betawall.statistics.Moments;
import org.betawall.statistics.Selection;

/**
 * The equation that one way of choosing terms leads to, and its errors.
 *
 * @param selection the way of choosing terms
 * @param coefficients those of the terms that were kept
 * @param aic Akaike's criterion. In a weighted fit it takes the weights of the fit with all terms, so that selections
 *     compare
 * @param bic Schwarz's criterion, under the same weights
 * @param settled false if the weights were still moving when the rounds ran out
 * @param folds the number of fits made with a series or a study left out; 0 if too few tests remain for that
 * @param walls each test, with its prediction in sample and held out
 */
public record FittedEquation(
        Selection selection,
        List<Coefficient> coefficients,
        double aic,
        double bic,
        boolean settled,
        int folds,
        List<FittedWall> walls) {
    /** An equation with these values, which keeps its own copies of the lists. */
    public FittedEquation {
        coefficients = List.copyOf(coefficients);
        walls = List.copyOf(walls);
    }

    /** The coefficient of the term with that name; empty if the term was not kept. */
    public Optional<Coefficient> coefficient(String term) {
        return coefficients.stream()
                .filter(coefficient -> coefficient.term().name().equals(term))
                .findFirst();
    }

    /** The errors on the walls of these groupings. */
    public Errors errors(List<Grouting> groups) {
        List<FittedWall> kept = walls.stream()
                .filter(wall ->
                        groups.contains(wall.fitted().test().wall().grouting().group()))
                .toList();
        return new Errors(
                selection,
                groups,
                kept.size(),
                Scatter.of(kept, FittedWall::fitted),
                Scatter.of(kept, FittedWall::heldOut));
    }

    /**
     * One term's coefficient.
     *
     * @param term the term, whose value is in newtons
     * @param value the coefficient
     * @param standardError were the walls independent; in a fit by likelihood, that of the likelihood
     * @param seriesError the standard error by the jackknife over the series or studies that are held out, which allows
     *     for the errors that they share
     */
    public record Coefficient(Definition term, double value, double standardError, double seriesError) {}

    /**
     * One test under the equation, whose strength is floored at 0 as any model's is.
     *
     * @param fitted the prediction by the fit to all the tests
     * @param heldOut the prediction by the fit that did not see the wall's series or study; NaN if there was none
     * @param weight the test's weight in the fit
     */
    public record FittedWall(Prediction fitted, Prediction heldOut, double weight) {}

    /**
     * The errors of an equation on the tests that it was fitted to, and on tests that were left out.
     *
     * @param selection the way in which the equation's terms were chosen
     * @param groups the groupings of the tests
     * @param count the number of tests
     * @param inSample the errors of the fit to all the tests
     * @param heldOut the errors of the fits that left each test's series or study out
     */
    public record Errors(Selection selection, List<Grouting> groups, int count, Scatter inSample, Scatter heldOut) {
        /** Errors with these values, which keep their own copy of the groupings. */
        public Errors {
            groups = List.copyOf(groups);
        }
    }

    /**
     * Unweighted errors, in which a lower bound counts at the load that it reached.
     *
     * @param ratios the moments of test/predicted, on the walls that are given a strength
     * @param stress test minus predicted, on every wall
     */
    public record Scatter(Moments ratios, StressErrors stress) {
        private static Scatter of(List<FittedWall> walls, Function<FittedWall, Prediction> which) {
            List<Prediction> predictions = walls.stream().map(which).toList();
            double[] ratios = predictions.stream()
                    .filter(Prediction::hasStrength)
                    .mapToDouble(Prediction::ratio)
                    .toArray();
            return new Scatter(Moments.of(ratios), StressErrors.of(predictions));
        }
    }
}
