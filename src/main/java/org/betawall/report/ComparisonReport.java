package org.betawall.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betawall.input.Numbers;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.io.results.CalibrationTables;
import org.betawall.io.results.ComparisonWords;
import org.betawall.io.results.Medium;
import org.betawall.io.results.WallProperties;
import org.betawall.io.results.Warnings;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.modelerror.Trait;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.statistics.Thinning;
import org.betawall.study.BetaCurve;
import org.betawall.study.Provision;
import org.betawall.study.WallStudy;
import org.betawall.study.comparison.Comparison;
import org.betawall.study.comparison.Comparison.Case;
import org.betawall.study.comparison.Comparison.Row;
import org.betawall.study.comparison.Comparison.Trial;

/** The report of {@code compare}. */
public final class ComparisonReport {
    /** A change is drawn against this many parameters of the wall: those that it follows most closely. */
    private static final int MOST_TRAITS = 2;

    /** Below this correlation, a change is not said to follow a parameter. */
    private static final double CLEAR_CORRELATION = 0.3;

    private static final int MOST_POINTS = 1200;

    /** The styles of data that the figures have, and so the most provisions that one figure can tell apart. */
    private static final int STYLES = 6;

    private final Comparison comparison;
    private final ComparisonWords words;
    private final Units units;

    private ComparisonReport(Comparison comparison, Units units) {
        this.comparison = comparison;
        this.words = new ComparisonWords(comparison, Medium.REPORT);
        this.units = units;
    }

    public static Report of(Comparison comparison, Units units) {
        return new ComparisonReport(comparison, units).report();
    }

    private Report report() {
        WallStudy study = comparison.study();
        List<String> warnings = Warnings.sentences(
                comparison.rows(),
                row -> Phrases.walls(row.grouting()) + " under “"
                        + row.provision().name() + "”",
                Row::warnings);
        List<String> finding = new ArrayList<>(
                comparison.verdicts().stream().map(words::verdict).toList());
        finding.add(BetaMeaning.of(study));
        Grounds grounds = new Grounds(study, comparison.account(), units);
        Report report = new Report("Comparison", study.title(), grounds.qualify(finding, warnings));
        report.heading("The provisions");
        report.list(study.provisions().stream()
                .map(provision -> "“" + provision.name() + "” is " + provision.description() + ".")
                .toList());
        report.table(words.provisions(), comparison.rows());
        report.note("A figure is the weighted mean, with the least and the greatest in brackets. "
                + comparison.truth().reason());
        report.figure(betas());
        report.heading("Which walls gain, and which lose");
        comparison.rows().stream().filter(Row::changes).forEach(row -> walls(report, row));
        report.heading("How sure is the verdict?");
        trials(report);
        new CoverageSection(comparison.coverage(), units).addTo(report);
        grounds.addTo(report, warnings);
        return report;
    }

    private Chart betas() {
        List<Provision> provisions = comparison.study().provisions();
        Chart chart = new Chart(
                "β under each provision",
                Axis.of(Phrases.BETA_AXIS),
                Axis.rows("Provision", provisions.stream().map(Provision::name).toList()));
        for (Grouting grouting : comparison.yardstick().groutings()) {
            chart.add(
                    Mark.RANGE,
                    Phrases.legend(grouting),
                    grouting.ordinal(),
                    comparison.rows().stream()
                            .filter(row -> row.grouting() == grouting)
                            .map(row -> Datum.of(
                                    provisions.indexOf(row.provision()),
                                    row.beta().min(),
                                    BetaCurve.mean(row.beta()),
                                    row.beta().max()))
                            .toList());
        }
        comparison
                .yardstick()
                .goal()
                .filter(goal -> !goal.isMatch())
                .ifPresent(goal -> chart.add(
                        Mark.UPRIGHT, "Target", Chart.TARGET, goal.statedBeta().orElseThrow()));
        chart.say(
                "A marker is the mean, and its line runs from the least β to the greatest over the walls and combinations.");
        return chart;
    }

    private void walls(Report report, Row row) {
        String lead = "Under “" + row.provision().name() + "”, ";
        if (ComparisonWords.isEven(row.change())) {
            report.paragraph(
                    lead + "the design strength of all the " + Phrases.walls(row.grouting()) + " moves alike, by "
                            + CalibrationTables.change(row.change().mean()) + ".");
            return;
        }
        List<Case> cases = row.cases().stream()
                .sorted(Comparator.comparingDouble(Case::change))
                .toList();
        report.paragraph(lead + percent(row.gaining()) + " of the " + Phrases.walls(row.grouting())
                + " gain design strength and " + percent(row.losing()) + " lose it, by weight. "
                + extreme("Worst", cases.get(0)) + " " + extreme("Best", cases.get(cases.size() - 1)));
        List<Case> shown = Thinning.evenly(cases, MOST_POINTS);
        Map<Trait, Double> correlations = new EnumMap<>(Trait.class);
        Arrays.stream(Trait.values()).forEach(trait -> correlations.put(trait, Math.abs(row.correlation(trait))));
        correlations.entrySet().stream()
                .filter(entry -> entry.getValue() >= CLEAR_CORRELATION)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_TRAITS)
                .forEach(entry -> report.figure(change(row, shown, entry.getKey())));
    }

    private String extreme(String word, Case each) {
        return word + " off, at " + CalibrationTables.change(each.change()).replace("no change", "0%") + ", is "
                + Phrases.situation(each.situation()) + ": "
                + WallProperties.describe(each.situation().wall(), units) + ".";
    }

    private Chart change(Row row, List<Case> cases, Trait trait) {
        Chart chart = new Chart(
                "“" + row.provision().name() + "” against " + trait.words() + ": " + Phrases.grouted(row.grouting()),
                Axis.of(Phrases.in(trait.label(), trait.unit(), units)),
                Axis.of("Change in design strength (%)"));
        chart.add(
                Mark.POINTS,
                "",
                row.grouting().ordinal(),
                cases.stream()
                        .map(each -> new Datum(
                                Phrases.situation(each.situation()),
                                units.convert(trait.of(each.situation().wall()), trait.unit()),
                                100 * each.change()))
                        .toList());
        chart.add(Mark.LEVEL, "No change", Chart.TARGET, 0);
        chart.say("Each point is a wall under one combination.");
        chart.halve();
        return chart;
    }

    private void trials(Report report) {
        List<Trial> trials = comparison.trials();
        List<Provision> provisions = comparison.study().provisions();
        List<Column<Trial>> columns = new ArrayList<>(List.of(Column.text("Under", ComparisonReport::label)));
        Chart chart = new Chart(
                "Each provision under other assumptions",
                Axis.of(Phrases.capital(words.yardstick())),
                Axis.rows(
                        "Assumption",
                        trials.stream().map(ComparisonReport::label).toList()));
        for (int p = 0; p < provisions.size(); p++) {
            int index = p;
            ToDoubleFunction<Trial> distance = trial -> trial.measures().isEmpty()
                    ? Double.NaN
                    : trial.measures().get(index).distance();
            columns.add(Column.fixed("“" + provisions.get(p).name() + "”", 2, distance));
            if (p < STYLES) {
                chart.add(
                        Mark.RANGE,
                        provisions.get(p).name(),
                        (p + 2) % STYLES,
                        IntStream.range(0, trials.size())
                                .mapToObj(
                                        t -> Datum.of(t, Double.NaN, distance.applyAsDouble(trials.get(t)), Double.NaN))
                                .toList());
            }
        }
        columns.add(Column.text(
                "Verdict differs for",
                trial -> comparison.verdicts().stream()
                        .filter(verdict -> verdict.dissenting().contains(trial))
                        .map(verdict -> verdict.proposal().name())
                        .collect(Collectors.joining(", "))));
        columns.add(Column.text(
                "What it assumes",
                trial -> trial.note().isEmpty()
                        ? trial.analysis()
                                .map(FitMethod.Analysis::description)
                                .orElse("that equation gives the real strength")
                        : trial.note()));
        if (!trials.isEmpty()
                && comparison.yardstick().all().size()
                                + comparison.yardstick().goal().stream().count()
                        > 1) {
            chart.say("Further to the left is better.");
            report.figure(chart);
            report.table(columns, trials);
            report.note(
                    "Each figure is the " + words.yardstick()
                            + ", over all the walls. A verdict differs if another provision comes out better, or if a mean β moves another way.");
        }
    }

    private static String label(Trial trial) {
        return trial.analysis().isPresent() ? trial.name() : trial.name() + " as real";
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 0) + "%";
    }
}
