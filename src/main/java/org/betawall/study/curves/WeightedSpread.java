package org.betawall.study.curves;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * β over weighted cases. A case whose β is not finite is left out, and each figure is NaN if none is left.
 *
 * @param least the index of the case with the least β, or -1
 */
public record WeightedSpread(int count, double min, double mean, double max, double sd, int least) {
    /** The spread of the cases at these indices. */
    public static WeightedSpread of(List<Integer> cases, IntToDoubleFunction weight, IntToDoubleFunction beta) {
        int[] known = cases.stream()
                .mapToInt(i -> i)
                .filter(i -> Double.isFinite(beta.applyAsDouble(i)))
                .toArray();
        if (known.length == 0) {
            return new WeightedSpread(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, -1);
        }
        int least = known[0];
        double max = Double.NEGATIVE_INFINITY;
        double total = 0;
        double sum = 0;
        for (int i : known) {
            least = beta.applyAsDouble(i) < beta.applyAsDouble(least) ? i : least;
            max = Math.max(max, beta.applyAsDouble(i));
            total += weight.applyAsDouble(i);
            sum += weight.applyAsDouble(i) * beta.applyAsDouble(i);
        }
        double mean = sum / total;
        double squares = 0;
        for (int i : known) {
            squares += weight.applyAsDouble(i) * (beta.applyAsDouble(i) - mean) * (beta.applyAsDouble(i) - mean);
        }
        return new WeightedSpread(
                known.length, beta.applyAsDouble(least), mean, max, Math.sqrt(squares / total), least);
    }
}
