package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.betawall.input.Words;
import org.betawall.input.note.LikeNotes;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.io.results.Bounds;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.report.document.Chapter;
import org.betawall.report.document.Digits;
import org.betawall.report.document.Document;
import org.betawall.report.document.Figure;
import org.betawall.report.document.RowChart;
import org.betawall.report.document.XyChart;
import org.betawall.report.document.XyChart.Dot;
import org.betawall.study.BetaSpread;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.CalibratedFactor.Point;
import org.betawall.study.Goal;
import org.betawall.study.Interval;
import org.betawall.study.Provision;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.AnalysisRow;
import org.betawall.study.calibration.Candidate;
import org.betawall.study.calibration.Decision;
import org.betawall.study.comparison.Comparison;
import org.betawall.study.curves.ReliabilityIndex;
import org.betawall.study.design.WallRanking;
import org.betawall.study.limitstate.ModelWarnings;

/** The report of {@code calibrate}, where it solves for φ or γg. */
public final class CalibrationReport {
    private final Decision decision;
    private final WallStudy study;
    private final Goal goal;
    private final String symbol;
    private final Units units;
    private final Document document;

    /** With one model, each answer is told in full. With several, the brief sets them side by side. */
    private final boolean hasOneModel;

    private CalibrationReport(Decision decision, Units units) {
        this.decision = decision;
        this.study = decision.calibration().study();
        this.goal = decision.calibration().goal();
        this.symbol = Phrases.symbol(goal.solve());
        this.units = units;
        this.document = new Document("Calibration", study.title());
        this.hasOneModel = study.models().size() == 1;
    }

    public static Report of(Decision decision, Units units) {
        return new CalibrationReport(decision, units).report();
    }

    /** The start of the brief: the question, and with one model the sentence that answers it. It needs no other analysis. */
    public static Document opening(Decision decision, Units units) {
        CalibrationReport report = new CalibrationReport(decision, units);
        report.question();
        report.document.answer().paragraph(report.hasOneModel ? report.needs(decision.solved()) : "");
        return report.document;
    }

    /** The mean β against the factor, for answers of one model. */
    private static XyChart curves(Goal goal, List<CalibratedFactor> answers) {
        Goal.Unknown unknown = goal.solve();
        boolean hasMany =
                answers.stream().anyMatch(answer -> answer.exact().beta().count() > 1);
        XyChart chart = new XyChart(
                "β against " + Phrases.symbol(unknown),
                axis(unknown),
                hasMany ? Phrases.MEAN_BETA_AXIS : Phrases.BETA_AXIS);
        for (CalibratedFactor answer : answers) {
            int style = answer.grouting().ordinal();
            List<Dot> line = new ArrayList<>();
            List<Dot> shade = new ArrayList<>();
            for (Point point : answer.curve()) {
                Interval interval = Bounds.openWhereClamped(point.betaTests());
                line.add(Dot.of(point.factor(unknown), meanBeta(point)));
                shade.add(Dot.of(point.factor(unknown), interval.low(), interval.high()));
            }
            double factor = answer.exact().factor(unknown);
            chart.interval(style, shade)
                    .line(Phrases.legend(answer.grouting()), style, line)
                    .result(
                            Phrases.symbol(unknown) + " = " + Digits.fixed(factor, decimals(answer)),
                            factor,
                            meanBeta(answer.exact()));
        }
        double target = ReliabilityIndex.ofClamped(answers.get(0).targetBeta()).exactOrNaN();
        chart.level("Target β = " + Digits.beta(target), target);
        if (answers.stream().anyMatch(answer -> answer.exact().betaTests().isKnown())) {
            chart.say(Figure.SHADING);
        }
        return chart;
    }

    static String axis(Goal.Unknown unknown) {
        return unknown == Goal.Unknown.PHI ? Phrases.PHI_AXIS : Phrases.GAMMA_AXIS;
    }

    /** The decimals that the wider of an answer's two intervals allows its factor. */
    public static int decimals(CalibratedFactor answer) {
        return Digits.decimals(answer.factorTests().isKnown() ? answer.factorTests() : answer.factorSampling());
    }

    /**
     * The code's own value of the factor that is solved for. It is NaN if the study holds the other factor at a value that
     * is not the code's, since the answer then cannot be set against it.
     */
    static double inForce(Decision decision, CalibratedFactor answer) {
        boolean solvesPhi = decision.calibration().goal().solve() == Goal.Unknown.PHI;
        boolean holdsTheCodes = answer.situations().stream()
                .map(CalibratedFactor.SituationBeta::situation)
                .allMatch(one -> solvesPhi
                        ? one.model().gammaG(one.wall()) == answer.exact().gammaG()
                        : one.model().phi() == answer.exact().phi());
        return holdsTheCodes ? decision.inForce(answer) : Double.NaN;
    }

    private static double meanBeta(Point point) {
        return ReliabilityIndex.meanOf(point.beta()).exactOrNaN();
    }

    private Report report() {
        List<CalibratedFactor> solved = decision.solved();
        TestEvidence evidence = new TestEvidence(decision, document, units);
        question();
        if (hasOneModel) {
            tell(solved);
            candidates(solved);
        } else {
            rank(solved);
            sideBySide(solved);
        }
        document.answer().note(String.join(" ", StudyScope.ofStrength(study)));
        new Appendices(document, units)
                .walls("Each wall at the rounded factors", WallRanking.of(decision.calibration()));
        evidence.addTo(solved, hasOneModel);
        if (document.figure().isEmpty()) {
            document.figure().figure(curves(goal, solved));
        } else if (hasOneModel) {
            document.appendix(Appendices.TESTS).figure(curves(goal, solved));
        }
        equation(solved);
        new Caveats(document, units)
                .ofRows(
                        decision.calibration().factors(),
                        this::whose,
                        CalibratedFactor::warnings,
                        hasOneModel ? study.models().get(0).id() : "every equation");
        new Appendices(document, units).finish(study, decision.calibration().account(), decision.coverage());
        checks(solved);
        return Report.of(document, units);
    }

    private void question() {
        CalibratedFactor last = decision.solved().get(decision.solved().size() - 1);
        List<String> kinds = decision.solved().stream()
                .map(answer -> answer.grouting().words())
                .distinct()
                .toList();
        String walls = Phrases.list(kinds) + " walls";
        String held = "";
        if (goal.solve() == Goal.Unknown.GAMMA_G
                && !goal.matchedPhi().equals(OptionalDouble.of(last.exact().phi()))) {
            held = Double.isNaN(last.exact().phi())
                    ? ""
                    : ", with φ = " + Digits.factor(last.exact().phi()) + ",";
        } else if (goal.solve() == Goal.Unknown.PHI) {
            held = decision.solved().stream()
                    .filter(answer -> answer.grouting() == Grouting.PARTIAL
                            && Double.isFinite(answer.exact().gammaG()))
                    .findFirst()
                    .map(answer -> ", with γg = " + Digits.factor(answer.exact().gammaG())
                            + (kinds.size() > 1 ? " on partial grouting," : ","))
                    .orElse("");
        }
        String aim = goal.isMatch()
                ? " makes " + walls + " as reliable as fully grouted walls are at φ = "
                        + Digits.factor(goal.matchedPhi().orElseThrow())
                : " gives " + walls + " a reliability index β of "
                        + Digits.beta(goal.statedBeta().orElseThrow());
        document.question()
                .paragraph(
                        "What " + (goal.solve() == Goal.Unknown.PHI ? "resistance factor φ" : "grouting factor γg")
                                + held + aim
                                + ", when they are designed by "
                                + (hasOneModel
                                        ? study.models().get(0).title()
                                        : "each of " + study.models().size() + " equations")
                                + "?",
                        Phrases.conditions(goal));
    }

    /** The answers of one model: each factor with its interval, the value to print, how sure it is and what it brings. */
    private void tell(List<CalibratedFactor> answers) {
        Chapter chapter = document.answer();
        chapter.paragraph(needs(answers));
        for (CalibratedFactor answer : answers) {
            if (!answer.isOutOfReach()) {
                chapter.heading(answers.size() > 1 ? Phrases.capital(Phrases.walls(answer.grouting())) : "")
                        .finding("Value to print.", toPrint(answer))
                        .finding(
                                "How sure.",
                                certainty(answer),
                                decision.evidence(answer)
                                        .map(TestEvidence::shares)
                                        .orElse(""))
                        .finding("Choice of tests.", choiceOfTests(answer))
                        .finding("Safety.", safety(answer), goal.isMatch() ? StudyScope.OF_A_MATCH : "")
                        .finding(
                                "Cost.",
                                candidate(answer, answer.rounded().factor(goal.solve()))
                                        .map(one -> new Costs(units).sentences(one.cost()))
                                        .orElse(""));
            }
        }
    }

    private String needs(List<CalibratedFactor> answers) {
        return Phrases.capital(answers.stream().map(this::need).collect(Collectors.joining("; "))) + ".";
    }

    private String choiceOfTests(CalibratedFactor answer) {
        return Caveats.choiceOfTests(study, decision.calibration().account())
                + decision.filters().stream()
                        .filter(filter ->
                                filter.grouting() == answer.grouting() && !Double.isNaN(filter.unfilteredFactor()))
                        .map(filter -> " With none left out, " + symbol + " would be "
                                + Digits.fixed(filter.unfilteredFactor(), decimals(answer)) + ".")
                        .collect(Collectors.joining());
    }

    private String need(CalibratedFactor answer) {
        String walls = Phrases.walls(answer.grouting());
        if (answer.isOutOfReach()) {
            return "no " + symbol + " brings " + walls + " to the target";
        }
        String interval = Digits.range(answer.factorTests(), decimals(answer));
        return Digits.bracketed(
                walls + " need " + symbol + " = " + Digits.fixed(answer.exact().factor(goal.solve()), decimals(answer)),
                interval.isEmpty() ? "" : "95% confidence interval " + interval);
    }

    /** Names the factors that the answer takes the place of, and any grouting factor that it leaves standing. */
    private String replaced(CalibratedFactor answer) {
        ShearModel model = study.models().get(0);
        boolean staysInVn = answer.grouting() == Grouting.PARTIAL
                && answer.situations().stream()
                        .limit(1)
                        .anyMatch(one -> ModelWarnings.holdsGroutingFactor(
                                model, one.situation().wall()));
        return (model.phiNames().size() > 1 ? Phrases.list(model.phiNames()) : "factors")
                + (staysInVn
                        ? "; this γg multiplies the grouting factor that the code’s Vn already holds, and does not replace it"
                        : "");
    }

    private String toPrint(CalibratedFactor answer) {
        double inForce = inForce(decision, answer);
        double rounded = answer.rounded().factor(goal.solve());
        String lead = "In steps of 0.05" + (goal.betaFloor().isPresent() ? " that keep the floor, " : ", ");
        if (Double.isNaN(inForce)) {
            return lead + Phrases.pair(answer.rounded().phi(), answer.rounded().gammaG(), answer.grouting())
                    + ", in place of the code’s own " + replaced(answer) + ".";
        }
        return lead + symbol + " = " + Digits.factor(rounded)
                + (rounded == inForce
                        ? ", which is the value in force."
                        : ", in place of the " + Digits.factor(inForce) + " in force.");
    }

    /** Whether the tests can tell the value to print from the one in force, or else from its neighbours. */
    private String certainty(CalibratedFactor answer) {
        double inForce = inForce(decision, answer);
        double rounded = answer.rounded().factor(goal.solve());
        Interval interval = answer.factorTests();
        if (!interval.isKnown()) {
            return Phrases.noInterval(decision.calibration().account());
        }
        if (Double.isNaN(inForce) || rounded == inForce) {
            return "The tests are consistent with any " + symbol
                    + (Double.isFinite(interval.high() - interval.low()) ? " from " : " ")
                    + Digits.range(interval, decimals(answer)) + ".";
        }
        if (inForce < interval.low() || inForce > interval.high()) {
            return "With 95% confidence, the " + Digits.factor(inForce) + " in force is "
                    + (inForce > interval.high() ? "too high" : "lower than is needed") + " for this target.";
        }
        return "The tests cannot tell " + Digits.factor(rounded) + " from " + Digits.factor(inForce) + "."
                + decision.evidence(answer)
                        .filter(evidence -> !Double.isNaN(evidence.probabilityBelowInForce()))
                        .map(evidence -> " By this study’s analysis, the factor needed is below "
                                + Digits.factor(inForce)
                                + " with a probability of " + Digits.percent(evidence.probabilityBelowInForce())
                                + (goal.solve() == Goal.Unknown.GAMMA_G && inForce < 1
                                        ? ", and below 1 with " + Digits.percent(evidence.probabilityBelowOne()) + "."
                                        : "."))
                        .orElse("");
    }

    /** What the value to print does to β, from that under the code's own factors where the calibration gives it. */
    private String safety(CalibratedFactor answer) {
        BetaSpread after = answer.rounded().beta();
        Optional<BetaSpread> before = decision.candidates(answer).stream()
                .filter(one -> !Costs.changes(one.cost()))
                .map(one -> one.point().beta())
                .findFirst();
        double stated = decision.analyses().stream()
                .filter(row -> row.analysis().isEmpty()
                        && row.grouting() == answer.grouting()
                        && study.factors().phi().isEmpty())
                .mapToDouble(AnalysisRow::statedBeta)
                .findFirst()
                .orElse(Double.NaN);
        String mean = before.map(old -> Phrases.moves(old.mean(), after.mean(), Phrases.mean(old), Phrases.mean(after)))
                .orElse(
                        Double.isNaN(stated)
                                ? "is " + Phrases.mean(after)
                                : Phrases.moves(stated, after.mean(), Digits.beta(stated), Phrases.mean(after)));
        String least = before.map(
                        old -> Phrases.moves(old.min(), after.min(), Phrases.least(old), Phrases.least(after)))
                .orElse("is " + Phrases.least(after));
        boolean hidesAFall = before.isEmpty()
                && Double.isNaN(stated)
                && candidate(answer, answer.rounded().factor(goal.solve()))
                        .filter(one -> one.strengthChange() > Comparison.NO_CHANGE)
                        .isPresent();
        return (hidesAFall ? "Walls become less safe than under the code’s own factors. " : "")
                + (after.count() > 1
                        ? "The mean reliability index β " + mean + ", and the least " + least
                        : "The reliability index β " + mean)
                + (goal.isMatch()
                        ? "; the target that fully grouted walls set is " + Phrases.clamped(answer.targetBeta())
                        : "")
                + ".";
    }

    private Optional<Candidate> candidate(CalibratedFactor answer, double factor) {
        return decision.candidates(answer).stream()
                .filter(one -> one.point().factor(goal.solve()) == factor)
                .findFirst();
    }

    private void candidates(List<CalibratedFactor> answers) {
        List<Choice> rows = answers.stream()
                .flatMap(answer -> decision.candidates(answer).stream().map(one -> new Choice(answer, one)))
                .toList();
        List<Column<Choice>> columns = new ArrayList<>();
        if (answers.size() > 1) {
            columns.add(Column.text("Grouting", row -> Words.of(row.answer().grouting())));
        }
        columns.add(Column.text(
                symbol,
                row -> Digits.bracketed(
                        Digits.factor(factor(row)), factor(row) == inForce(decision, row.answer()) ? "in force" : "")));
        table("What each candidate would bring", columns, rows, true);
    }

    /** The answers of several models: their range in a sentence for each grouting. */
    private void rank(List<CalibratedFactor> answers) {
        List<String> ranges = new ArrayList<>();
        RowChart chart = new RowChart("The " + symbol + " that each equation needs", axis(goal.solve()));
        byGrouting(answers).forEach((grouting, all) -> {
            List<CalibratedFactor> found = all.stream()
                    .filter(answer -> !answer.isOutOfReach())
                    .sorted(Comparator.comparingDouble(answer -> answer.exact().factor(goal.solve())))
                    .toList();
            List<String> ends = found.stream()
                    .filter(answer -> answer.equals(found.get(0)) || answer.equals(found.get(found.size() - 1)))
                    .map(answer -> Digits.fixed(answer.exact().factor(goal.solve()), decimals(answer)) + " by "
                            + answer.model())
                    .toList();
            ranges.add(
                    found.isEmpty()
                            ? "no " + symbol + " brings " + Phrases.walls(grouting) + " to the target"
                            : Phrases.walls(grouting) + " need " + symbol + (ends.size() > 1 ? " from " : " = ")
                                    + String.join(" to ", ends));
            chart.group(Phrases.capital(Phrases.walls(grouting)));
            for (CalibratedFactor answer : found) {
                double factor = answer.exact().factor(goal.solve());
                Interval interval = answer.factorTests();
                chart.interval(
                        answer.model(),
                        interval.low(),
                        factor,
                        interval.high(),
                        Digits.within(factor, interval, decimals(answer)));
            }
        });
        List<String> unmet = answers.stream()
                .filter(CalibratedFactor::isOutOfReach)
                .map(this::whose)
                .toList();
        boolean hasIntervals =
                answers.stream().anyMatch(answer -> answer.factorTests().isKnown());
        document.answer()
                .paragraph(Phrases.capital(String.join("; ", ranges)) + ".")
                .paragraph(
                        unmet.isEmpty()
                                ? ""
                                : "No " + symbol + " reaches the target for " + LikeNotes.few(unmet, "and") + ".",
                        hasIntervals
                                ? ""
                                : Phrases.noInterval(decision.calibration().account()),
                        goal.isMatch() ? StudyScope.OF_A_MATCH : "");
        document.answer()
                .finding(
                        "Choice of tests.",
                        Caveats.choiceOfTests(study, decision.calibration().account()));
        chart.say(hasIntervals ? Figure.SHADING : "");
        document.figure().figure(chart);
    }

    private void sideBySide(List<CalibratedFactor> answers) {
        List<Choice> rows = answers.stream()
                .flatMap(answer -> candidate(answer, answer.rounded().factor(goal.solve())).stream()
                        .map(one -> new Choice(answer, one)))
                .toList();
        table(
                "What each equation’s rounded factor would bring",
                List.of(
                        Column.text("Equation", row -> row.answer().model()),
                        Column.text("Grouting", row -> Words.of(row.answer().grouting())),
                        Column.text(symbol, row -> Digits.factor(factor(row)))),
                rows,
                false);
    }

    private void table(String title, List<Column<Choice>> leading, List<Choice> rows, boolean marksRounded) {
        boolean hasMany = rows.stream().anyMatch(row -> row.point().beta().count() > 1);
        boolean hasIntervals =
                rows.stream().anyMatch(row -> row.point().betaTests().isKnown());
        List<Column<Choice>> columns = new ArrayList<>(leading);
        columns.add(new Column<>(
                Digits.bracketed(hasMany ? "Mean β" : "β", hasIntervals ? Phrases.INTERVAL : ""),
                true,
                row -> Digits.bracketed(
                        Phrases.mean(row.point().beta()),
                        Digits.range(Bounds.openWhereClamped(row.point().betaTests()), 2))));
        columns.add(new Column<>(
                "Least β", true, row -> hasMany ? Phrases.least(row.point().beta()) : ""));
        columns.addAll(
                new Costs(units).columns(row -> Optional.of(row.candidate().cost())));
        document.table()
                .table(
                        title,
                        columns,
                        rows,
                        row -> marksRounded
                                && factor(row) == row.answer().rounded().factor(goal.solve()))
                .note(
                        StudyScope.ofSize(study),
                        "Costs are set against the code’s own factors.",
                        Costs.KEY,
                        BetaMeaning.atDesignStrength(study));
    }

    /** The equation in force, and the factor to print in its place where there is one such value. */
    private void equation(List<CalibratedFactor> answers) {
        ShearModel model = study.models().get(0);
        Point rounded = answers.get(0).rounded();
        Map<String, Double> constants = new LinkedHashMap<>(Map.of("phi", rounded.phi()));
        if (answers.get(0).grouting() == Grouting.PARTIAL) {
            constants.put("gamma_g", rounded.gammaG());
        }
        boolean isOneChange = answers.size() == 1
                && !answers.get(0).isOutOfReach()
                && constants.keySet().stream().allMatch(name -> model.designReads(Mode.SHEAR, name));
        if (isOneChange) {
            new Equations(document, units)
                    .compared(List.of(
                            new Provision(Provision.CURRENT, model, Map.of()),
                            new Provision("proposed", model, constants)));
        } else {
            new Equations(document, units).of(study);
            document.equation()
                    .note("The calibrated factors take the place of the code’s own"
                            + (study.models().stream().noneMatch(ShearModel::placesOwnFactors)
                                    ? ", and multiply the whole nominal strength."
                                    : "."));
        }
    }

    /** What a specialist would check the answer by. */
    private void checks(List<CalibratedFactor> answers) {
        document.appendix(Appendices.METHOD)
                .table(
                        "Checks on the factor",
                        List.of(
                                Column.text("Walls", this::whose),
                                new Column<>(
                                        "95% interval from the sampling alone",
                                        true, row -> Digits.range(row.factorSampling(), 3)),
                                Column.fixed("By Dillon’s tolerance limit", 2, CalibratedFactor::dillonTolerance),
                                Column.fixed("By Dillon’s LRFD method", 2, CalibratedFactor::dillonLrfd),
                                Column.fixed(
                                        "Predictive β at the rounded factor",
                                        2,
                                        row -> row.rounded().predictiveBeta())),
                        answers);
    }

    private double factor(Choice row) {
        return row.point().factor(goal.solve());
    }

    private String whose(CalibratedFactor answer) {
        return hasOneModel
                ? Phrases.walls(answer.grouting())
                : answer.model() + " with " + Words.of(answer.grouting()) + " grouting";
    }

    private static Map<Grouting, List<CalibratedFactor>> byGrouting(List<CalibratedFactor> answers) {
        return answers.stream()
                .collect(Collectors.groupingBy(CalibratedFactor::grouting, LinkedHashMap::new, Collectors.toList()));
    }

    /** A value that a code might print for the walls of one answer. */
    private record Choice(CalibratedFactor answer, Candidate candidate) {
        Point point() {
            return candidate.point();
        }
    }
}
