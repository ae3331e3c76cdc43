package org.betawall.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.betawall.input.Numbers;
import org.betawall.io.Units;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.Wall;
import org.betawall.masonry.assessment.WallParameter;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.study.CalibratedFactor.SituationBeta;
import org.betawall.study.Goal;
import org.betawall.study.Summary;
import org.betawall.study.WallScatter;
import org.betawall.study.WallStudy;

/** How β spreads over a design space: by model, and against what sets one wall apart from another. */
final class SpreadFigures {
    /** Fewer walls than this show no trend. */
    private static final int FEWEST_WALLS = 3;

    private static final List<Trait> TRAITS = List.of(
            new Trait("aspect_ratio", "aspect ratio", "Height / length"),
            new Trait("axial_stress", "axial load", "Axial load / gross area"),
            new Trait("horizontal_steel_ratio", "horizontal steel", "Horizontal steel area / gross area"),
            new Trait("vertical_steel_ratio", "vertical steel", "Vertical steel area / gross area"));

    private SpreadFigures() {}

    /** From a row for each model and grouting. */
    static Chart byModel(WallStudy study, String factors, List<Summary.Row> rows) {
        List<String> models = study.models().stream().map(ShearModel::id).toList();
        Chart chart = new Chart("β by model, with " + factors, Axis.of(Phrases.BETA_AXIS), Axis.rows("Model", models));
        for (Grouting grouting : Grouting.values()) {
            chart.add(
                    Mark.RANGE,
                    Phrases.legend(grouting),
                    grouting.ordinal(),
                    rows.stream()
                            .filter(row -> row.grouting() == grouting && RunFinding.isValue(row))
                            .map(row -> Datum.of(
                                    models.indexOf(row.model()),
                                    row.beta().min(),
                                    row.beta().mean(),
                                    row.beta().max()))
                            .toList());
        }
        if (study.goal().isPresent() && study.goal().get().target() instanceof Goal.Beta target) {
            chart.add(Mark.UPRIGHT, "Target β = " + Phrases.beta(target.value()), Chart.TARGET, target.value());
        }
        if (rows.stream().anyMatch(row -> row.beta().count() > 1)) {
            chart.say(
                    "A marker is the mean, and its line runs from the least β to the greatest over the walls and combinations.");
        }
        if (!rows.stream().allMatch(RunFinding::isValue)) {
            chart.say("A group in which a case has only a bound, or none has an answer, is not drawn.");
        }
        return chart;
    }

    /** A figure for each trait in which the walls differ. */
    static List<Chart> byWall(String model, String factors, WallScatter scatter, double target, Units units) {
        List<SituationBeta> points = scatter.points();
        List<Wall> walls =
                points.stream().map(point -> point.situation().wall()).toList();
        List<Chart> charts = new ArrayList<>();
        for (Trait trait : walls.stream().map(Wall::id).distinct().count() < FEWEST_WALLS ? List.<Trait>of() : TRAITS) {
            WallParameter parameter = trait.parameter();
            ToDoubleFunction<Wall> value =
                    wall -> units.convert(parameter.value().applyAsDouble(wall), parameter.unit());
            if (walls.stream()
                            .map(wall -> Numbers.significant(value.applyAsDouble(wall), 3))
                            .distinct()
                            .count()
                    < 2) {
                continue;
            }
            Chart chart = new Chart(
                    "β against " + trait.words() + ", by " + model,
                    Axis.of(Phrases.in(trait.axis(), parameter.unit(), units)),
                    Axis.of(Phrases.BETA_AXIS));
            for (Grouting grouting : Grouting.values()) {
                chart.add(
                        Mark.POINTS,
                        Phrases.legend(grouting),
                        grouting.ordinal(),
                        points.stream()
                                .filter(point -> point.situation().wall().grouting() == grouting)
                                .map(point -> new Datum(
                                        Phrases.situation(point.situation()),
                                        value.applyAsDouble(point.situation().wall()),
                                        point.beta()))
                                .toList());
            }
            chart.add(Mark.LEVEL, "Target", Chart.TARGET, target);
            chart.say("Each point is a wall under one combination, with " + factors + ".");
            if (points.size() < scatter.count()) {
                chart.say("Thinned to " + Numbers.grouped(points.size()) + " of " + Numbers.grouped(scatter.count())
                        + ", the least β among them.");
            }
            if (scatter.withoutValue() > 0) {
                chart.say("Not drawn: " + Numbers.grouped(scatter.withoutValue()) + " with only a bound or no answer.");
            }
            chart.halve();
            charts.add(chart);
        }
        return charts;
    }

    private record Trait(String name, String words, String axis) {
        WallParameter parameter() {
            return WallParameter.ALL.stream()
                    .filter(parameter -> parameter.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
