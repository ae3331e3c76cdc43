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
 * @param aic under the weights of the fit with all terms, so that selections compare; so is {@code bic}
 * @param settled false if the weights were still moving when the rounds ran out
 * @param folds the fits made with a series left out; 0 if there are too few series for that
 */
public record FittedEquation(
        Selection selection,
        List<Coefficient> coefficients,
        double aic,
        double bic,
        boolean settled,
        int folds,
        List<FittedWall> walls) {
    public FittedEquation {
        coefficients = List.copyOf(coefficients);
        walls = List.copyOf(walls);
    }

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
     * @param standardError were the walls independent
     * @param seriesError by the jackknife over series, which allows for the errors that a series shares
     */
    public record Coefficient(Definition term, double value, double standardError, double seriesError) {}

    /**
     * One test under the equation, whose strength is floored at 0 as any model's is.
     *
     * @param heldOut by the fit that did not see the wall's series; its strength is NaN if there was none
     */
    public record FittedWall(Prediction fitted, Prediction heldOut, double weight) {}

    /** In-sample error beside leave-one-series-out error. */
    public record Errors(Selection selection, List<Grouting> groups, int count, Scatter inSample, Scatter heldOut) {
        public Errors {
            groups = List.copyOf(groups);
        }
    }

    /**
     * Unweighted errors.
     *
     * @param ratios test/predicted, of the walls that are given a strength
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
