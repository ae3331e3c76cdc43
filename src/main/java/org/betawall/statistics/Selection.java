package org.betawall.statistics;

import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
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

    List<Integer> choose(LeastSquares problem, int observations) {
        return choose(problem.terms(), observations, terms -> deviance(problem.only(terms), observations));
    }

    /**
     * Starts with no terms, and makes the one addition or removal that lowers the criterion most, until none does.
     *
     * @param deviance −2 × the log likelihood of the fit with some of the terms, which are numbered from 0
     * @hidden
     */
    public List<Integer> choose(int terms, int observations, ToDoubleFunction<List<Integer>> deviance) {
        if (this == ALL) {
            return IntStream.range(0, terms).boxed().toList();
        }
        List<Integer> best = List.of();
        double lowest = deviance.applyAsDouble(best);
        List<Integer> start;
        do {
            start = best;
            for (int term = 0; term < terms; term++) {
                List<Integer> trial = toggled(start, term);
                double value = criterion(deviance.applyAsDouble(trial), trial.size(), observations);
                if (value < lowest) {
                    best = trial;
                    lowest = value;
                }
            }
        } while (!best.equals(start));
        return best;
    }

    double criterion(LeastSquares problem, int observations) {
        return criterion(deviance(problem, observations), problem.terms(), observations);
    }

    /**
     * The criterion for a fit whose deviance is −2 × its log likelihood.
     *
     * @hidden
     */
    public double criterion(double deviance, int terms, int observations) {
        double penalty = this == BIC ? StrictMath.log(observations) : 2;
        return deviance + penalty * terms;
    }

    private static double deviance(LeastSquares problem, int observations) {
        return observations * StrictMath.log(problem.squaredResiduals() / observations);
    }

    private static List<Integer> toggled(List<Integer> terms, int term) {
        TreeSet<Integer> changed = new TreeSet<>(terms);
        if (!changed.remove(term)) {
            changed.add(term);
        }
        return List.copyOf(changed);
    }
}
