package org.betawall.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.betawall.input.Numbers;
import org.betawall.io.Units;
import org.betawall.io.results.Bounds;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.Wall;
import org.betawall.masonry.modelerror.Trait;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.study.CalibratedFactor.SituationBeta;
import org.betawall.study.Summary;
import org.betawall.study.WallScatter;
import org.betawall.study.WallStudy;

/** The figures of how β spreads over the walls: by model, and against their shape, axial load and steel. */
final class SpreadFigures {
    /** No figure of β against a trait is drawn for fewer walls than this, since they can show no trend. */
    private static final int FEWEST_WALLS = 3;

    private SpreadFigures() {}

    /** Draws the least, mean and greatest β of each row. The rows must hold each model and grouting at most once. */
    static Chart byModel(WallStudy study, String factors, List<Summary.Row> rows) {
        List<String> models = study.models().stream().map(ShearModel::id).toList();
        Chart chart = new Chart("β by model, with " + factors, Axis.of(Phrases.BETA_AXIS), Axis.rows("Model", models));
        for (Grouting grouting : Grouting.values()) {
            chart.add(
                    Mark.RANGE,
                    Phrases.legend(grouting),
                    grouting.ordinal(),
                    rows.stream()
                            .filter(row -> row.grouting() == grouting && Bounds.hasValues(row))
                            .map(row -> Datum.of(
                                    models.indexOf(row.model()),
                                    row.beta().min(),
                                    row.beta().mean(),
                                    row.beta().max()))
                            .toList());
        }
        study.goal()
                .ifPresent(goal -> goal.statedBeta()
                        .ifPresent(target ->
                                chart.add(Mark.UPRIGHT, "Target β = " + Phrases.beta(target), Chart.TARGET, target)));
        if (rows.stream().anyMatch(row -> row.beta().count() > 1)) {
            chart.say(
                    "A marker is the mean, and its line runs from the least β to the greatest over the walls and combinations.");
        }
        if (!rows.stream().allMatch(Bounds::hasValues)) {
            chart.say("A group is not drawn if any of its cases has only a bound, or if none has an answer.");
        }
        return chart;
    }

    /** Draws β against each trait in which the walls differ. {@code factors} names the factors in the caption. */
    static List<Chart> byWall(String model, String factors, WallScatter scatter, double target, Units units) {
        List<SituationBeta> points = scatter.points();
        List<Wall> walls =
                points.stream().map(point -> point.situation().wall()).toList();
        List<Chart> charts = new ArrayList<>();
        for (Trait trait :
                walls.stream().map(Wall::id).distinct().count() < FEWEST_WALLS ? new Trait[0] : Trait.values()) {

            ToDoubleFunction<Wall> value = wall -> units.convert(trait.of(wall), trait.unit());
            if (walls.stream()
                            .filter(wall -> !Double.isNaN(trait.of(wall)))
                            .map(wall -> Numbers.significant(value.applyAsDouble(wall), 3))
                            .distinct()
                            .count()
                    < 2) {
                continue;
            }
            Chart chart = new Chart(
                    "β against " + trait.words() + ", by " + model,
                    Axis.of(Phrases.in(trait.label(), trait.unit(), units)),
                    Axis.of(Phrases.BETA_AXIS));
            for (Grouting grouting : Grouting.values()) {
                chart.add(
                        Mark.POINTS,
                        Phrases.legend(grouting),
                        grouting.ordinal(),
                        points.stream()
                                .filter(point -> point.situation().wall().grouting() == grouting
                                        && !Double.isNaN(
                                                trait.of(point.situation().wall())))
                                .map(point -> new Datum(
                                        Phrases.situation(point.situation()),
                                        value.applyAsDouble(point.situation().wall()),
                                        point.beta()))
                                .toList());
            }
            chart.add(Mark.LEVEL, "Target", Chart.TARGET, target);
            chart.say("Each point is a wall under one combination, with " + factors + ".");
            if (points.size() < scatter.count()) {
                chart.say("The points are thinned to " + Numbers.grouped(points.size()) + " of "
                        + Numbers.grouped(scatter.count()) + ", and the least β is among them.");
            }
            if (scatter.withoutValue() > 0) {
                chart.say("The figure leaves out " + Phrases.count(scatter.withoutValue(), "case")
                        + " with only a bound or no answer.");
            }
            chart.halve();
            charts.add(chart);
        }
        return charts;
    }
}
