package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betawall.input.Numbers;
import org.betawall.io.Units;
import org.betawall.io.results.CalibrationTables;
import org.betawall.io.results.Medium;
import org.betawall.io.results.WallProperties;
import org.betawall.io.results.Wording;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.modelerror.ErrorTrend;
import org.betawall.masonry.modelerror.FittedError;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Goal;
import org.betawall.study.WallScatter;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.AnalysisRow;
import org.betawall.study.calibration.Decision;
import org.betawall.study.curves.ReliabilityIndex;

/** What the wall tests can and cannot say of a calibration: its analyses, and the least safe walls. */
record EvidenceSections(Decision decision, Units units) {
    /** One figure and one table of the factor by each analysis. */
    void analyses(Report report, CalibratedFactor answer) {
        List<AnalysisRow> rows = decision.namedAnalyses(answer);
        if (rows.isEmpty()) {
            return;
        }
        Goal goal = decision.calibration().goal();
        String symbol = Phrases.symbol(goal.solve());
        Chart chart = new Chart(
                symbol + " by each analysis of the wall tests: " + Phrases.grouted(answer.grouting()) + ", "
                        + answer.model(),
                Axis.of(goal.solve() == Goal.Unknown.PHI ? Phrases.PHI_AXIS : Phrases.GAMMA_AXIS),
                Axis.rows("Analysis", rows.stream().map(AnalysisRow::name).toList()));
        chart.add(
                Mark.RANGE,
                "Factor, with its 95% band",
                answer.grouting().ordinal(),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> Datum.of(
                                i,
                                rows.get(i).band().low(),
                                rows.get(i).factor(goal.solve()),
                                rows.get(i).band().high()))
                        .toList());
        double own = answer.exact().factor(goal.solve());
        chart.add(Mark.UPRIGHT, "This study: " + Numbers.fixed(own, 3), Chart.TARGET, own);
        chart.say(
                "Each analysis but “plain” changes one thing in “recommended”. A band holds 95% of the results when whole series of tests are drawn again.");
        report.figure(chart);
        // A stated target is the mean β of every analysis, and such a column says nothing.
        report.table(
                new CalibrationTables(goal, Medium.REPORT)
                        .analyses().stream()
                                .filter(column -> !column.name().endsWith("β")
                                        || rows.size() == 1
                                        || rows.stream()
                                                        .map(column.cell())
                                                        .distinct()
                                                        .count()
                                                > 1)
                                .toList(),
                rows);
    }

    /** The governing walls of one model, its tests against each parameter, and β against each where the error has a trend. */
    void leastSafe(Report report, List<CalibratedFactor> answers) {
        WallStudy study = decision.calibration().study();
        String model = answers.get(0).model();
        report.heading("Which walls are least safe, by " + model);
        boolean ownTrend = answers.stream()
                .flatMap(answer -> decision.fitted(answer, Optional.empty()).stream())
                .anyMatch(fit -> !fit.trend().isEmpty());
        Optional<FitMethod.Analysis> shown = ownTrend ? Optional.empty() : Optional.of(FitMethod.Analysis.TRENDS);
        List<CalibratedFactor.SituationBeta> points = new ArrayList<>();
        for (CalibratedFactor answer : answers) {
            List<CalibratedFactor.SituationBeta> betas = ownTrend ? answer.situations() : decision.underTrends(answer);
            points.addAll(betas);
            governing(answer.situations(), answer.grouting(), "Under the study’s own model error")
                    .ifPresent(report::paragraph);
            Optional<FittedError> fitted = decision.fitted(answer, shown);
            fitted.ifPresent(fit -> {
                report.paragraph(trend(fit));
                report.legend(new Wording(units).legend(Stream.of(fit.trend().text())));
            });
            if (!ownTrend && fitted.filter(fit -> !fit.trend().isEmpty()).isPresent()) {
                governing(betas, answer.grouting(), "Under those trends").ifPresent(report::paragraph);
            }
        }
        boolean anyTrend = answers.stream()
                .flatMap(answer -> decision.fitted(answer, shown).stream())
                .anyMatch(fit -> !fit.trend().isEmpty());
        if (anyTrend) {
            SpreadFigures.byWall(
                            model,
                            "the rounded factors and the trends in the model error",
                            WallScatter.of(study, points.stream()),
                            Double.NaN,
                            units)
                    .forEach(report::figure);
        } else if (study.trueModel().isPresent()) {
            SpreadFigures.byWall(
                            model,
                            "the rounded factors",
                            WallScatter.of(study, answers),
                            answers.get(0).targetBeta(),
                            units)
                    .forEach(report::figure);
        }
        report.heading("Test/predicted against each parameter, by " + model);
        answers.stream()
                .filter(CalibratedFactor::solved)
                .flatMap(answer ->
                        decision.fitted(answer, shown).or(() -> decision.fitted(answer, Optional.empty())).stream())
                .forEach(fit -> ParameterFigures.of(fit, units).forEach(report::figure));
    }

    private Optional<String> governing(List<CalibratedFactor.SituationBeta> betas, Grouting grouting, String lead) {
        return betas.stream()
                .min(Comparator.comparingDouble(CalibratedFactor.SituationBeta::beta))
                .filter(least -> betas.size() > 1
                        && !ReliabilityIndex.ofClamped(least.beta()).isBound())
                .map(least -> lead + ", the least β of the " + Phrases.walls(grouting) + " at the rounded factors is "
                        + Phrases.beta(least.beta()) + ", for " + Phrases.situation(least.situation()) + ". It is "
                        + WallProperties.describe(least.situation().wall(), units) + ".");
    }

    private String trend(FittedError fit) {
        Wording wording = new Wording(units);
        String tests = "the " + Phrases.grouted(fit.grouting()) + " tests";
        if (fit.trend().isEmpty()) {
            return "No trend with a wall’s parameters was selected in " + tests
                    + ", so they do not say which shapes are least safe.";
        }
        String evidence = fit.candidates().stream()
                .filter(ErrorTrend.Candidate::entered)
                .map(term -> wording.term(term.term()) + " by " + Numbers.fixed(term.gain(), 1) + " ± "
                        + Numbers.fixed(term.standardError(), 1))
                .collect(Collectors.joining(", and "));
        return "In " + tests + " the model error has a trend, whose formulas are in " + wording.system() + ". "
                + String.join(" ", fit.trend().sentences(wording.isUs()))
                + (evidence.isEmpty()
                        ? ""
                        : " The evidence is how much better a series is predicted from the others, in log likelihood: "
                                + evidence + ". A gain of under twice its error is weak evidence.");
    }
}
