package org.betawall.report;

import java.util.ArrayList;
import java.util.List;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.io.results.Medium;
import org.betawall.io.results.RunTables;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.reliability.DesignPoint;
import org.betawall.study.Account;
import org.betawall.study.Cell;
import org.betawall.study.CloseUp;
import org.betawall.study.Digest;
import org.betawall.study.FactorGrid;
import org.betawall.study.Study;
import org.betawall.study.Summary;
import org.betawall.study.WallStudy;

/** The report of {@code run}. */
public final class RunReport {
    /** The models that get figures of their own, in any report. */
    static final int MOST_MODELS = 12;

    private RunReport() {}

    public static Report of(Study study, Digest digest, Account account, Units units) {
        List<String> warnings = digest.warnings().stream()
                .map(warning -> (digest.count() == 1 ? "" : "On " + Phrases.count(warning.getValue(), "result") + ": ")
                        + warning.getKey() + ".")
                .toList();
        Grounds grounds = new Grounds(study, account, units);
        RunTables tables = new RunTables(study, digest, units, Medium.REPORT);
        Report report = new Report(
                "Reliability study", study.title(), grounds.qualify(new RunFinding(digest).of(study), warnings));
        if (study instanceof WallStudy walls) {
            figures(report, walls, digest, units);
        }
        report.heading(study instanceof WallStudy ? "The governing case" : "The margin and the estimate");
        digest.governing()
                .or(() -> digest.firstCells().stream()
                        .filter(cell ->
                                cell.situation().isEmpty() || cell.check().demandKn() > 0)
                        .findFirst())
                .ifPresent(
                        cell -> closeUp(report, tables, cell, digest.governing().isPresent()));
        report.heading("Results");
        if (tables.listsCells()) {
            cells(report, tables, digest.firstCells());
        } else {
            summary(report, tables, digest);
        }
        grounds.addTo(report, warnings);
        return report;
    }

    private static void figures(Report report, WallStudy study, Digest digest, Units units) {
        List<Summary.Row> rows = digest.rows();
        if (study.models().size() > 1) {
            spread(report, study, digest);
        }
        for (ShearModel model : study.models().stream().limit(MOST_MODELS).toList()) {
            List<Summary.Row> own =
                    rows.stream().filter(row -> row.model().equals(model.id())).toList();
            FactorFigures factors = new FactorFigures(study, model.id(), own, digest.firstCells());
            report.heading("Designed by " + model.id());
            factors.grid().ifPresent(report::figure);
            factors.lines().ifPresent(report::figure);
            SpreadFigures.byWall(model.id(), firstPair(study), digest.scatter(model.id()), factors.target(), units)
                    .forEach(report::figure);
        }
        if (study.models().size() == 1
                && rows.stream().anyMatch(row -> row.beta().count() > 1)) {
            spread(report, study, digest);
        }
    }

    private static void spread(Report report, WallStudy study, Digest digest) {
        report.heading("The spread of β");
        report.figure(SpreadFigures.byModel(study, firstPair(study), digest.rowsAtFirstPair()));
        report.figure(SpreadFigures.byModel(study, "the code’s own factors", digest.rowsUnderCode()));
        if (study.models().size() > MOST_MODELS) {
            report.note("Figures of one model alone are drawn for the first " + MOST_MODELS + " at most.");
        }
    }

    /** The factors under which models and walls are compared. */
    static String firstPair(WallStudy study) {
        FactorGrid grid = study.factors();
        boolean partial = study.walls().stream().anyMatch(wall -> wall.wall().grouting() == Grouting.PARTIAL);
        return grid.phi().isEmpty()
                ? "the code’s own factors"
                : Phrases.pair(grid.phi().get(0), grid.gammaG().get(0), partial ? Grouting.PARTIAL : Grouting.FULL);
    }

    private static void closeUp(Report report, RunTables tables, Cell cell, boolean governs) {
        if (cell.situation().isPresent()) {
            report.paragraph((governs
                            ? "Of the results that have a value, the least β is"
                            : "No result has a value. These figures are")
                    + " for " + Phrases.cell(cell) + ".");
        }
        CloseUp closeUp = new CloseUp(tables.study(), cell);
        report.figure(CloseUpFigures.distributions(closeUp, tables.units()));
        if (governs) {
            report.figure(CloseUpFigures.convergence(closeUp));
        }
        cell.outcome().designPoints().stream().findFirst().ifPresent(point -> designPoint(report, tables, point));
    }

    private static void designPoint(Report report, RunTables tables, DesignPoint point) {
        report.paragraph("Its most likely way to fail, the nearest design point, with the variables that count most:");
        report.table(tables.designPoint(), tables.leading(point));
    }

    private static void cells(Report report, RunTables tables, List<Cell> cells) {
        List<Column<Cell>> columns = new ArrayList<>(tables.situation());
        columns.addAll(tables.figures());
        report.table(columns, cells);
        report.note("pf is the probability of failure. The interval on β is that of the sampling alone."
                + (cells.get(0).situation().isEmpty() ? "" : " Vd is the design strength."));
    }

    private static void summary(Report report, RunTables tables, Digest digest) {
        report.paragraph("β over the walls and combinations. results.csv has all "
                + Phrases.count(digest.count(), "result") + ".");
        report.table(tables.summary(), digest.rows());
    }
}
