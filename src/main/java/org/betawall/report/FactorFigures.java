package org.betawall.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.betawall.io.results.Bounds;
import org.betawall.io.results.Page;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.statistics.Thinning;
import org.betawall.study.BetaCurve;
import org.betawall.study.Cell;
import org.betawall.study.FactorGrid;
import org.betawall.study.FactorMap;
import org.betawall.study.Factors;
import org.betawall.study.Goal;
import org.betawall.study.Interval;
import org.betawall.study.Summary.Row;
import org.betawall.study.WallStudy;

/** The figures of one model's β against the factors that a run proposes. */
final class FactorFigures {
    private static final int MOST_LINES = 4;

    private final FactorGrid grid;
    private final String model;
    private final List<Row> rows;
    private final List<Cell> cells;
    private final double target;
    private final Optional<Goal> goal;
    private final boolean dependsOnProduct;
    private final boolean manyCases;
    private final boolean hasTestBands;

    /** {@code rows} are the model's summary rows, and {@code cells} are the results of any model that the digest kept. */
    FactorFigures(WallStudy study, ShearModel model, List<Row> rows, List<Cell> cells) {
        this.grid = study.factors();
        this.model = model.id();
        this.dependsOnProduct = !model.placesOwnFactors();
        this.rows = rows.stream()
                .filter(row -> row.factors().basis() == Factors.Basis.PROPOSED)
                .toList();
        this.cells = cells.stream()
                .filter(cell -> cell.situation().orElseThrow().model().id().equals(model.id()))
                .toList();
        this.target = study.goal().map(goal -> RunTarget.beta(goal, rows)).orElse(Double.NaN);
        this.goal = study.goal();
        this.manyCases = rows.stream().anyMatch(row -> row.beta().count() > 1);
        this.hasTestBands =
                this.cells.stream().anyMatch(cell -> cell.outcome().testBand().isKnown());
    }

    /** The target β; NaN if the study has no goal, or if the run does not give the β of a match. */
    double target() {
        return target;
    }

    /** Draws β over both factors. It is empty unless both vary, and make a difference to partially grouted walls. */
    Optional<Chart> grid() {
        List<Row> partial = of(Grouting.PARTIAL);
        if (grid.phi().size() < 2 || grid.gammaG().size() < 2 || RunFinding.isFlat(partial)) {
            return Optional.empty();
        }
        FactorTiles tiles = new FactorTiles(model, grid, partial);
        return Optional.of(dependsOnProduct ? tiles.withContours(goal, target) : tiles.withoutContours(target));
    }

    /** Draws a map's tiles, to which the caller adds contours. */
    static Chart tiles(String model, FactorMap map) {
        return FactorTiles.chart(model, map.tiles(), map.isThinned());
    }

    /** Draws β against φ, or against γg if only γg varies. It is empty if neither does. */
    Optional<Chart> lines() {
        boolean byPhi = grid.phi().size() > 1;
        List<Row> partial = of(Grouting.PARTIAL);
        if (!byPhi && partial.size() < 2) {
            return Optional.empty();
        }
        Chart chart = new Chart(
                "β against "
                        + (byPhi ? "φ" : "γg at φ = " + Page.factor(grid.phi().get(0))) + ", by " + model,
                Axis.of(byPhi ? Phrases.PHI_AXIS : Phrases.GAMMA_AXIS),
                Axis.of(manyCases ? Phrases.MEAN_BETA_AXIS : Phrases.BETA_AXIS));
        explainBands(chart);
        if (byPhi) {
            line(chart, Phrases.legend(Grouting.FULL), Grouting.FULL.ordinal(), of(Grouting.FULL), Factors::phi, true);
            partialLines(chart, partial);
            line(chart, Phrases.legend(Grouting.NONE), Grouting.NONE.ordinal(), of(Grouting.NONE), Factors::phi, true);
        } else {
            line(chart, Phrases.legend(Grouting.PARTIAL), Grouting.PARTIAL.ordinal(), partial, Factors::gammaG, true);
            of(Grouting.FULL).forEach(row -> chart.add(Mark.LEVEL, Phrases.legend(Grouting.FULL), 0, mean(row)));
        }
        chart.add(Mark.LEVEL, "Target β = " + Phrases.beta(target), Chart.TARGET, target);
        if (rows.stream().anyMatch(row -> Bounds.hasValues(row) && row.unanswered() > 0)) {
            chart.say("Cases with no answer are left out.");
        }
        if (!rows.stream().allMatch(Bounds::hasValues)) {
            chart.say("A point is not drawn if any of its cases has only a bound, or if none has an answer.");
        }
        return Optional.of(chart);
    }

    private void explainBands(Chart chart) {
        if (manyCases) {
            chart.say(
                    "Lines are means, and a band runs from the least β to the greatest over the walls and combinations.");
        } else if (hasTestBands) {
            chart.say("A band holds 95% of the results when the wall tests behind the model error are resampled.");
        } else if (rows.stream().anyMatch(row -> band(row).isKnown())) {
            chart.say(
                    "A band, which may be too narrow to see, is the 95% interval of the sampling alone. It leaves out the doubt in the model error.");
        }
    }

    private void partialLines(Chart chart, List<Row> partial) {
        List<Double> gammas = Thinning.evenly(grid.gammaG().stream().sorted().toList(), MOST_LINES);
        for (int i = 0; i < gammas.size(); i++) {
            double gamma = gammas.get(i);
            line(
                    chart,
                    Phrases.legend(Grouting.PARTIAL) + ", γg = " + Page.factor(gamma),
                    i == 0 ? Grouting.PARTIAL.ordinal() : Grouting.values().length - 1 + i,
                    partial.stream()
                            .filter(row -> row.factors().gammaG() == gamma)
                            .toList(),
                    Factors::phi,
                    i == 0 || !(manyCases || hasTestBands));
        }
        if (!partial.isEmpty() && gammas.size() < grid.gammaG().size()) {
            chart.say("The values of γg are thinned to " + gammas.size() + " of "
                    + grid.gammaG().size() + ".");
        }
        if (!partial.isEmpty() && gammas.size() > 1 && (manyCases || hasTestBands)) {
            chart.say("Of the partially grouted lines, only the first has its band drawn.");
        }
    }

    private void line(Chart chart, String name, int style, List<Row> own, ToDoubleFunction<Factors> x, boolean banded) {
        List<Datum> means = new ArrayList<>();
        List<Datum> band = new ArrayList<>();
        for (Row row : own.stream().sorted(BetaCurve.boldestFirst()).toList()) {
            double factor = x.applyAsDouble(row.factors());
            means.add(Datum.of(factor, mean(row)));
            Interval interval = banded ? band(row) : Interval.UNKNOWN;
            band.add(Datum.of(factor, interval.low(), interval.high()));
        }
        chart.add(Mark.BAND, "", style, band);
        chart.add(Mark.LINE, name, style, means);
    }

    private Interval band(Row row) {
        if (!Bounds.hasValues(row)) {
            return Interval.UNKNOWN;
        }
        if (manyCases) {
            return new Interval(row.beta().min(), row.beta().max());
        }
        return cells.stream()
                .filter(cell -> cell.factors().equals(row.factors())
                        && cell.situation().equals(row.beta().governing()))
                .findFirst()
                .map(cell -> hasTestBands
                        ? Bounds.openWhereClamped(cell.outcome().testBand())
                        : new Interval(
                                cell.estimate().betaLow(), cell.estimate().betaHigh()))
                .orElse(Interval.UNKNOWN);
    }

    private static double mean(Row row) {
        return Bounds.hasValues(row) ? row.beta().mean() : Double.NaN;
    }

    private List<Row> of(Grouting grouting) {
        return rows.stream().filter(row -> row.grouting() == grouting).toList();
    }
}
