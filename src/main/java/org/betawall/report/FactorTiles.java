package org.betawall.report;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betawall.io.results.Bounds;
import org.betawall.masonry.Grouting;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.statistics.Point;
import org.betawall.study.BetaCurve;
import org.betawall.study.FactorGrid;
import org.betawall.study.FactorMap;
import org.betawall.study.FactorMap.Tile;
import org.betawall.study.Goal;
import org.betawall.study.Summary.Row;

/** The figure of β over γg and φ: a tile for each pair of factors, and contours where β depends on their product alone. */
final class FactorTiles {
    private final FactorMap map;
    private final List<Tile> tiles;
    private final Chart chart;
    private final String quantity;

    /** {@code rows} are one model's partially grouted walls under each proposed pair. */
    FactorTiles(String model, FactorGrid grid, List<Row> rows) {
        // Two pairs with one product may differ in β, so a tile takes it from its own row and not from the map's curve.
        Map<Point, Double> betas = new HashMap<>();
        rows.stream()
                .filter(Bounds::hasValues)
                .forEach(row -> betas.put(
                        new Point(row.factors().phi(), row.factors().gammaG()),
                        row.beta().mean()));
        this.map = new FactorMap(BetaCurve.of(rows, Grouting.PARTIAL), grid.phi(), grid.gammaG());
        this.tiles = map.tiles().stream()
                .map(tile ->
                        new Tile(tile.pair(), tile.low(), tile.high(), betas.getOrDefault(tile.pair(), Double.NaN)))
                .toList();
        this.quantity = rows.stream().anyMatch(row -> row.beta().count() > 1) ? "mean β" : "β";
        this.chart = chart(model, tiles, map.isThinned());
        chart.say("Each tile gives the " + quantity + " of one proposed pair, and a darker tile has a higher one.");
    }

    /** Draws tiles alone. */
    static Chart chart(String model, List<Tile> tiles, boolean isThinned) {
        Chart chart = new Chart(
                "β of partially grouted walls over γg and φ, by " + model,
                Axis.of(Phrases.PHI_AXIS),
                Axis.of(Phrases.GAMMA_AXIS));
        chart.add(Mark.TILE, "", 0, tiles.stream().map(FactorTiles::datum).toList());
        if (isThinned) {
            chart.say("The factors are thinned to an even spread.");
        }
        if (tiles.stream().anyMatch(tile -> !Double.isFinite(tile.beta()))) {
            chart.say("A dash marks a pair whose β is not known as a value.");
        }
        return chart;
    }

    /** Finishes the figure for an equation in which φ·γg may not decide β. The target is NaN if there is none. */
    Chart withoutContours(double target) {
        chart.say(
                "The equation places its factors itself, so pairs with the same product may differ in β, and no contour is drawn.");
        if (Double.isFinite(target)) {
            chart.say("The target is β = " + Phrases.beta(target) + ".");
        }
        return chart;
    }

    /** Finishes the figure with the target's contour, or else with contours at round values of β. */
    Chart withContours(Optional<Goal> goal, double target) {
        List<Point> contour = map.contourOfBeta(target);
        if (!contour.isEmpty()) {
            chart.add(Mark.CONTOUR, "Target β = " + Phrases.beta(target), Chart.TARGET, Datum.all(contour));
            chart.say("Pairs below and to the left of the target’s contour, which is interpolated, have a " + quantity
                    + " above the target.");
            if (goal.orElseThrow().betaFloor().isPresent()) {
                chart.say("The contour takes no account of the floor on β.");
            }
            return chart;
        }
        chart.say(goal.isPresent() ? whyNoContour(target) : "The study sets no target.");
        List<Double> levels = map.levels().stream()
                .filter(level -> !map.contourOfBeta(level).isEmpty())
                .toList();
        for (double level : levels) {
            chart.add(Mark.CONTOUR, "β = " + Phrases.beta(level), Chart.GUIDE, Datum.all(map.contourOfBeta(level)));
        }
        if (!levels.isEmpty()) {
            chart.say("The dashed contours are for reference only.");
        }
        return chart;
    }

    private String whyNoContour(double target) {
        if (!Double.isFinite(target)) {
            return "This run does not give the target.";
        }
        DoubleSummaryStatistics values =
                tiles.stream().mapToDouble(Tile::beta).filter(Double::isFinite).summaryStatistics();
        boolean isOutside = values.getCount() == tiles.size() && (target < values.getMin() || target > values.getMax());
        return "The target, β = " + Phrases.beta(target) + ", "
                + (isOutside ? "lies outside these values" : "does not lie between two neighbouring values")
                + ", so its contour is not drawn.";
    }

    private static Datum datum(Tile tile) {
        return new Datum(
                Phrases.beta(tile.beta()),
                tile.low().x(),
                tile.low().y(),
                tile.high().x(),
                tile.high().y(),
                tile.pair().x(),
                tile.pair().y(),
                tile.beta());
    }
}
