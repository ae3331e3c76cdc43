package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.betawall.input.Numbers;
import org.betawall.io.Units;
import org.betawall.io.results.ConstantTables;
import org.betawall.io.results.ConstantTables.Group;
import org.betawall.io.results.Medium;
import org.betawall.study.GeneralStudy;
import org.betawall.study.constants.ConstantCalibration;
import org.betawall.study.constants.Optimum;
import org.betawall.study.constants.Optimum.Stage;

/** The report of {@code calibrate}, where it solves for named constants. */
public final class ConstantReport {
    private static final int BINS = 24;

    /** A histogram of fewer cases than this shows nothing that their table does not. */
    private static final int LEAST_FOR_HISTOGRAM = 30;

    private ConstantReport() {}

    public static Report of(ConstantCalibration calibration, Units units) {
        ConstantTables tables = new ConstantTables(calibration, Medium.REPORT);
        Grounds grounds = new Grounds(calibration.study(), calibration.account(), units);
        List<String> finding = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Optimum optimum : calibration.optima()) {
            List<String> sentences = tables.finding(optimum);
            finding.addAll(calibration.optima().size() == 1 ? sentences : sentences.subList(0, 1));
            finding.addAll(optimum.warnings());
            warnings.addAll(tables.warnings(optimum));
        }
        if (calibration.study() instanceof GeneralStudy general) {
            finding.add(ResultSentences.approximation(general.settings().method()));
        }
        finding.removeIf(String::isEmpty);
        Report report =
                new Opening(calibration.study(), calibration.account(), warnings).report("Calibration", finding);
        calibration.optima().forEach(optimum -> sections(report, tables, optimum));
        grounds.addTo(report, warnings);
        return report;
    }

    private static void sections(Report report, ConstantTables tables, Optimum optimum) {
        String whose = optimum.model().isEmpty() ? "" : " of " + optimum.model();
        report.heading("The constants" + whose);
        report.table(tables.constants(), optimum.constants());
        report.table(tables.stages(optimum), List.of(Stage.values()));
        if (optimum.cases().size() == 1 && optimum.bands().isEmpty()) {
            return;
        }
        report.note(
                "“Start” is the study’s own values. The solved ones bring β nearest to the target, by weighted least squares. The mean and the standard deviation are weighted too.");
        report.heading("β before and after" + (optimum.model().isEmpty() ? "" : ", by " + optimum.model()));
        report.figure(histogram(optimum));
        List<Group> groups = ConstantTables.groups(optimum);
        if (groups.size() > CaseSections.MOST_ROWS) {
            groups = groups.stream()
                    .sorted(Comparator.comparingDouble(
                            group -> group.beta(Stage.ROUNDED).min()))
                    .limit(CaseSections.MOST_ROWS)
                    .toList();
            report.paragraph("These are the " + groups.size() + " groups with the least β, of "
                    + Numbers.grouped(optimum.groups().size()) + ". calibration-groups.csv has them all.");
        }
        if (groups.size() > 1) {
            report.figure(ranges(optimum, groups));
        }
        if (ConstantTables.showsGroups(optimum)) {
            report.table(tables.groups(), groups);
            report.note("All but the first mean are at the rounded values. calibration-cases.csv has every case.");
        }
    }

    private static Chart ranges(Optimum optimum, List<Group> groups) {
        Chart chart = new Chart(
                "β in each group",
                Chart.Axis.of(Phrases.BETA_AXIS),
                Chart.Axis.rows("", groups.stream().map(Group::name).toList()));
        for (Stage stage : List.of(Stage.START, Stage.ROUNDED)) {
            chart.add(
                    Chart.Mark.RANGE,
                    legend(optimum, stage),
                    style(stage),
                    IntStream.range(0, groups.size())
                            .mapToObj(row ->
                                    CaseSections.range(row, groups.get(row).beta(stage)))
                            .toList());
        }
        chart.add(Chart.Mark.UPRIGHT, "Target", Chart.TARGET, optimum.target());
        chart.say("A line runs from the least β to the greatest, and its marker is the weighted mean.");
        return chart;
    }

    private static Chart histogram(Optimum optimum) {
        Chart chart = new Chart(
                "The spread of β", Chart.Axis.of(Phrases.BETA_AXIS), Chart.Axis.of("Share of the weight (%)"));
        double low = Math.min(
                optimum.spread(Stage.START).min(), optimum.spread(Stage.ROUNDED).min());
        double width = (Math.max(
                                optimum.spread(Stage.START).max(),
                                optimum.spread(Stage.ROUNDED).max())
                        - low)
                / BINS;
        if (optimum.cases().size() < LEAST_FOR_HISTOGRAM || !(width > 0)) {
            return chart;
        }
        double total =
                optimum.cases().stream().mapToDouble(Optimum.Member::weight).sum();
        for (Stage stage : List.of(Stage.START, Stage.ROUNDED)) {
            double[] shares = new double[BINS];
            optimum.cases().stream()
                    .filter(one -> Double.isFinite(one.beta(stage)))
                    .forEach(one -> shares[Math.min(BINS - 1, (int) ((one.beta(stage) - low) / width))] +=
                            100 * one.weight() / total);
            chart.add(
                    Chart.Mark.HISTOGRAM,
                    legend(optimum, stage),
                    style(stage),
                    IntStream.range(0, BINS)
                            .mapToObj(k -> Chart.Datum.of(low + k * width, low + (k + 1) * width, shares[k]))
                            .toList());
        }
        chart.add(Chart.Mark.UPRIGHT, "Target", Chart.TARGET, optimum.target());
        chart.say("The closer the cases lie to the target, the more even is the safety that the design format gives.");
        return chart;
    }

    private static String legend(Optimum optimum, Stage stage) {
        return (stage == Stage.START ? "Start" : "Rounded")
                + (optimum.constants().size() > 2 ? "" : ": " + ConstantTables.values(optimum, stage));
    }

    private static int style(Stage stage) {
        return stage == Stage.START ? 1 : 0;
    }
}
