package org.betawall.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.betawall.input.Numbers;
import org.betawall.io.Column;
import org.betawall.io.FitFiles;
import org.betawall.io.TestColumns;
import org.betawall.io.Units;
import org.betawall.io.results.FitWording;
import org.betawall.io.results.Wording;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.TestRatios;
import org.betawall.masonry.Unit;
import org.betawall.masonry.assessment.EquationFit;
import org.betawall.masonry.assessment.FittedEquation;
import org.betawall.masonry.assessment.FittedEquation.Coefficient;
import org.betawall.masonry.assessment.FittedEquation.Errors;
import org.betawall.masonry.assessment.FittedEquation.FittedWall;
import org.betawall.masonry.assessment.errors.ErrorRow;
import org.betawall.statistics.Selection;

/** The report of {@code fit}. */
public final class FitReport {
    private FitReport() {}

    /** The report of a fit whose equation is named {@code id}, and has these model errors. */
    public static Report of(EquationFit fit, String id, List<ErrorRow> modelErrors, Units units) {
        FittedEquation chosen = fit.chosen();
        Report report = new Report("Regression", "A shear equation fitted to wall tests", finding(fit, id, units));
        report.word(new Wording(units));
        FitWording shown = new FitWording(fit, units);
        report.heading("The equation");
        report.table(
                List.of(
                        Column.text("Term", each -> each.term().name()),
                        Column.text("In " + shown.system(), each -> each.term().text()),
                        Column.significant("Coefficient", 4, shown.converted(Coefficient::value)),
                        Column.significant("Standard error", 2, shown.converted(Coefficient::standardError)),
                        Column.significant(
                                "Standard error by " + fit.heldOutUnit(),
                                2,
                                shown.converted(Coefficient::seriesError))),
                chosen.coefficients());
        report.legend(shown.legend());
        report.note("The plain standard error "
                + (fit.byLikelihood() ? "is that of the likelihood" : "takes the walls as independent") + ". That by "
                + fit.heldOutUnit() + " comes from fits with each test " + fit.heldOutUnit()
                + " left out in turn, and is the one to trust.");
        report.heading("Against the tests");
        List<Prediction> fitted =
                chosen.walls().stream().map(FittedWall::fitted).toList();
        for (Chart chart : List.of(
                RatioFigures.testAgainstPredicted("Test against predicted strength, as fitted", fitted, units),
                RatioFigures.testAgainstPredicted(
                        "Test against predicted strength, with each wall’s " + fit.heldOutUnit()
                                + " left out of the fit",
                        chosen.walls().stream().map(FittedWall::heldOut).toList(),
                        units))) {
            chart.halve();
            report.figure(chart);
        }
        fit.groups()
                .forEach(group ->
                        RatioFigures.shape(TestRatios.of(id, fitted, group)).forEach(report::figure));
        errors(report, fit, units);
        if (fit.method().usesLikelihood()) {
            ErrorSection.add(report, fit.method(), modelErrors, fit.heldOutUnit());
        }
        report.heading("Test/predicted against each parameter");
        modelErrors.stream()
                .filter(row -> row.model().equals(id))
                .flatMap(row -> row.fit().stream())
                .forEach(error -> ParameterFigures.of(error, units).forEach(report::figure));
        report.heading("For a study file");
        report.code(FitFiles.block(shown.text(), id));
        AssessmentReport.tests(report, fit.tests());
        Grounds.warnings(report, fit.warnings());
        return report;
    }

    private static List<String> finding(EquationFit fit, String id, Units units) {
        FittedEquation chosen = fit.chosen();
        Errors errors = chosen.errors(fit.groups());
        List<String> finding = new ArrayList<>();
        finding.add("The equation “" + id + "” has "
                + Phrases.count(chosen.coefficients().size(), "term")
                + (fit.selection() == Selection.ALL ? "" : ", chosen stepwise by " + fit.selection()) + ", fitted by "
                + fit.estimator() + " to " + TestColumns.source(fit.tests())
                + ". On those tests, test/predicted has " + scatter(errors.inSample(), units));
        if (chosen.folds() == 0) {
            finding.add("Too few tests remain when a " + fit.heldOutUnit()
                    + " is left out, so its error on new tests is unknown.");
        } else {
            finding.add("With each test " + fit.heldOutUnit()
                    + " left out of the fit in turn, which is what to expect of new tests, it has "
                    + scatter(errors.heldOut(), units));
        }
        if (!fit.method().lowerBounds().isEmpty()) {
            finding.add("Those figures count each lower bound at the load that it reached. The coefficients, and the"
                    + " model error below, allow for its being stronger.");
        }
        if (!fit.warnings().isEmpty()) {
            finding.add("Read the warnings below too.");
        }
        return finding;
    }

    private static String scatter(FittedEquation.Scatter scatter, Units units) {
        return AssessmentFinding.moments(scatter.ratios()) + ", and the root-mean-square error is "
                + Numbers.significant(units.convert(scatter.stress().rmseMpa(), Unit.MPA), 3) + " "
                + units.of(Unit.MPA).symbol() + " on the net area.";
    }

    private static void errors(Report report, EquationFit fit, Units units) {
        int terms = fit.equation(Selection.ALL).coefficients().size();
        Predicate<Errors> keepsAll = row -> row.selection() != Selection.ALL
                && fit.equation(row.selection()).coefficients().size() == terms;
        String alike = fit.errors().stream()
                .filter(keepsAll)
                .map(row -> " " + row.selection().name() + " keeps every term.")
                .distinct()
                .collect(Collectors.joining());
        report.heading("Errors of each choice of terms");
        report.table(
                List.of(
                        Column.text(
                                "Choice",
                                row -> row.selection() == Selection.ALL
                                        ? "all terms"
                                        : row.selection().name()),
                        Column.count(
                                "Terms",
                                row -> fit.equation(row.selection())
                                        .coefficients()
                                        .size()),
                        Column.text("Grouting", FitFiles::grouting),
                        Column.count("Tests", Errors::count),
                        Column.fixed("Mean", 3, row -> row.inSample().ratios().mean()),
                        Column.fixed("COV", 3, row -> row.inSample().ratios().cov()),
                        rmse("RMSE", Errors::inSample, units),
                        Column.fixed(
                                "Mean, left out",
                                3,
                                row -> row.heldOut().ratios().mean()),
                        Column.fixed(
                                "COV, left out",
                                3,
                                row -> row.heldOut().ratios().cov()),
                        rmse("RMSE, left out", Errors::heldOut, units)),
                fit.errors().stream().filter(keepsAll.negate()).toList());
        report.note("The mean and COV are of test/predicted. “Left out” is with each wall’s " + fit.heldOutUnit()
                + " left out of the fit." + alike);
    }

    private static Column<Errors> rmse(String name, Function<Errors, FittedEquation.Scatter> of, Units units) {
        return Column.significant(
                Phrases.in(name, Unit.MPA, units),
                3,
                row -> units.convert(of.apply(row).stress().rmseMpa(), Unit.MPA));
    }
}
