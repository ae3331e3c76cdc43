package org.betawall.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.masonry.FitMethod.Analysis;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.modelerror.AnalysisTopic;
import org.betawall.masonry.modelerror.FittedError;
import org.betawall.masonry.modelerror.Omission;
import org.betawall.report.document.Chapter;
import org.betawall.report.document.Digits;
import org.betawall.report.document.Document;
import org.betawall.report.document.Document.Concern;
import org.betawall.report.document.Figure;
import org.betawall.report.document.RowChart;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Goal;
import org.betawall.study.calibration.AnalysisRow;
import org.betawall.study.calibration.Decision;
import org.betawall.study.calibration.Evidence;
import org.betawall.study.calibration.FilterEffect;
import org.betawall.study.calibration.Influence;

/** What the wall tests can and cannot say of a calibrated factor: the forest plot, the caveats and the appendix. */
final class TestEvidence {
    /** With more answers than this, none has a forest plot of its own. */
    private static final int MOST_FORESTS = 4;

    private static final int MOST_INFLUENTIAL = 5;

    private final Decision decision;
    private final Document document;
    private final Units units;
    private final Goal goal;
    private final String symbol;
    private final List<Lever> levers = new ArrayList<>();

    /** Something that the answer turns on, and how far it can move the factor. */
    private record Lever(double move, String lead, String text) {}

    TestEvidence(Decision decision, Document document, Units units) {
        this.decision = decision;
        this.document = document;
        this.units = units;
        this.goal = decision.calibration().goal();
        this.symbol = Phrases.symbol(goal.solve());
    }

    /** If the answers are of one model, the brief has the forest plot of the last, whose grouting is the least complete. */
    void addTo(List<CalibratedFactor> answers, boolean hasOneModel) {
        Chapter appendix = document.appendix(Appendices.TESTS);
        List<CalibratedFactor> found =
                answers.stream().filter(answer -> !answer.isOutOfReach()).toList();
        for (CalibratedFactor answer : found.size() <= MOST_FORESTS ? found : List.<CalibratedFactor>of()) {
            String whose = Phrases.walls(answer.grouting()) + (hasOneModel ? "" : " designed by " + answer.model());
            boolean isLeading = hasOneModel && answer.equals(found.get(found.size() - 1));
            appendix.heading(answers.size() > 1 ? Phrases.capital(whose) : "");
            (isLeading ? document.figure() : appendix).figure(forest(answer, whose));
            analyses(appendix, answer);
            String suffix = answers.size() > 1 ? ", for " + whose + "." : ".";
            choiceOfAnalysis(answer, suffix);
            if (hasOneModel) {
                pair(answer, suffix);
            }
            decision.evidence(answer).ifPresent(evidence -> {
                decisive(evidence, suffix);
                influence(appendix, evidence);
            });
        }
        if (found.size() > MOST_FORESTS) {
            found.stream()
                    .max(Comparator.comparingDouble(this::greatestMove))
                    .ifPresent(answer -> choiceOfAnalysis(
                            answer,
                            " matters most for " + Phrases.walls(answer.grouting()) + " designed by " + answer.model()
                                    + "."));
        }
        String model = answers.get(0).model();
        filter(
                decision.filters().stream()
                        .filter(filter -> filter.model().equals(model))
                        .toList(),
                answers.get(0),
                hasOneModel);
        levers.sort(Comparator.comparingDouble(lever -> -lever.move()));
        levers.forEach(lever -> document.caveat(Concern.DECISIVE, lever.lead(), lever.text()));
        List<FittedError> fits = decision.analyses().stream()
                .filter(row -> row.analysis().isEmpty() && row.model().equals(model))
                .flatMap(row -> row.fitted().stream())
                .distinct()
                .toList();
        appendix.heading(answers.size() > 1 ? "All the tests" : "").picker(TestScatter.of(fits, units));
    }

    private RowChart forest(CalibratedFactor answer, String whose) {
        RowChart chart = new RowChart(
                "The " + symbol + " that " + whose + " need, by each analysis of the tests",
                CalibrationReport.axis(goal.solve()));
        List<AnalysisRow> rows = decision.namedAnalyses(answer);
        Optional<FittedError> own = decision.fitted(answer, Optional.empty());
        if (rows.isEmpty()) {
            return chart;
        }
        Optional<Analysis> ownAnalysis = rows.stream()
                .flatMap(row -> row.analysis().stream())
                .filter(analysis -> own.filter(fit -> fit.method().equals(analysis.method()))
                        .isPresent())
                .findFirst();
        boolean isRecommended = ownAnalysis.equals(Optional.of(Analysis.RECOMMENDED));
        String label = decision.calibration().study().modelErrors().ownTests().isPresent()
                ? "This study, with its own choice of tests"
                : isRecommended ? "This study: the recommended analysis" : "This study";
        int decimals = CalibrationReport.decimals(answer);
        double factor = answer.exact().factor(goal.solve());
        chart.interval(
                        label,
                        answer.factorTests().low(),
                        factor,
                        answer.factorTests().high(),
                        Digits.within(factor, answer.factorTests(), decimals))
                .marked();
        for (AnalysisTopic topic : AnalysisTopic.values()) {
            if (topic != AnalysisTopic.OWN) {
                chart.group(topic.heading());
            }
            for (AnalysisRow row : rows) {
                if (topic(row) == topic && !(topic == AnalysisTopic.OWN && isRecommended)) {
                    String words =
                            Double.isNaN(factor(row)) ? "no answer" : Digits.within(factor(row), row.band(), decimals);
                    chart.interval(
                            label(row),
                            row.band().low(),
                            factor(row),
                            row.band().high(),
                            words);
                }
            }
        }
        chart.reference(
                "In force: " + Digits.factor(CalibrationReport.inForce(decision, answer)),
                CalibrationReport.inForce(decision, answer));
        chart.say(rows.stream().anyMatch(row -> row.band().isKnown()) ? Figure.SHADING : "");
        return chart;
    }

    private void analyses(Chapter appendix, CalibratedFactor answer) {
        appendix.table(
                "The analyses",
                List.of(
                        Column.text("Analysis", TestEvidence::label),
                        Column.text("Name in a study", AnalysisRow::name),
                        Column.count(
                                "Tests",
                                row -> row.fitted().map(FittedError::tests).orElse(-1)),
                        Column.count(
                                "Programmes",
                                row -> row.fitted().map(FittedError::series).orElse(-1)),
                        Column.text(
                                "What it assumes",
                                row -> (Phrases.capital(row.analysis()
                                                        .orElseThrow()
                                                        .description()) + ". " + row.note())
                                        .strip())),
                decision.namedAnalyses(answer));
        decision.fitted(answer, Optional.of(Analysis.TRENDS))
                .filter(fit -> !fit.trend().isEmpty())
                .ifPresent(fit -> appendix.paragraph(
                        "Where the error may vary with the wall’s parameters, the tests select this trend.",
                        String.join(" ", fit.trend().sentences(units == Units.US))));
    }

    private double greatestMove(CalibratedFactor answer) {
        return decision.byFactor(answer).stream()
                .mapToDouble(row -> move(answer, factor(row)))
                .max()
                .orElse(0);
    }

    private void choiceOfAnalysis(CalibratedFactor answer, String suffix) {
        List<AnalysisRow> rows = decision.byFactor(answer);
        if (rows.size() < 2) {
            return;
        }
        long failed = decision.namedAnalyses(answer).stream()
                .filter(row -> !row.isOfPair() && Double.isNaN(factor(row)))
                .count();
        levers.add(new Lever(
                greatestMove(answer),
                "The choice of analysis" + suffix,
                "Over " + rows.size() + " analyses of the tests, " + symbol + " runs from " + named(rows.get(0))
                        + " to " + named(rows.get(rows.size() - 1))
                        + (failed > 0 ? "; " + failed + " more gave no answer." : ".")));
    }

    private void pair(CalibratedFactor answer, String suffix) {
        List<AnalysisRow> halves = decision.pair(answer).stream()
                .filter(row -> Double.isFinite(factor(row)))
                .toList();
        if (halves.size() < 2) {
            return;
        }
        double same = factor(halves.get(0));
        double other = factor(halves.get(1));
        boolean explainsReduction = goal.isMatch()
                && goal.solve() == Goal.Unknown.GAMMA_G
                && answer.rounded().gammaG() < 1
                && same >= 1
                && other < 1;
        levers.add(new Lever(
                Math.max(move(answer, same), move(answer, other)),
                "Which test programmes are compared" + suffix,
                "Those that tested both groutings give " + symbol + " = " + Digits.fixed(same, 2) + ", and the others "
                        + Digits.fixed(other, 2) + ". "
                        + (explainsReduction ? "So the reduction comes from comparing different programmes. " : "")
                        + "Neither half is the answer."));
    }

    /** Names the one test and the one programme that do most to the rounded factor, and counts the others that change it. */
    private void decisive(Evidence evidence, String suffix) {
        List<Influence> decisive = evidence.decisive();
        List<String> sentences = new ArrayList<>();
        for (Omission.Kind kind : Omission.Kind.values()) {
            decisive.stream()
                    .filter(one -> one.omission().kind() == kind)
                    .findFirst()
                    .ifPresent(one -> sentences.add("Without "
                            + (kind == Omission.Kind.TEST ? "the one test " : "the test programme ")
                            + name(one.omission()) + ", " + symbol + " is " + Digits.fixed(one.factor(goal.solve()), 3)
                            + ", which prints as " + Digits.factor(one.rounded()) + "."));
        }
        int others = decisive.size() - sentences.size();
        if (others > 0) {
            sentences.add("Leaving out "
                    + (others == 1
                            ? "one other test or programme"
                            : "any one of " + others + " other tests or programmes")
                    + " changes the value to print too.");
        }
        if (!decisive.isEmpty()) {
            levers.add(new Lever(
                    move(evidence.answer(), decisive.get(0).factor(goal.solve())),
                    "Single tests" + suffix,
                    String.join(" ", sentences)));
        }
    }

    private void influence(Chapter appendix, Evidence evidence) {
        appendix.table(
                        "The tests and programmes that move " + symbol + " most",
                        List.of(
                                Column.text(
                                        "Left out",
                                        row -> (row.omission().kind() == Omission.Kind.TEST ? "Test " : "Programme ")
                                                + name(row.omission())),
                                Column.count("Tests", row -> row.omission().tests()),
                                Column.fixed(symbol, 3, row -> row.factor(goal.solve())),
                                new Column<Influence>("Value to print", true, row -> Digits.factor(row.rounded()))),
                        Arrays.stream(Omission.Kind.values())
                                .flatMap(kind -> evidence.largest(kind, MOST_INFLUENTIAL).stream())
                                .toList(),
                        Influence::changesRounded)
                .note("With all the tests, " + symbol + " is "
                        + Digits.fixed(evidence.answer().exact().factor(goal.solve()), 3)
                        + ". influence.csv has every test and programme.");
    }

    /** A sentence on how much of the uncertainty each grouting's tests bring; empty if only one does. */
    static String shares(Evidence evidence) {
        List<String> shares = new TreeMap<>(evidence.varianceShares())
                .entrySet().stream()
                        .map(share -> Digits.percent(share.getValue()) + " from the "
                                + share.getKey().words() + " tests")
                        .toList();
        return shares.size() > 1 ? "The uncertainty comes " + Phrases.list(shares) + "." : "";
    }

    private static String name(Omission omission) {
        return Digits.bracketed(omission.name(), omission.study().equals(omission.name()) ? "" : omission.study());
    }

    /** Says what the study's filter did to the tests of one model, and to its answer. */
    private void filter(List<FilterEffect> filters, CalibratedFactor answer, boolean hasOneModel) {
        List<String> kept = new ArrayList<>();
        List<String> effects = new ArrayList<>();
        double move = 0;
        for (FilterEffect filter : filters) {
            if (filter.kept() < filter.all()) {
                kept.add(filter.kept() + " of the " + filter.all() + " "
                        + filter.grouting().words() + " tests");
            }
            String walls = " of " + Phrases.walls(filter.grouting()) + " would be ";
            if (!Double.isNaN(filter.unfilteredFactor())) {
                effects.add("the " + symbol + walls + Digits.fixed(filter.unfilteredFactor(), 2));
                move = filter.grouting() == answer.grouting() ? move(answer, filter.unfilteredFactor()) : move;
            } else if (!Double.isNaN(filter.beta() + filter.unfilteredBeta())) {
                effects.add((goal.isMatch() && filter.grouting() == Grouting.FULL
                                ? "the target β would be "
                                : "the mean β" + walls)
                        + Digits.beta(filter.unfilteredBeta()) + " in place of " + Digits.beta(filter.beta()));
            }
        }
        if (!filters.isEmpty()) {
            levers.add(new Lever(
                    move,
                    "The filter on the tests" + (hasOneModel ? "." : ", for " + answer.model() + "."),
                    "It keeps " + Phrases.list(kept) + "."
                            + (effects.isEmpty() ? "" : " Without it, " + Phrases.list(effects) + ".")));
        }
    }

    private double move(CalibratedFactor answer, double other) {
        return Math.abs(other - answer.exact().factor(goal.solve()));
    }

    private String named(AnalysisRow row) {
        return Digits.fixed(factor(row), 2) + " (“" + label(row) + "”)";
    }

    private double factor(AnalysisRow row) {
        return row.factor(goal.solve());
    }

    private static AnalysisTopic topic(AnalysisRow row) {
        return AnalysisTopic.of(row.analysis().orElseThrow());
    }

    private static String label(AnalysisRow row) {
        return AnalysisTopic.label(row.analysis().orElseThrow());
    }
}
