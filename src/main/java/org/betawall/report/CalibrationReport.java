package org.betawall.report;

import java.util.List;
import org.betawall.io.Units;
import org.betawall.io.results.CalibrationTables;
import org.betawall.io.results.Medium;
import org.betawall.io.results.Warnings;
import org.betawall.masonry.ShearModel;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Calibration;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.Candidate;
import org.betawall.study.calibration.Decision;

/** The report of {@code calibrate}. */
public final class CalibrationReport {
    private final Decision decision;
    private final Calibration calibration;
    private final CalibrationTables tables;
    private final String symbol;

    private CalibrationReport(Decision decision) {
        this.decision = decision;
        this.calibration = decision.calibration();
        this.tables = new CalibrationTables(calibration.goal(), Medium.REPORT);
        this.symbol = Phrases.symbol(calibration.goal().solve());
    }

    public static Report of(Decision decision, Units units) {
        return new CalibrationReport(decision).report(units);
    }

    private Report report(Units units) {
        WallStudy study = calibration.study();
        List<String> warnings = Warnings.sentences(
                calibration.factors(),
                factor -> Phrases.walls(factor.grouting()) + " designed by " + factor.model(),
                CalibratedFactor::warnings);
        Grounds grounds = new Grounds(study, calibration.account(), units);
        Report report = new Opening(study, calibration.account(), warnings)
                .report("Calibration", new CalibrationFinding(decision).paragraphs());
        EvidenceSections evidence = new EvidenceSections(decision, units);
        List<CalibratedFactor> told =
                decision.solved().size() <= CalibrationTables.MOST_TOLD ? decision.solved() : List.of();
        candidates(report, told);
        report.heading("How sure is " + symbol + "?");
        told.forEach(answer -> evidence.analyses(report, answer));
        if (told.isEmpty()) {
            intervals(report);
        }
        report.heading("The factors");
        report.table(tables.factors(), calibration.factors());
        if (calibration.factors().stream().anyMatch(row -> row.exact().beta().count() > 1)) {
            report.note("β is the mean, with the least and the greatest in brackets.");
        }
        if (study.models().size() > 1) {
            report.figure(CalibrationFigures.byModel(calibration));
        }
        new CoverageSection(decision.coverage(), units).addTo(report);
        if (study.models().size() > RunReport.MOST_MODELS) {
            report.note("Only the first " + RunReport.MOST_MODELS + " models have figures of their own.");
        }
        for (ShearModel model :
                study.models().stream().limit(RunReport.MOST_MODELS).toList()) {
            List<CalibratedFactor> own = calibration.factors().stream()
                    .filter(factor -> factor.model().equals(model.id()))
                    .toList();
            report.heading("β against the factors, by " + model.id());
            new CalibrationFigures(calibration.goal(), model, own).all().forEach(report::figure);
            if (!told.isEmpty()) {
                evidence.leastSafe(report, own);
            }
        }
        grounds.addTo(report, warnings);
        if (!told.isEmpty()) {
            intervals(report);
        }
        return report;
    }

    private void candidates(Report report, List<CalibratedFactor> told) {
        report.heading("The candidates");
        for (CalibratedFactor answer : told) {
            if (told.size() > 1 && !answer.isOutOfReach()) {
                report.paragraph(
                        Phrases.capital(Phrases.walls(answer.grouting())) + " designed by " + answer.model() + ":");
            }
            report.table(tables.candidates(), decision.candidates(answer));
        }
        List<Candidate> shown = told.stream()
                .flatMap(answer -> decision.candidates(answer).stream())
                .toList();
        if (!shown.isEmpty()) {
            report.note((shown.stream().anyMatch(each -> each.point().beta().count() > 1)
                            ? "β is the mean, with the least and the greatest in brackets. "
                            : "")
                    + "The design strength is the weighted mean change from that under the model’s own factors."
                    + (shown.stream()
                                    .anyMatch(
                                            each -> Double.isFinite(each.point().predictiveBeta()))
                            ? " The predictive β comes from the mean chance of failure over the resampled tests, so it counts the doubt in the model error as a risk."
                            : ""));
        }
    }

    private void intervals(Report report) {
        report.table(tables.intervals(), decision.solved());
        report.note(
                "Intervals are 95%. More samples narrow the one from sampling; only more wall tests narrow the other."
                        + (decision.solved().stream().anyMatch(row -> Double.isFinite(row.dillonLrfd()))
                                ? " The two methods of Dillon (2015) match partially to fully grouted walls with no load model."
                                : ""));
    }
}
