package org.betawall.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.betawall.input.Words;
import org.betawall.input.note.LikeNotes;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.io.results.Bounds;
import org.betawall.masonry.FitMethod.Analysis;
import org.betawall.masonry.modelerror.AnalysisTopic;
import org.betawall.report.document.Chapter;
import org.betawall.report.document.Digits;
import org.betawall.report.document.Document;
import org.betawall.report.document.Document.Concern;
import org.betawall.report.document.Figure;
import org.betawall.report.document.RowChart;
import org.betawall.study.Judgement;
import org.betawall.study.Provision;
import org.betawall.study.WallStudy;
import org.betawall.study.comparison.Comparison;
import org.betawall.study.comparison.Comparison.Row;
import org.betawall.study.comparison.Comparison.Trial;
import org.betawall.study.comparison.Difference;
import org.betawall.study.comparison.Verdict;
import org.betawall.study.comparison.Verdict.Safety;
import org.betawall.study.comparison.Yardstick.Measure;

/** The report of {@code compare}. */
public final class ComparisonReport {
    /** With more verdicts than this, the brief has a line on each, and their figures are in an appendix. */
    private static final int MOST_IN_FULL = 3;

    private final Comparison comparison;
    private final WallStudy study;
    private final Units units;
    private final Verdicts words;
    private final Document document;

    /** Each proposal's verdict, followed by the same under each equation that the tests leave open. */
    private final List<Verdict> verdicts;

    private ComparisonReport(Comparison comparison, Units units) {
        this.comparison = comparison;
        this.study = comparison.study();
        this.units = units;
        this.words = new Verdicts(comparison, units);
        this.document = new Document("Comparison", study.title());
        this.verdicts = comparison.verdicts().stream()
                .flatMap(verdict -> Stream.concat(
                        Stream.of(verdict),
                        comparison.verdictsUnderRivals().stream()
                                .filter(other -> other.proposal().equals(verdict.proposal()))))
                .toList();
    }

    public static Report of(Comparison comparison, Units units) {
        return new ComparisonReport(comparison, units).report();
    }

    private Report report() {
        List<String> names = comparison.verdicts().stream().map(Verdicts::name).toList();
        document.question()
                .paragraph(
                        "Would "
                                + (names.size() == 1
                                        ? "proposal " + names.get(0)
                                        : names.size() == 2
                                                ? "either proposal"
                                                : "any of the " + names.size() + " proposals")
                                + " improve on "
                                + study.provisions().get(0).model().title() + " in safety, in uniformity or in cost?",
                        study.goal().map(Phrases::conditions).orElse(""));
        answer();
        figure();
        table();
        walls();
        trials();
        new Equations(document, units).compared(study.provisions());
        actualStrength();
        reversals();
        new Caveats(document, units)
                .ofRows(
                        comparison.rows(),
                        row -> Phrases.walls(row.grouting()) + " under " + name(row.provision()),
                        Row::warnings,
                        "every provision");
        new Appendices(document, units).finish(study, comparison.account(), comparison.coverage());
        return Report.of(document, units);
    }

    /** A verdict under another equation gets only a line, if its findings are those of the first. */
    private void answer() {
        Chapter answer = document.answer().paragraph(words.quotation());
        List<Verdict> distinct =
                verdicts.stream().filter(verdict -> !words.repeats(verdict)).toList();
        if (distinct.size() > MOST_IN_FULL) {
            answer.list(verdicts.stream().map(words::line).toList());
            verdicts.forEach(verdict -> words.addTo(
                    document.appendix("The verdicts").heading("Proposal " + words.title(verdict)), verdict));
        } else {
            for (Verdict verdict : verdicts) {
                if (words.repeats(verdict)) {
                    answer.paragraph(
                            verdict.safety().isEmpty()
                                    ? ""
                                    : "Each finding is the same if "
                                            + verdict.actual().id() + " gives the actual strength.");
                } else {
                    words.addTo(answer.heading(verdicts.size() > 1 ? "Proposal " + words.title(verdict) : ""), verdict);
                }
            }
        }
        answer.heading("")
                .finding("Choice of tests.", Caveats.choiceOfTests(study, comparison.account()))
                .note(
                        hasIntervals()
                                ? "Brackets give the 95% confidence interval of a change, which must exclude zero for it to be better or"
                                        + " worse. The cost does not depend on the tests."
                                : Phrases.noInterval(comparison.account()),
                        comparison.truth().rivals().isEmpty()
                                ? comparison.truth().reason().text()
                                : "",
                        String.join(" ", StudyScope.ofModes(study)));
    }

    private boolean hasIntervals() {
        return comparison.rows().stream().anyMatch(row -> row.betaTests().isKnown());
    }

    private void figure() {
        RowChart chart = new RowChart("What each proposal does to safety", "Change in the reliability index β");
        for (Verdict verdict : verdicts) {
            if (!verdict.safety().isEmpty()) {
                chart.group(words.title(verdict));
            }
            for (Safety walls : verdict.safety()) {
                String kind = Phrases.legend(walls.grouting());
                change(chart, kind + (words.isOneCase(walls) ? "" : ": mean β"), walls.mean());
                if (!words.isOneCase(walls)) {
                    change(chart, kind + ": least β", walls.least());
                }
            }
        }
        chart.reference("No change", 0);
        chart.say("Further to the right is safer. " + (hasIntervals() ? Figure.SHADING : ""));
        document.figure().figure(chart);
    }

    private static void change(RowChart chart, String label, Difference difference) {
        String judgement = difference.judgement() != Judgement.NOT_SETTLED
                ? Verdicts.word(difference.judgement())
                : difference.interval().low() >= 0 ? "no worse" : "not settled";
        if (difference.hasValue()) {
            chart.interval(
                    label,
                    difference.interval().low(),
                    difference.change(),
                    difference.interval().high(),
                    Verdicts.change(difference) + ", " + judgement);
        } else {
            chart.interval(label, Double.NaN, Double.NaN, Double.NaN, "only a bound");
        }
    }

    private void table() {
        List<Row> rows = comparison.rows().stream()
                .filter(row -> isInForce(row.provision()) || row.changes())
                .toList();
        boolean hasMany = rows.stream().anyMatch(row -> row.beta().count() > 1);
        List<Column<Row>> columns = new ArrayList<>(List.of(
                Column.text(
                        "Provision",
                        row -> isInForce(row.provision())
                                ? "In force"
                                : row.provision().name()),
                Column.text("Grouting", row -> Words.of(row.grouting())),
                new Column<>(
                        Digits.bracketed(hasMany ? "Mean β" : "β", hasIntervals() ? Phrases.INTERVAL : ""),
                        true,
                        row -> Digits.bracketed(
                                Phrases.mean(row.beta()), Digits.range(Bounds.openWhereClamped(row.betaTests()), 2))),
                new Column<>("Least β", true, row -> hasMany ? Phrases.least(row.beta()) : "")));
        columns.addAll(new Costs(units).columns(row -> Optional.of(row.cost())));
        String under = comparison.truth().rivals().isEmpty()
                ? ""
                : ", with the actual strength by " + comparison.truth().model().id();
        document.table()
                .table("Each provision, for the walls that it changes" + under, columns, rows)
                .note(
                        StudyScope.ofSize(study),
                        rows.stream().anyMatch(Row::changes) ? Costs.KEY : "",
                        BetaMeaning.atDesignStrength(study));
    }

    /** The walls under each proposal, beside their β under the provision in force. */
    private void walls() {
        Map<String, Double> inForce = new HashMap<>();
        comparison.rows(study.provisions().get(0)).stream()
                .flatMap(row -> row.cases().stream())
                .forEach(one -> inForce.merge(one.situation().wall().id(), one.beta(), Math::min));
        List<Provision> proposals =
                study.provisions().subList(1, study.provisions().size());
        for (Provision proposal : proposals) {
            new Appendices(document, units)
                    .walls(
                            "The walls under " + name(proposal),
                            comparison.walls(proposal),
                            Appendices.MOST_WALLS / proposals.size(),
                            List.of(new Column<>(
                                    "β in force",
                                    true,
                                    row -> Phrases.clamped(inForce.getOrDefault(
                                            row.situation().wall().id(), Double.NaN)))));
        }
    }

    /** What each proposal does under every other analysis of the tests, and every other equation for the actual strength. */
    private void trials() {
        Chapter appendix = document.appendix(Appendices.TESTS);
        for (Verdict verdict : comparison.verdicts()) {
            int p = study.provisions().indexOf(verdict.proposal());
            List<Column<Trial>> columns = new ArrayList<>(List.of(Column.text("Under", ComparisonReport::label)));
            for (Safety walls : verdict.safety()) {
                int g = comparison.yardstick().groutings().indexOf(walls.grouting());
                String kind = " β, " + Words.of(walls.grouting()) + " grouting";
                columns.add(changes(
                        "Mean" + kind, p, measure -> measure.spreads().get(g).mean()));
                columns.add(changes(
                        "Least" + kind, p, measure -> measure.spreads().get(g).min()));
            }
            columns.add(changes(Phrases.capital(words.yardstick()), p, Measure::distance));
            columns.add(Column.text("Note", Trial::note));
            appendix.table(
                    "The changes that " + Verdicts.name(verdict) + " brings, under other assumptions",
                    columns,
                    verdict.safety().isEmpty() ? List.of() : comparison.trials());
        }
        appendix.picker(TestScatter.of(
                comparison.yardstick().groutings().stream()
                        .flatMap(grouting ->
                                comparison.limitState().fitted(study.models().get(0), grouting).stream())
                        .distinct()
                        .toList(),
                units));
    }

    private static Column<Trial> changes(String name, int provision, ToDoubleFunction<Measure> figure) {
        return new Column<>(name, true, trial -> Digits.signed(change(trial, provision, figure), 2));
    }

    private static double change(Trial trial, int provision, ToDoubleFunction<Measure> figure) {
        return trial.measures().isEmpty()
                ? Double.NaN
                : figure.applyAsDouble(trial.measures().get(provision))
                        - figure.applyAsDouble(trial.measures().get(0));
    }

    private void actualStrength() {
        if (!comparison.truth().rivals().isEmpty()) {
            document.caveat(
                    Concern.DECISIVE,
                    "The choice of equation.",
                    comparison.truth().reason().text(),
                    reversed(
                            Difference::dissentingEquations,
                            ids -> "if " + LikeNotes.few(ids, "or") + " gives the actual strength"));
        }
    }

    /** Says under which analyses of the tests a change would go the other way, or that none would. */
    private void reversals() {
        long made = comparison.trials().stream()
                .filter(trial -> trial.countsAsAnalysis() && !trial.measures().isEmpty())
                .count();
        String analyses = reversed(
                Difference::dissenting,
                words -> "under " + words.size() + " of the " + made + " analyses of the tests, "
                        + (words.size() > 1 ? "such as “" : "“") + AnalysisTopic.label(Analysis.parse(words.get(0)))
                        + "”");
        document.caveat(Concern.DECISIVE, "The choice of analysis.", analyses);
        if (analyses.isEmpty()
                && comparison.verdictsUnderRivals().isEmpty()
                && made > 1
                && comparison.rows().stream().anyMatch(Row::changes)) {
            document.answer()
                    .note("No change goes the other way under any of the " + made + " analyses of all the tests.");
        }
        for (Trial half : comparison.trials()) {
            if (half.analysis().isPresent() && !half.countsAsAnalysis()) {
                List<String> turned = comparison.verdicts().stream()
                        .filter(verdict -> verdict.uniformity().hasValue() && isReversed(verdict, half))
                        .map(Verdicts::name)
                        .toList();
                document.caveat(
                        Concern.DECISIVE,
                        "Which test programmes are compared.",
                        turned.isEmpty()
                                ? ""
                                : "With only those that tested "
                                        + (half.analysis().get() == Analysis.SAME_SERIES
                                                ? "both groutings"
                                                : "one grouting")
                                        + ", the change in uniformity under " + LikeNotes.few(turned, "and")
                                        + " goes the other way. Neither half of the programmes is the answer.");
            }
        }
    }

    private boolean isReversed(Verdict verdict, Trial trial) {
        double there = change(trial, study.provisions().indexOf(verdict.proposal()), Measure::distance);
        return Math.rint(100 * there) * Math.rint(100 * verdict.uniformity().change()) < 0;
    }

    /** A sentence for each proposal, on those of its changes that go the other way under some other assumption. */
    private String reversed(Function<Difference, List<String>> assumptions, Function<List<String>, String> condition) {
        List<String> sentences = new ArrayList<>();
        for (Verdict verdict : comparison.verdicts()) {
            Map<List<String>, Set<String>> changes = new LinkedHashMap<>();
            BiConsumer<Difference, String> note = (difference, name) -> changes.computeIfAbsent(
                            assumptions.apply(difference), key -> new LinkedHashSet<>())
                    .add(name);
            for (Safety walls : verdict.safety()) {
                String whose = verdict.safety().size() > 1 ? " of " + Phrases.walls(walls.grouting()) : "";
                note.accept(walls.mean(), "the mean β" + whose);
                note.accept(walls.least(), "the least β" + whose);
            }
            note.accept(verdict.uniformity(), "uniformity");
            changes.remove(List.<String>of());
            changes.forEach((under, names) -> sentences.add("For " + Verdicts.name(verdict) + ", the change in "
                    + Phrases.list(List.copyOf(names)) + " goes the other way " + condition.apply(under) + "."));
        }
        return String.join(" ", sentences);
    }

    private static String label(Trial trial) {
        return trial.analysis().map(AnalysisTopic::label).orElse("Actual strength by " + trial.trueModel());
    }

    private static String name(Provision provision) {
        return isInForce(provision) ? "the provision in force" : "“" + provision.name() + "”";
    }

    private static boolean isInForce(Provision provision) {
        return provision.name().equals(Provision.CURRENT);
    }
}
