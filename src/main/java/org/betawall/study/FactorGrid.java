package org.betawall.study;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.betawall.masonry.Grouting;

/**
 * The proposed factors: every γg with every φ.
 *
 * @param code whether each model is also tried under its code's own factors
 */
public record FactorGrid(List<Double> gammaG, List<Double> phi, boolean code) {
    /** The grid that proposes nothing, and so tries each code's own factors alone. */
    public static final FactorGrid CODE_ONLY = new FactorGrid(List.of(1.0), List.of(), true);
    /** The most pairs of γg and φ that a grid may have. */
    public static final int MOST_PAIRS = 10_000;

    /** Far above any code's, yet it catches a percentage. An allowable-stress model may need several times 1. */
    private static final double LARGEST_FACTOR = 20;

    /**
     * Checks the factors, and drops a value that is repeated.
     *
     * @throws org.betawall.input.ValueException if a factor is not above 0 and at most 20, or there are no rows or too many
     */
    public FactorGrid {
        gammaG = checked("gamma_g", gammaG);
        phi = checked("phi", phi);
        if (gammaG.isEmpty()) {
            throw new ValueException("gamma_g", "gamma_g is empty; expected at least one value");
        }
        if (phi.isEmpty() && !code) {
            throw new ValueException("phi", "phi is missing and code is false; expected one or the other");
        }
        long pairs = (long) gammaG.size() * phi.size();
        if (pairs > MOST_PAIRS) {
            throw new ValueException("phi", "there are " + pairs + " pairs of factors; the limit is " + MOST_PAIRS);
        }
    }

    /** The proposed pairs for such a wall. Unless it is partially grouted there is one for each φ. */
    public List<Factors> pairs(Grouting grouting) {
        List<Factors> pairs = new ArrayList<>();
        for (double gamma : grouting == Grouting.PARTIAL ? gammaG : List.of(1.0)) {
            phi.forEach(value -> pairs.add(new Factors(Factors.Basis.PROPOSED, gamma, value)));
        }
        return pairs;
    }

    private static List<Double> checked(String key, List<Double> values) {
        values.forEach(value ->
                Require.that(value > 0 && value <= LARGEST_FACTOR, key, value, "a factor above 0 and at most 20"));
        return values.stream().distinct().toList();
    }
}
