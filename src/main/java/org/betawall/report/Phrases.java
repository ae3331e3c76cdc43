package org.betawall.report;

import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Units;
import org.betawall.io.results.Bounds;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Unit;
import org.betawall.reliability.Method;
import org.betawall.report.document.Digits;
import org.betawall.report.document.RowChart;
import org.betawall.study.Account;
import org.betawall.study.BetaSpread;
import org.betawall.study.Cell;
import org.betawall.study.Factors;
import org.betawall.study.Goal;
import org.betawall.study.Situation;
import org.betawall.study.curves.ReliabilityIndex;

/** The words and phrases that the reports share. */
final class Phrases {
    static final String BETA_AXIS = "Reliability index β";
    static final String MEAN_BETA_AXIS = "Mean reliability index β";
    static final String PHI_AXIS = "Resistance factor φ";
    static final String GAMMA_AXIS = "Grouting factor γg";

    static final String INTERVAL = "95% confidence interval";
    static final String SPREAD = "A marker is the weighted mean, and its line runs from the least β to the greatest.";

    private Phrases() {}

    /** Joins words as "a, b and c". */
    static String list(List<String> words) {
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    /** A β of a calibration or a comparison, which is only a bound if it was clamped to its limit. */
    static String clamped(double beta) {
        return Bounds.text(ReliabilityIndex.ofClamped(beta), 2);
    }

    static String mean(BetaSpread clamped) {
        return Bounds.text(ReliabilityIndex.meanOf(clamped), 2);
    }

    static String least(BetaSpread clamped) {
        return clamped(clamped.min());
    }

    /** Words a move between two values, which are written as {@code from} and {@code to}. */
    static String moves(double before, double after, String from, String to) {
        return from.equals(to)
                ? "stays at " + to
                : (after < before ? "falls" : "rises") + " from " + from + " to " + to;
    }

    /** Adds a row with the least, mean and greatest β. A bound is not drawn. */
    static RowChart spread(RowChart chart, String label, BetaSpread clamped) {
        double low = ReliabilityIndex.ofClamped(clamped.min()).exactOrNaN();
        double high = ReliabilityIndex.ofClamped(clamped.max()).exactOrNaN();
        String words = Digits.bracketed(mean(clamped), clamped.count() > 1 ? Digits.range(low, high, 2) : "");
        return chart.range(label, low, ReliabilityIndex.meanOf(clamped).exactOrNaN(), high, words);
    }

    /** The sentences on a goal's penalty and floor; empty if it has neither. */
    static String conditions(Goal goal) {
        String penalty = goal.underPenalty() == 1
                ? ""
                : "A β below the target counts " + Numbers.plain(goal.underPenalty())
                        + " times as much as one above it. ";
        return (penalty
                        + (goal.betaFloor().isPresent()
                                ? "No β may be below "
                                        + Digits.beta(goal.betaFloor().getAsDouble()) + "."
                                : ""))
                .strip();
    }

    /** Says why an answer has no interval from the tests. */
    static String noInterval(Account account) {
        return (account.modelErrors().stream().anyMatch(error -> error.fit().isEmpty())
                        ? "The study gives the model error, so there is no confidence interval from tests"
                        : "There is no confidence interval from the tests")
                + ", and the uncertainty in the model error is not counted.";
    }

    static String grouted(Grouting grouting) {
        return grouting.words();
    }

    static String walls(Grouting grouting) {
        return grouted(grouting) + " walls";
    }

    /** Names a grouting in a legend. In every figure, a grouting's style is its ordinal. */
    static String legend(Grouting grouting) {
        return capital(grouted(grouting));
    }

    static String capital(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    static String symbol(Goal.Unknown factor) {
        return factor == Goal.Unknown.PHI ? "φ" : "γg";
    }

    static String aim(Goal goal) {
        if (goal.isMatch()) {
            return "the β of fully grouted walls at φ = "
                    + Digits.factor(goal.matchedPhi().orElseThrow());
        }
        return "the target of β = " + Digits.beta(goal.statedBeta().orElseThrow());
    }

    /** Words a pair of factors, as in "φ = 0.80 and γg = 0.75". Only a partially grouted wall has a γg to name. */
    static String pair(double phi, double gammaG, Grouting grouting) {
        return "φ = " + Digits.factor(phi) + (grouting == Grouting.PARTIAL ? " and γg = " + Digits.factor(gammaG) : "");
    }

    static String factors(Factors factors, Grouting grouting) {
        String pair = pair(factors.phi(), factors.gammaG(), grouting);
        return factors.basis() == Factors.Basis.PROPOSED
                ? pair
                : "the code’s own factors" + (Double.isNaN(factors.phi()) ? "" : " (" + pair + ")");
    }

    static String situation(Situation situation) {
        return "wall " + situation.wall().id() + " under "
                + situation.combination().name();
    }

    /** Names one result of a wall study by its wall, combination, model and factors. */
    static String cell(Cell cell) {
        Situation situation = cell.situation().orElseThrow();
        return situation(situation) + ", designed by " + situation.model().id() + " with "
                + factors(cell.factors(), situation.wall().grouting());
    }

    static String method(Method method) {
        return switch (method) {
            case AUTO -> "the method that auto chose";
            case CRUDE, CONDITIONAL, IMPORTANCE -> Words.of(method) + " sampling";
            case SUBSET -> "subset simulation";
            case LHS -> "Latin hypercube sampling";
            case SOBOL -> "Sobol sampling";
            case FORM, SORM -> method.name();
        };
    }

    /** A quantity's name with its unit, for an axis or a column. */
    static String in(String name, Unit unit, Units units) {
        return unit == Unit.NONE ? name : name + " (" + units.of(unit).symbol().replace('2', '²') + ")";
    }
}
