package org.betawall.statistics;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Which of a regression's terms to keep. */
public enum Selection {
    /** Keeps every term that the data can tell apart. */
    ALL,
    /** Selects stepwise by Akaike's criterion, n·ln(Σw·e²/n) + 2k, for n observations and k terms. */
    AIC,
    /**
     * Selects stepwise by Schwarz's criterion, n·ln(Σw·e²/n) + k·ln n, which tends to keep fewer terms than Akaike's.
     */
    BIC;

    /** Starts with no terms, and makes the one addition or removal that lowers the criterion most, until none does. */
    List<Integer> choose(LeastSquares problem, int observations) {
        if (this == ALL) {
            return IntStream.range(0, problem.terms()).boxed().toList();
        }
        List<Integer> best = List.of();
        double lowest = criterion(problem.only(best), observations);
        List<Integer> start;
        do {
            start = best;
            for (int term = 0; term < problem.terms(); term++) {
                List<Integer> trial = toggled(start, term);
                double value = criterion(problem.only(trial), observations);
                if (value < lowest) {
                    best = trial;
                    lowest = value;
                }
            }
        } while (!best.equals(start));
        return best;
    }

    double criterion(LeastSquares problem, int observations) {
        double penalty = this == BIC ? StrictMath.log(observations) : 2;
        return observations * StrictMath.log(problem.squaredResiduals() / observations) + penalty * problem.terms();
    }

    private static List<Integer> toggled(List<Integer> terms, int term) {
        TreeSet<Integer> changed = new TreeSet<>(terms);
        if (!changed.remove(term)) {
            changed.add(term);
        }
        return List.copyOf(changed);
    }
}
