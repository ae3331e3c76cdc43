package org.betawall.io.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.masonry.Unit;
import org.betawall.reliability.DesignPoint;
import org.betawall.study.Account;
import org.betawall.study.Cell;
import org.betawall.study.Digest;
import org.betawall.study.Study;
import org.betawall.study.Summary;
import org.betawall.study.WallStudy;

/** A run on the terminal: every cell of a small study, and the summary of a large one. */
final class RunText {
    private static final int MOST_CELLS = 60;
    private static final int MOST_SUMMARY_ROWS = 240;
    private static final int MOST_COORDINATES = 12;
    private static final int MOST_WARNINGS = 8;

    private final Study study;
    private final Units units;
    private final Page page;
    private final Digest digest;
    private final List<Cell> first;

    RunText(Study study, Digest digest, Units units) {
        this.study = study;
        this.units = units;
        this.page = new Page(study.title());
        this.digest = digest;
        this.first = digest.firstCells();
    }

    String finish(Account account) {
        if (digest.count() <= MOST_CELLS) {
            cells();
            first.stream()
                    .filter(cell -> !cell.outcome().designPoints().isEmpty())
                    .findFirst()
                    .ifPresent(this::designPoint);
        } else {
            summary(digest.rows());
        }
        return page.finish(account);
    }

    private void cells() {
        List<Column<Cell>> columns = new ArrayList<>();
        List<String> common = new ArrayList<>();
        for (Column<Cell> column : List.of(
                CellColumns.situation("wall", situation -> situation.wall().id()),
                CellColumns.situation(
                        "grouting", situation -> Words.of(situation.wall().grouting())),
                CellColumns.situation("model", situation -> situation.model().id()),
                CellColumns.situation(
                        "combination", situation -> situation.combination().name()),
                Column.<Cell>text("method", cell -> Words.of(cell.estimate().method())),
                new Column<Cell>(
                        "samples",
                        true,
                        cell -> cell.estimate().samples() < 0
                                ? ""
                                : Numbers.grouped(cell.estimate().samples())))) {
            List<String> values = first.stream().map(column.cell()).distinct().toList();
            if (values.size() > 1 && !column.numeric()) {
                columns.add(column);
            } else if (values.size() == 1 && !values.get(0).isEmpty()) {
                common.add(column.name() + ": " + values.get(0));
            }
        }
        columns.addAll(List.of(
                Column.text("factors", cell -> CellColumns.basis(cell.factors())),
                new Column<>("gamma_g", true, cell -> Page.factor(cell.factors().gammaG())),
                new Column<>("phi", true, cell -> Page.factor(cell.factors().phi())),
                Column.fixed(
                        "Vd " + units.of(Unit.KN).symbol(),
                        1,
                        cell -> units.convert(cell.check().designKn(), Unit.KN)),
                new Column<>(
                        "pf", true, cell -> Numbers.scientific(cell.estimate().pf(), 3)),
                Column.fixed("beta", 3, cell -> cell.estimate().beta()),
                Column.text(
                        "95% interval",
                        cell -> Page.range(
                                cell.estimate().betaLow(), cell.estimate().betaHigh(), 3))));
        if (study instanceof WallStudy walls) {
            columns.addAll(CellColumns.optional(walls, units));
        }
        columns.add(Column.text("", cell -> page.marks(cell.estimate().warnings())));
        if (!common.isEmpty()) {
            page.facts(common);
        }
        page.table(columns, first);
    }

    private void designPoint(Cell cell) {
        List<DesignPoint> points = cell.outcome().designPoints();
        List<DesignPoint.Coordinate> leading = points.get(0).coordinates().stream()
                .sorted(Comparator.comparingDouble(at -> -Math.abs(at.cosine())))
                .limit(MOST_COORDINATES)
                .toList();
        page.line((points.size() == 1 ? "The design point" : "The nearest of " + points.size() + " design points")
                + (first.size() == 1 ? "" : " of row " + (first.indexOf(cell) + 1)) + ", at beta = "
                + Numbers.fixed(points.get(0).beta(), 3) + " (results.json has them all):");
        page.table(
                List.of(
                        Column.text("variable", DesignPoint.Coordinate::name),
                        Column.significant("value", 5, DesignPoint.Coordinate::value),
                        Column.fixed("direction cosine", 3, DesignPoint.Coordinate::cosine),
                        Column.fixed("value / mean", 3, DesignPoint.Coordinate::partialFactor)),
                leading);
    }

    private void summary(List<Summary.Row> rows) {
        page.paragraph("Beta over the walls and combinations; results.csv has all " + Numbers.grouped(digest.count())
                + " rows.");
        page.table(
                List.of(
                        Column.text("model", Summary.Row::model),
                        Column.text("grouting", row -> Words.of(row.grouting())),
                        Column.text("factors", row -> CellColumns.basis(row.factors())),
                        new Column<>(
                                "gamma_g",
                                true,
                                row -> Page.factor(row.factors().gammaG())),
                        new Column<>(
                                "phi", true, row -> Page.factor(row.factors().phi())),
                        Column.count("cases", row -> row.beta().count()),
                        Column.fixed("least", 2, row -> row.beta().min()),
                        Column.fixed("mean", 2, row -> row.beta().mean()),
                        Column.fixed("greatest", 2, row -> row.beta().max()),
                        Column.text("governing wall", row -> CellColumns.governingWall(row.beta())),
                        Column.count("only a bound", row -> row.bounded() == 0 ? -1 : row.bounded()),
                        Column.count("no answer", row -> row.unanswered() == 0 ? -1 : row.unanswered())),
                rows.subList(0, Math.min(MOST_SUMMARY_ROWS, rows.size())));
        if (rows.size() > MOST_SUMMARY_ROWS) {
            page.line("summary.csv has the other " + Numbers.grouped(rows.size() - MOST_SUMMARY_ROWS) + " lines.");
        }
        digest.warnings().stream()
                .limit(MOST_WARNINGS)
                .forEach(warning ->
                        page.line("Warning on " + Numbers.grouped(warning.getValue()) + " rows: " + warning.getKey()));
        if (digest.warnings().size() > MOST_WARNINGS) {
            page.line("Other rows of results.csv have other warnings.");
        }
    }
}
