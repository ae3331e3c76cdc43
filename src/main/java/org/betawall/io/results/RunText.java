package org.betawall.io.results;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.masonry.Wall;
import org.betawall.reliability.DesignPoint;
import org.betawall.study.Account;
import org.betawall.study.Cell;
import org.betawall.study.Digest;
import org.betawall.study.Study;
import org.betawall.study.Summary;
import org.betawall.study.WallStudy;
import org.betawall.study.simulation.CaseResults;

/** A run on the terminal: every cell of a small study, and the summary of a large one. */
final class RunText {
    private static final int MOST_SUMMARY_ROWS = 240;
    private static final int MOST_WARNINGS = 8;
    private static final int MOST_GROUPS = 60;

    private final RunTables tables;
    private final Page page;
    private final Digest digest;
    private final List<Cell> first;

    RunText(Study study, Digest digest, Units units) {
        this.tables = new RunTables(study, digest, units, Medium.TERMINAL);
        this.page = new Page(study, units);
        this.digest = digest;
        this.first = digest.firstCells();
    }

    String finish(Account account) {
        if (tables.listsCells()) {
            cells();
            first.stream()
                    .filter(cell -> !cell.outcome().designPoints().isEmpty())
                    .findFirst()
                    .ifPresent(this::designPoint);
        } else if (digest.cases().isEmpty()) {
            summary(digest.rows());
        } else {
            groups();
        }
        if (digest.count() > 1) {
            new CaseTables(digest.cases(), Medium.TERMINAL).finding().forEach(page::line);
        }
        if (!tables.listsCells()) {
            warnings();
        }
        return page.finish(account);
    }

    /** Lists the results. What is the same in all of them is said once, above the table. */
    private void cells() {
        List<Column<Cell>> labels = new ArrayList<>(tables.situation());
        labels.add(Column.text("method", cell -> Words.of(cell.estimate().method())));
        labels.add(new Column<>("samples", true, RunText::samples));
        List<Column<Cell>> columns = new ArrayList<>();
        List<String> common = new ArrayList<>();
        for (Column<Cell> column : labels) {
            List<String> values = first.stream().map(column.cell()).distinct().toList();
            if (values.size() > 1 && !column.numeric()) {
                columns.add(column);
            } else if (values.size() == 1 && !values.get(0).isEmpty()) {
                common.add(column.name() + ": " + values.get(0));
            }
        }
        columns.addAll(tables.figures());
        if (!common.isEmpty()) {
            page.facts(common);
        }
        page.table(columns, first, cell -> cell.estimate().warnings());
    }

    private static String samples(Cell cell) {
        long samples = cell.estimate().samples();
        return samples < 0 ? "" : Numbers.grouped(samples);
    }

    private void designPoint(Cell cell) {
        List<DesignPoint> points = cell.outcome().designPoints();
        page.line((points.size() == 1 ? "The design point" : "The nearest of " + points.size() + " design points")
                + (first.size() == 1 ? "" : " of row " + (first.indexOf(cell) + 1)) + ", at beta = "
                + Numbers.fixed(points.get(0).beta(), 3) + " (results.json has them all):");
        page.table(tables.designPoint(), tables.leading(points.get(0)));
        if (cell.situation().isPresent()) {
            page.paragraph(RunTables.ON_VALUES_OF_A_WALL);
        }
    }

    private void least(Cell cell) {
        Wall wall = cell.situation().orElseThrow().wall();
        page.paragraph("Of the results that have a value, the least beta is "
                + Numbers.fixed(cell.estimate().beta(), 2) + ", for wall " + wall.id() + ". It is "
                + WallProperties.describe(wall, tables.units()) + ".");
    }

    private void summary(List<Summary.Row> rows) {
        page.paragraph("Beta over the walls and combinations; results.csv has all " + Numbers.grouped(digest.count())
                + " rows.");
        page.table(tables.summary(), rows.subList(0, Math.min(MOST_SUMMARY_ROWS, rows.size())));
        if (rows.size() > MOST_SUMMARY_ROWS) {
            page.line("summary.csv has the other " + Numbers.grouped(rows.size() - MOST_SUMMARY_ROWS) + " lines.");
        }
        digest.governing()
                .filter(cell -> ((WallStudy) tables.study()).walls().size() > 1)
                .ifPresent(this::least);
    }

    private void groups() {
        List<CaseResults.Group> groups = digest.cases().groups();
        if (groups.size() <= MOST_GROUPS) {
            page.table(new CaseTables(digest.cases(), Medium.TERMINAL).groups(), groups);
        }
        page.line("results.csv has all " + Numbers.grouped(digest.count()) + " cases.");
    }

    private void warnings() {
        List<Warnings.Merged> warnings = Warnings.of(digest).commonestFirst();
        boolean areAllKept = Warnings.areAllKept(digest);
        for (Warnings.Merged warning : warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()))) {
            page.line("Warning on " + (areAllKept ? "" : "at least ") + Numbers.grouped(warning.count())
                    + (warning.count() == 1 ? " row: " : " rows: ") + warning.text());
        }
        if (warnings.size() > MOST_WARNINGS || !areAllKept) {
            page.line("results.csv has more warnings than these.");
        }
    }
}
