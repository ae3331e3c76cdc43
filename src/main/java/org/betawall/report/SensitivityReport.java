package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.io.results.Medium;
import org.betawall.io.results.SensitivityOutput;
import org.betawall.io.results.SensitivityTables;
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
import org.betawall.study.curves.ReliabilityIndex;

/** The report of {@code sensitivity}. */
public final class SensitivityReport {
    private static final int MOST_TOLD = 4;
    private static final int MOST_GROUPS = 24;

    private final Sensitivity sensitivity;
    private final Units units;
    private final String symbol;
    private final String betaAxis;

    private SensitivityReport(Sensitivity sensitivity, Units units) {
        this.sensitivity = sensitivity;
        this.units = units;
        Optional<WallStudy> walls =
                sensitivity.study() instanceof WallStudy study ? Optional.of(study) : Optional.empty();
        this.symbol = walls.flatMap(WallStudy::goal)
                .map(goal -> Phrases.symbol(goal.solve()))
                .orElse("");
        this.betaAxis = walls.isPresent() ? Phrases.MEAN_BETA_AXIS : Phrases.BETA_AXIS;
    }

    public static Report of(Sensitivity sensitivity, Units units) {
        return new SensitivityReport(sensitivity, units).report();
    }

    private Report report() {
        List<Group> groups = sensitivity.groups();
        List<String> warnings = groups.stream()
                .flatMap(group ->
                        group.warnings().stream().map(warning -> Phrases.capital(whose(group)) + ": " + warning + "."))
                .toList();
        List<String> finding =
                new ArrayList<>(groups.stream().limit(MOST_TOLD).map(this::tell).toList());
        if (groups.size() > MOST_TOLD) {
            finding.add("The table below has all " + groups.size() + " groups of model and grouting.");
        }
        Grounds grounds = new Grounds(sensitivity.study(), sensitivity.account(), units);
        Report report = new Report("Sensitivity", sensitivity.study().title(), grounds.qualify(finding, warnings));
        if (groups.size() > MOST_TOLD) {
            overview(report);
        }
        groups.stream().limit(MOST_GROUPS).forEach(group -> section(report, group));
        if (groups.size() > MOST_GROUPS) {
            report.note("Only the first " + MOST_GROUPS + " groups have figures of their own.");
        }
        grounds.addTo(report, warnings);
        return report;
    }

    private double beta(Trial trial) {
        return sensitivity.study() instanceof WallStudy
                ? ReliabilityIndex.ofClamped(trial.beta()).exactOrNaN()
                : trial.beta();
    }

    private static String whose(Group group) {
        return group.subject()
                .grouting()
                .map(grouting -> Phrases.walls(grouting) + " designed by "
                        + group.subject().model())
                .orElse("the limit state");
    }

    private String tell(Group group) {
        Trial base = group.base();
        String start = "For " + whose(group)
                + group.subject()
                        .grouting()
                        .filter(grouting -> group.subject().governing().isPresent())
                        .map(grouting ->
                                " with " + Phrases.factors(group.subject().factors(), grouting))
                        .orElse("");
        if (!Double.isFinite(beta(base))) {
            return start + ", β has no value, so nothing can be ranked.";
        }
        return start + ", " + (group.subject().grouting().isPresent() ? "the mean " : "") + "β is "
                + Phrases.beta(base.beta()) + "."
                + new Tornado(group, this::beta)
                        .widest(2)
                        .map(words -> " Of the changes tried, it moves most with " + words + ".")
                        .orElse("")
                + new Tornado(group, Trial::factor)
                        .widest(3)
                        .map(words -> " The calibrated " + symbol + ", " + Numbers.fixed(base.factor(), 3)
                                + ", moves most with " + words + ".")
                        .orElse("");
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
                        Column.fixed("Mean β", 2, group -> beta(group.base())),
                        Column.text(
                                "Moves most with",
                                group ->
                                        new Tornado(group, this::beta).widest(2).orElse("")),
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
        report.heading(Phrases.capital(whose(group)));
        report.figure(new Tornado(group, this::beta).chart("What moves β" + of, betaAxis));
        report.figure(new Tornado(group, Trial::factor)
                .chart("What moves the calibrated " + symbol + of, "Calibrated " + symbol));
        for (Effect given : group.sweeps()) {
            Effect sweep = SensitivityOutput.inUnits(given, sensitivity, units);
            String axis = Field.withKey(given.input())
                    .filter(field -> sensitivity.study() instanceof WallStudy)
                    .map(field -> Phrases.in(field.stem(), field.unit(), units))
                    .orElse(sweep.input());
            report.figure(sweep("β against " + sweep.input() + of, axis, betaAxis, sweep, this::beta));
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

    private static void shares(Report report, Group group, String of) {
        List<Share> shares = SensitivityTables.leading(group.importance());
        Chart chart = new Chart(
                "Each variable’s share of the scatter" + of,
                Axis.of("Share, from 0 to 1"),
                Axis.rows("Variable", shares.stream().map(Share::variable).toList()));
        bars(chart, "At failure (FORM importance factor)", 0, shares, Share::importance);
        bars(chart, "Of the margin’s variance (total Sobol index)", 1, shares, Share::total);
        group.subject()
                .governing()
                .ifPresent(situation -> chart.say("For the governing case, " + Phrases.situation(situation) + "."));
        chart.say("The two differ because failure lies in the tails.");
        report.figure(chart);
        report.table(SensitivityTables.shares(Medium.REPORT), shares);
        if (shares.size() < group.importance().size()) {
            report.note("These are the leading " + shares.size() + " of "
                    + group.importance().size() + " variables.");
        }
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
