package org.betawall.report;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.io.results.Page;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Method;
import org.betawall.study.Cell;
import org.betawall.study.Digest;
import org.betawall.study.curves.ReliabilityIndex;

/** The sentences of a run's finding that tell of single results. Each is empty where it has nothing to say. */
final class ResultSentences {
    private ResultSentences() {}

    /** The whole finding of a general problem, which has one result. */
    static String general(Estimate estimate) {
        String method = Phrases.method(estimate.method());
        String interval = Page.range(estimate.betaLow(), estimate.betaHigh(), 3);
        ReliabilityIndex beta = ReliabilityIndex.of(estimate);
        if (!Double.isFinite(beta.value())) {
            return "There is no value or bound for β by " + method + ".";
        }
        if (beta.isBound()) {
            return (beta.bound() == ReliabilityIndex.Bound.AT_LEAST ? "No failure was seen" : "Every sample failed")
                    + " by " + method + ", so β has no value, only a bound: it is " + interval + ".";
        }
        String result = "The reliability index is β = " + Numbers.fixed(estimate.beta(), 3)
                + ", and the probability of failure is " + Phrases.probability(estimate.pf()) + ", by " + method;
        if (interval.isEmpty()) {
            return result + ", an approximation that has no interval.";
        }
        return result + ". The 95% interval on β is " + interval + ".";
    }

    /** Names the result with the least β among those that have a value. */
    static String least(Digest run) {
        if (run.governing().isEmpty()) {
            return "";
        }
        Cell cell = run.governing().get();
        String probability = Phrases.probability(cell.estimate().pf());
        if (run.count() == 1) {
            return "The probability of failure is " + probability + ".";
        }
        return "The least β" + (withoutValue(run) > 0 ? " that has a value" : "") + " is "
                + Phrases.beta(cell.estimate().beta()) + ", a probability of failure of " + probability + ", for "
                + Phrases.cell(cell) + ".";
    }

    /** Counts the results that have only a bound, and those that have no answer. */
    static String gaps(Digest run) {
        List<String> gaps = new ArrayList<>();
        if (run.alwaysFailed() > 0) {
            gaps.add("In " + share(run.alwaysFailed(), run) + " every sample failed, so β has only an upper bound.");
        }
        if (run.neverFailed() > 0) {
            gaps.add("In " + share(run.neverFailed(), run) + " no failure was seen, so β has only a lower bound.");
        }
        if (run.unanswered() > 0) {
            gaps.add("For " + share(run.unanswered(), run) + " there is no answer, and no mean counts such a result.");
        }
        return String.join(" ", gaps);
    }

    static String approximation(Method method) {
        if (method != Method.FORM && method != Method.SORM) {
            return "";
        }
        return "Every β is by " + Phrases.method(method) + ", an approximation that has no interval.";
    }

    static long withoutValue(Digest run) {
        return run.alwaysFailed() + run.neverFailed() + run.unanswered();
    }

    private static String share(long results, Digest run) {
        return run.count() == 1
                ? "the one result"
                : Numbers.grouped(results) + " of the " + Phrases.count(run.count(), "result");
    }
}
