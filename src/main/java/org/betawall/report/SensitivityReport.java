package org.betawall.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betawall.input.Words;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.io.results.Medium;
import org.betawall.io.results.SensitivityGroup;
import org.betawall.io.results.SensitivityOutput;
import org.betawall.io.results.WallProperties;
import org.betawall.masonry.Field;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.study.Sensitivity;
import org.betawall.study.Sensitivity.Effect;
import org.betawall.study.Sensitivity.Group;
import org.betawall.study.Sensitivity.Share;
import org.betawall.study.Sensitivity.Trial;
import org.betawall.study.WallStudy;

/** The report of {@code sensitivity}. */
public final class SensitivityReport {
    private static final int MOST_GROUPS = 24;

    /** A variable with less than this share by every measure would be a row of zeros. */
    private static final double LEAST_SHARE = 0.001;

    private final Sensitivity sensitivity;
    private final Units units;
    private final String symbol;
    private final SensitivityFinding finding;

    private SensitivityReport(Sensitivity sensitivity, Units units) {
        this.sensitivity = sensitivity;
        this.units = units;
        Optional<WallStudy> walls =
                sensitivity.study() instanceof WallStudy study ? Optional.of(study) : Optional.empty();
        this.symbol = walls.flatMap(WallStudy::goal)
                .map(goal -> Phrases.symbol(goal.solve()))
                .orElse("");
        this.finding = new SensitivityFinding(sensitivity);
    }

    public static Report of(Sensitivity sensitivity, Units units) {
        return new SensitivityReport(sensitivity, units).report();
    }

    private Report report() {
        List<Group> groups = sensitivity.groups();
        List<String> warnings = finding.warnings();
        Grounds grounds = new Grounds(sensitivity.study(), sensitivity.account(), units);
        Report report = new Opening(sensitivity.study(), sensitivity.account(), warnings)
                .report("Sensitivity", finding.paragraphs());
        if (groups.size() > SensitivityFinding.MOST_TOLD) {
            overview(report);
        }
        groups.stream().limit(MOST_GROUPS).forEach(group -> section(report, group));
        if (groups.size() > MOST_GROUPS) {
            report.note("Only the first " + MOST_GROUPS + " groups have figures of their own.");
        }
        grounds.addTo(report, warnings);
        return report;
    }

    /** Reads a trial's β for that group, as NaN if it has no value. */
    private ToDoubleFunction<Trial> beta(Group group) {
        return new SensitivityGroup(sensitivity.study(), group)::beta;
    }

    private void overview(Report report) {
        report.heading("Every model and grouting");
        report.table(
                List.of(
                        Column.text("Model", group -> group.subject().model()),
                        Column.text(
                                "Grouting",
                                group -> group.subject()
                                        .grouting()
                                        .map(Words::of)
                                        .orElse("")),
                        Column.fixed(
                                sensitivity.groups().stream().anyMatch(finding::isMean) ? "Mean β" : "β",
                                2,
                                group -> beta(group).applyAsDouble(group.base())),
                        Column.text(
                                "Moves most with",
                                group -> new Tornado(group, beta(group))
                                        .widest(2)
                                        .orElse("")),
                        Column.fixed(
                                "Calibrated " + symbol, 3, group -> group.base().factor())),
                sensitivity.groups());
    }

    private void section(Report report, Group group) {
        String of = group.subject()
                .grouting()
                .map(grouting -> ": " + Phrases.grouted(grouting) + ", "
                        + group.subject().model())
                .orElse("");
        String betaAxis = finding.isMean(group) ? Phrases.MEAN_BETA_AXIS : Phrases.BETA_AXIS;
        report.heading(Phrases.capital(finding.whose(group)));
        report.figure(new Tornado(group, beta(group)).chart("What moves β" + of, betaAxis));
        report.figure(new Tornado(group, Trial::factor)
                .chart("What moves the calibrated " + symbol + of, "Calibrated " + symbol));
        for (Effect given : group.sweeps()) {
            Effect sweep = SensitivityOutput.inUnits(given, sensitivity, units);
            String axis = Field.withKey(given.input())
                    .filter(field -> sensitivity.study() instanceof WallStudy)
                    .map(field -> Phrases.in(field.stem(), field.unit(), units))
                    .orElse(sweep.input());
            report.figure(sweep("β against " + sweep.input() + of, axis, betaAxis, sweep, beta(group)));
            report.figure(sweep(
                    symbol + " against " + sweep.input() + of, axis, "Calibrated " + symbol, sweep, Trial::factor));
        }
        shares(report, group, of);
    }

    private static Chart sweep(String title, String x, String y, Effect sweep, ToDoubleFunction<Trial> quantity) {
        Chart chart = new Chart(title, Axis.of(x), Axis.of(y));
        chart.add(
                Mark.LINE,
                "",
                0,
                sweep.trials().stream()
                        .sorted(Comparator.comparingDouble(Trial::value))
                        .map(trial -> Datum.of(trial.value(), quantity.applyAsDouble(trial)))
                        .toList());
        chart.say("All else stays as in the study.");
        if (!sweep.trials().stream().mapToDouble(quantity).allMatch(Double::isFinite)) {
            chart.say("Trials that give no value are not drawn.");
        }
        chart.halve();
        return chart;
    }

    private void shares(Report report, Group group, String of) {
        List<Share> shares = SensitivityGroup.leading(
                group.importance().stream().filter(SensitivityReport::shows).toList());
        Chart chart = new Chart(
                "Each variable’s share of the scatter" + of,
                Axis.of("Share, from 0 to 1"),
                Axis.rows("Variable", shares.stream().map(Share::variable).toList()));
        bars(chart, "At failure (FORM importance factor)", 0, shares, Share::importance);
        bars(chart, "Of the margin’s variance (total Sobol index)", 1, shares, Share::total);
        group.subject()
                .governing()
                .ifPresent(situation -> chart.say("The shares are those of one case, " + Phrases.situation(situation)
                        + ". It is " + WallProperties.describe(situation.wall(), units) + "."));
        if (shares.stream().anyMatch(share -> Double.isFinite(share.importance() + share.total()))) {
            chart.say(
                    "The two measures need not agree: one is taken at the design point, and the other over all outcomes.");
        }
        report.figure(chart);
        report.table(SensitivityGroup.shares(Medium.REPORT), shares);
        if (shares.size() < group.importance().size()) {
            report.note("These are the leading " + shares.size() + " of "
                    + group.importance().size() + " variables.");
        }
    }

    private static boolean shows(Share share) {
        double[] known = DoubleStream.of(share.importance(), share.total())
                .filter(Double::isFinite)
                .toArray();
        return known.length == 0 || Arrays.stream(known).anyMatch(value -> value >= LEAST_SHARE);
    }

    private static void bars(Chart chart, String name, int style, List<Share> shares, ToDoubleFunction<Share> value) {
        chart.add(
                Mark.BAR,
                name,
                style,
                IntStream.range(0, shares.size())
                        .mapToObj(row -> Datum.of(row, 0, value.applyAsDouble(shares.get(row))))
                        .toList());
    }
}
