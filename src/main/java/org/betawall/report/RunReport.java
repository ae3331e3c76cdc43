package org.betawall.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.io.results.Page;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.Unit;
import org.betawall.reliability.DesignPoint;
import org.betawall.reliability.Estimate;
import org.betawall.study.Account;
import org.betawall.study.Cell;
import org.betawall.study.CloseUp;
import org.betawall.study.Digest;
import org.betawall.study.FactorGrid;
import org.betawall.study.Situation;
import org.betawall.study.Study;
import org.betawall.study.Summary;
import org.betawall.study.WallStudy;

/** The report of {@code run}. */
public final class RunReport {
    /** The models that get figures of their own, in any report. */
    static final int MOST_MODELS = 12;

    private static final int MOST_CELLS = 60;
    private static final int MOST_COORDINATES = 20;

    private RunReport() {}

    public static Report of(Study study, Digest digest, Account account, Units units) {
        List<String> warnings = digest.warnings().stream()
                .map(warning -> (digest.count() == 1 ? "" : "On " + Phrases.count(warning.getValue(), "result") + ": ")
                        + warning.getKey() + ".")
                .toList();
        Grounds grounds = new Grounds(study, account, units);
        RunFinding finding = new RunFinding(digest);
        Report report = new Report("Reliability study", study.title(), grounds.qualify(finding.of(study), warnings));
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
                        cell -> closeUp(report, study, cell, digest.governing().isPresent(), units));
        report.heading("Results");
        if (digest.count() <= MOST_CELLS) {
            cells(report, digest.firstCells(), units);
        } else {
            summary(report, digest, finding);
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

    private static void closeUp(Report report, Study study, Cell cell, boolean governs, Units units) {
        if (cell.situation().isPresent()) {
            report.paragraph((governs
                            ? "Of the results that have a value, the least β is"
                            : "No result has a value. These figures are")
                    + " for " + Phrases.cell(cell) + ".");
        }
        CloseUp closeUp = new CloseUp(study, cell);
        report.figure(CloseUpFigures.distributions(closeUp, units));
        if (governs) {
            report.figure(CloseUpFigures.convergence(closeUp));
        }
        cell.outcome().designPoints().stream().findFirst().ifPresent(point -> designPoint(report, point));
    }

    private static void designPoint(Report report, DesignPoint point) {
        report.paragraph("Its most likely way to fail, the nearest design point, with the variables that count most:");
        report.table(
                List.of(
                        Column.text("Variable", DesignPoint.Coordinate::name),
                        Column.significant("Value", 5, DesignPoint.Coordinate::value),
                        Column.fixed("Direction cosine", 3, DesignPoint.Coordinate::cosine),
                        Column.fixed("Value / mean", 3, DesignPoint.Coordinate::partialFactor)),
                point.coordinates().stream()
                        .sorted(Comparator.comparingDouble(at -> -Math.abs(at.cosine())))
                        .limit(MOST_COORDINATES)
                        .toList());
    }

    private static void cells(Report report, List<Cell> cells, Units units) {
        report.table(
                List.of(
                        situation("Wall", situation -> situation.wall().id()),
                        situation(
                                "Grouting",
                                situation -> Words.of(situation.wall().grouting())),
                        situation("Model", situation -> situation.model().id()),
                        situation(
                                "Combination",
                                situation -> situation.combination().name()),
                        Column.text(
                                "Factors",
                                cell -> cell.situation().isEmpty()
                                        ? ""
                                        : Words.of(cell.factors().basis())),
                        new Column<>(
                                "γg", true, cell -> Page.factor(cell.factors().gammaG())),
                        new Column<>(
                                "φ", true, cell -> Page.factor(cell.factors().phi())),
                        Column.fixed(
                                Phrases.in("Vd", Unit.KN, units),
                                1,
                                cell -> units.convert(cell.check().designKn(), Unit.KN)),
                        new Column<>(
                                "pf",
                                true,
                                cell -> Double.isFinite(cell.estimate().beta())
                                        ? Phrases.probability(cell.estimate().pf())
                                        : ""),
                        new Column<>("β", true, cell -> beta(cell.estimate())),
                        new Column<>(
                                "95% interval",
                                true,
                                cell -> Page.range(
                                        cell.estimate().betaLow(),
                                        cell.estimate().betaHigh(),
                                        3)),
                        new Column<>(
                                "Band from the tests",
                                true,
                                cell -> Page.range(cell.outcome().testBand(), 2))),
                cells);
        report.note("pf is the probability of failure. The interval on β is that of the sampling alone."
                + (cells.get(0).situation().isEmpty() ? "" : " Vd is the design strength."));
    }

    private static String beta(Estimate estimate) {
        if (Double.isNaN(estimate.pf())) {
            return "no answer";
        }
        return Double.isFinite(estimate.beta()) ? Numbers.fixed(estimate.beta(), 3) : "only a bound";
    }

    private static Column<Cell> situation(String name, Function<Situation, String> text) {
        return Column.text(name, cell -> cell.situation().map(text).orElse(""));
    }

    private static void summary(Report report, Digest digest, RunFinding finding) {
        report.paragraph("β over the walls and combinations. results.csv has all "
                + Phrases.count(digest.count(), "result") + ".");
        report.table(
                List.of(
                        Column.text("Model", Summary.Row::model),
                        Column.text("Grouting", row -> Words.of(row.grouting())),
                        Column.text("Factors", row -> Words.of(row.factors().basis())),
                        new Column<>(
                                "γg", true, row -> Page.factor(row.factors().gammaG())),
                        new Column<>("φ", true, row -> Page.factor(row.factors().phi())),
                        Column.count("Cases", row -> row.beta().count()),
                        new Column<>(
                                "Least β",
                                true,
                                row -> finding.beta(row, row.beta().min())),
                        new Column<>(
                                "Mean β",
                                true,
                                row -> finding.beta(row, row.beta().mean())),
                        new Column<>(
                                "Greatest β",
                                true,
                                row -> finding.beta(row, row.beta().max())),
                        Column.text(
                                "Governing wall",
                                row -> row.beta()
                                        .governing()
                                        .map(least -> least.wall().id())
                                        .orElse("")),
                        Column.count("Only a bound", row -> row.bounded() == 0 ? -1 : row.bounded()),
                        Column.count("No answer", row -> row.unanswered() == 0 ? -1 : row.unanswered())),
                digest.rows());
    }
}
