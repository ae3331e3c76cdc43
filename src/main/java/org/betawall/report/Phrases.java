package org.betawall.report;

import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Units;
import org.betawall.io.results.Medium;
import org.betawall.io.results.Page;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Unit;
import org.betawall.reliability.Method;
import org.betawall.study.Cell;
import org.betawall.study.Factors;
import org.betawall.study.Goal;
import org.betawall.study.Situation;

/** The words and phrases that the reports share. */
final class Phrases {
    static final String BETA_AXIS = "Reliability index β";
    static final String MEAN_BETA_AXIS = "Mean reliability index β";
    static final String PHI_AXIS = "Strength-reduction factor φ";
    static final String GAMMA_AXIS = "Grouting factor γg";

    private Phrases() {}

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

    static String beta(double value) {
        return Numbers.fixed(value, 2);
    }

    static String symbol(Goal.Unknown factor) {
        return factor == Goal.Unknown.PHI ? "φ" : "γg";
    }

    static String aim(Goal goal) {
        if (goal.isMatch()) {
            return "the β of fully grouted walls at φ = "
                    + Page.factor(goal.matchedPhi().orElseThrow());
        }
        return "the target of β = " + beta(goal.statedBeta().orElseThrow());
    }

    /** Words a pair of factors, as in "φ = 0.80 and γg = 0.75". Only a partially grouted wall has a γg to name. */
    static String pair(double phi, double gammaG, Grouting grouting) {
        return "φ = " + Page.factor(phi) + (grouting == Grouting.PARTIAL ? " and γg = " + Page.factor(gammaG) : "");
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

    /** Writes a probability to three digits, as in 0.0306 or 3.17 × 10⁻⁵. */
    static String probability(double value) {
        return Medium.REPORT.probability(value);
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

    static String count(long count, String noun) {
        return Numbers.grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A quantity's name with its unit, for an axis or a column. */
    static String in(String name, Unit unit, Units units) {
        return unit == Unit.NONE ? name : name + " (" + units.of(unit).symbol().replace('2', '²') + ")";
    }
}
