package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.betawall.input.Numbers;
import org.betawall.io.results.Bounds;
import org.betawall.io.results.Page;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.reliability.Estimate;
import org.betawall.study.BetaCurve;
import org.betawall.study.Digest;
import org.betawall.study.Factors;
import org.betawall.study.Goal;
import org.betawall.study.Study;
import org.betawall.study.Summary.Row;
import org.betawall.study.WallStudy;
import org.betawall.study.curves.ReliabilityIndex;

/** What a run found, in sentences that can be quoted. A bound is always worded as one. */
record RunFinding(Digest digest) {
    /** More models than this are ranked, and not told of one by one. */
    static final int MOST_TOLD = 2;

    private static final Comparator<Row> BY_MEAN =
            Comparator.comparingDouble(row -> row.beta().mean());

    List<String> of(Study study) {
        if (!(study instanceof WallStudy walls)) {
            return List.of(general(digest.firstCells().get(0).estimate()));
        }
        List<String> finding = new ArrayList<>();
        if (walls.models().size() <= MOST_TOLD) {
            List<Row> rows = digest.rows();
            List<Row> code = digest.rowsUnderCode();
            for (ShearModel model : walls.models()) {
                Predicate<Row> own = row -> row.model().equals(model.id());
                finding.addAll(model(walls, model.id(), where(rows, own), where(code, own)));
            }
        } else {
            finding.add(ranking(RunReport.firstPair(walls), digest.rowsAtFirstPair()));
            walls.goal().ifPresent(goal -> finding.add(tally(goal)));
            finding.add(ranking("each code’s own factors", digest.rowsUnderCode()));
        }
        digest.governing()
                .ifPresent(cell -> finding.add("The least β"
                        + (digest.alwaysFailed() + digest.neverFailed() + digest.unanswered() > 0
                                ? " that has a value"
                                : "")
                        + " is " + Phrases.beta(cell.estimate().beta()) + ", a probability of failure of "
                        + Phrases.probability(cell.estimate().pf()) + ", for " + Phrases.cell(cell) + "."));
        finding.add(gaps());
        return finding.stream().filter(statement -> !statement.isEmpty()).toList();
    }

    /** A row's least, mean or greatest β. Where some of its cases count with a bound, so is this a bound. */
    private String beta(Row row, double value) {
        return Bounds.text(Bounds.of(digest, row, value), 2);
    }

    private static String general(Estimate estimate) {
        String method = Phrases.method(estimate.method());
        String interval = Page.range(estimate.betaLow(), estimate.betaHigh(), 3);
        if (Double.isNaN(estimate.pf())) {
            return "There is no answer by " + method + ".";
        }
        if (!Double.isFinite(estimate.beta())) {
            return (estimate.pf() == 0 ? "No failure was seen" : "Every sample failed") + " by " + method
                    + ", so β has no value" + (interval.isEmpty() ? "." : ", only a bound: it is " + interval + ".");
        }
        return "The reliability index is β = " + Numbers.fixed(estimate.beta(), 3)
                + ", and the probability of failure is " + Phrases.probability(estimate.pf()) + ", by " + method
                + (interval.isEmpty()
                        ? ", an approximation that has no interval."
                        : ". The 95% interval on β is " + interval + ".");
    }

    private List<String> model(WallStudy study, String model, List<Row> rows, List<Row> code) {
        List<Row> proposed = where(rows, row -> row.factors().basis() == Factors.Basis.PROPOSED);
        List<String> ranges = new ArrayList<>();
        for (Grouting grouting : Grouting.values()) {
            List<Row> own = where(
                            proposed,
                            row -> row.grouting() == grouting && row.beta().count() > 0)
                    .stream()
                    .sorted(BetaCurve.boldestFirst())
                    .toList();
            if (!own.isEmpty()) {
                Row last = own.get(own.size() - 1);
                ranges.add(Phrases.walls(grouting) + " " + subject(last)
                        + (own.size() == 1 ? " is " : " runs from " + at(own.get(0)) + " to ") + at(last));
            }
        }
        List<String> underCode = where(code, row -> row.beta().count() > 0).stream()
                .map(row -> Phrases.walls(row.grouting()) + " " + subject(row) + " is "
                        + beta(row, row.beta().mean())
                        + (Double.isNaN(row.factors().phi())
                                ? ""
                                : " ("
                                        + Phrases.pair(
                                                row.factors().phi(),
                                                row.factors().gammaG(),
                                                row.grouting()) + ")"))
                .toList();
        return List.of(
                ranges.isEmpty()
                        ? ""
                        : "By " + model + " with the proposed factors, for " + String.join(". For ", ranges) + ".",
                study.goal()
                        .filter(goal -> !proposed.isEmpty())
                        .map(goal -> verdict(goal, proposed))
                        .orElse(""),
                underCode.isEmpty()
                        ? ""
                        : "By " + model + " with the code’s own factors, for " + String.join(", and for ", underCode)
                                + ".");
    }

    private static String subject(Row row) {
        return row.beta().count() > 1 ? "the mean β" : "β";
    }

    private String at(Row row) {
        return beta(row, row.beta().mean()) + " with " + Phrases.factors(row.factors(), row.grouting());
    }

    private String verdict(Goal goal, List<Row> proposed) {
        double target = BetaCurve.target(goal, proposed);
        String whose = goal.isMatch()
                ? "that of fully grouted walls at φ = "
                        + Page.factor(goal.matchedPhi().orElseThrow())
                : "";
        if (!Double.isFinite(target)) {
            return "The target β is " + whose + ", which this run does not give; betawall calibrate works it out.";
        }
        boolean interpolated = goal.isMatch()
                && proposed.stream()
                        .noneMatch(
                                row -> row.factors().phi() == goal.matchedPhi().orElseThrow());
        StringBuilder text = new StringBuilder("The target is β = " + Phrases.beta(target))
                .append(whose.isEmpty() ? "" : ", " + whose)
                .append(interpolated ? ", by interpolation" : "");
        goal.betaFloor().ifPresent(floor -> text.append(", with no wall below " + Phrases.beta(floor)));
        text.append('.');
        for (Grouting grouting : Grouting.values()) {
            List<Row> own = where(proposed, row -> row.grouting() == grouting);
            if (!own.isEmpty() && (whose.isEmpty() || grouting != Grouting.FULL)) {
                text.append(' ').append(verdict(grouting, own, target, goal));
            }
        }
        return text.toString();
    }

    private String verdict(Grouting grouting, List<Row> rows, double target, Goal goal) {
        List<Row> meeting = where(rows, row -> meets(row, target, goal));
        boolean certain = rows.stream().allMatch(row -> Bounds.hasValues(row) || meeting.contains(row));
        String start = Phrases.capital(Phrases.walls(grouting)) + (certain ? "" : " are shown to") + " reach it"
                + (rows.get(0).beta().count() > 1 ? " on average" : "") + " with ";
        if (rows.size() == 1) {
            return start + (meeting.isEmpty() ? "none of " : "") + "the proposed factors.";
        }
        String share = meeting.isEmpty()
                ? "none of the "
                : meeting.size() == rows.size() ? "each of the " : meeting.size() + " of the ";
        return start + share + rows.size() + " proposed " + (grouting == Grouting.PARTIAL ? "pairs" : "values of φ")
                + meeting.stream()
                        .min(BetaCurve.boldestFirst())
                        .map(row -> "; the most economical is " + Phrases.factors(row.factors(), grouting) + ".")
                        .orElse(".");
    }

    private static String ranking(String factors, List<Row> rows) {
        List<String> sentences = new ArrayList<>();
        for (Grouting grouting : Grouting.values()) {
            List<Row> all = where(rows, row -> row.grouting() == grouting);
            List<Row> known =
                    where(all, Bounds::hasValues).stream().sorted(BY_MEAN).toList();
            if (!known.isEmpty()) {
                Row least = known.get(0);
                Row most = known.get(known.size() - 1);
                sentences.add(Phrases.walls(grouting) + " " + subject(least) + " runs from "
                        + Phrases.beta(least.beta().mean()) + " (" + least.model() + ") to "
                        + Phrases.beta(most.beta().mean()) + " (" + most.model() + ") over the "
                        + Phrases.count(known.size(), "model") + (known.size() < all.size() ? " with a value" : ""));
            }
        }
        return sentences.isEmpty() ? "" : "With " + factors + ", for " + String.join(". For ", sentences) + ".";
    }

    /** By how many of the models the first proposed pair meets the goal. */
    private String tally(Goal goal) {
        Map<String, List<Row>> byModel = digest.rows().stream().collect(Collectors.groupingBy(Row::model));
        ToDoubleFunction<Row> target = row -> BetaCurve.target(goal, byModel.getOrDefault(row.model(), List.of()));
        List<String> counts = new ArrayList<>();
        for (Grouting grouting : Grouting.values()) {
            List<Row> judged = where(
                    digest.rowsAtFirstPair(),
                    row -> row.grouting() == grouting
                            && Bounds.hasValues(row)
                            && Double.isFinite(target.applyAsDouble(row)));
            if (!judged.isEmpty() && (!goal.isMatch() || grouting != Grouting.FULL)) {
                counts.add(Phrases.walls(grouting) + " by "
                        + where(judged, row -> meets(row, target.applyAsDouble(row), goal))
                                .size() + " of "
                        + Phrases.count(judged.size(), "model"));
            }
        }
        return counts.isEmpty()
                ? ""
                : "With those factors, the mean β reaches " + Phrases.aim(goal)
                        + (goal.betaFloor().isPresent() ? ", with no wall below the floor," : "") + " for "
                        + String.join(", and for ", counts) + ".";
    }

    private boolean meets(Row row, double target, Goal goal) {
        ReliabilityIndex mean = Bounds.of(digest, row, row.beta().mean());
        return mean.bound() != ReliabilityIndex.Bound.AT_MOST
                && mean.value() >= target
                && row.beta().min() >= goal.betaFloor().orElse(Double.NEGATIVE_INFINITY);
    }

    private String gaps() {
        List<String> gaps = new ArrayList<>();
        String of = " of the " + Phrases.count(digest.count(), "result");
        if (digest.alwaysFailed() > 0) {
            gaps.add("In " + Numbers.grouped(digest.alwaysFailed()) + of
                    + " every sample failed, so β has only an upper bound.");
        }
        if (digest.neverFailed() > 0) {
            gaps.add("In " + Numbers.grouped(digest.neverFailed()) + of
                    + " no failure was seen, so β has only a lower bound.");
        }
        if (digest.unanswered() > 0) {
            gaps.add("For " + Numbers.grouped(digest.unanswered()) + of
                    + " there is no answer, and no mean counts them.");
        }
        return String.join(" ", gaps);
    }

    private static List<Row> where(List<Row> rows, Predicate<Row> test) {
        return rows.stream().filter(test).toList();
    }
}
