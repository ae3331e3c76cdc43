package org.betawall.statistics.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betawall.statistics.Moments;

/**
 * Adds columns to a fit one at a time, for as long as one helps to predict a series that the fit has not seen. The
 * score is the sum of the series' held-out log likelihoods. Of the columns that raise it by more than the standard
 * error of the rise, the best enters.
 *
 * @param entered the indexes of the candidates that entered, in the order that they did
 * @param gains for each candidate: its gain when it entered, or else its gain beside all that did
 */
public record ForwardSelection(List<Integer> entered, List<Gain> gains) {
    public ForwardSelection {
        entered = List.copyOf(entered);
        gains = List.copyOf(gains);
    }

    /** Selects among candidate columns, each with a value for every observation of the fit's sample. */
    public static ForwardSelection of(RandomInterceptFit start, List<double[]> candidates) {
        List<Integer> entered = new ArrayList<>();
        Gain[] gains = new Gain[candidates.size()];
        Arrays.fill(gains, Gain.UNKNOWN);
        Optional<Trial> best = Optional.of(new Trial(-1, start, start.heldOutLogLikelihoods()));
        while (best.isPresent()) {
            Trial current = best.get();
            List<Trial> clear = new ArrayList<>();
            for (int candidate = 0; candidate < gains.length; candidate++) {
                if (!entered.contains(candidate)) {
                    Optional<Trial> trial = current.with(candidate, candidates.get(candidate));
                    gains[candidate] = trial.map(current::gainOf).orElse(Gain.UNKNOWN);
                    if (gains[candidate].isClear()) {
                        clear.add(trial.orElseThrow());
                    }
                }
            }
            best = clear.stream().max(Comparator.comparingDouble(trial -> gains[trial.candidate].value()));
            best.ifPresent(trial -> entered.add(trial.candidate));
        }
        return new ForwardSelection(entered, List.of(gains));
    }

    /** The gain that each candidate brings to the fit on its own. */
    public static List<Gain> gainsAlone(RandomInterceptFit start, List<double[]> candidates) {
        Trial without = new Trial(-1, start, start.heldOutLogLikelihoods());
        return candidates.stream()
                .map(column -> without.with(-1, column).map(without::gainOf).orElse(Gain.UNKNOWN))
                .toList();
    }

    /**
     * The rise in held-out log likelihood that a column brings. Its numbers are NaN if the column cannot be fitted
     * with some series left out.
     *
     * @param standardError of the rise, from the scatter of the series' own rises
     * @param coefficient the column's, in the fit to every series
     */
    public record Gain(double value, double standardError, double coefficient) {
        public static final Gain UNKNOWN = new Gain(Double.NaN, Double.NaN, Double.NaN);

        /** Whether the rise is more than its standard error. */
        public boolean isClear() {
            return value > standardError;
        }
    }

    private record Trial(int candidate, RandomInterceptFit fit, double[] heldOut) {
        Optional<Trial> with(int next, double[] column) {
            return fit.with(column).map(wider -> new Trial(next, wider, wider.heldOutLogLikelihoods()));
        }

        Gain gainOf(Trial wider) {
            Moments rises = Moments.of(IntStream.range(0, heldOut.length)
                    .filter(j -> !fit.sample().series()[j].isEmpty())
                    .mapToDouble(j -> wider.heldOut[j] - heldOut[j])
                    .toArray());
            return new Gain(
                    rises.count() * rises.mean(),
                    Math.sqrt(rises.count() * rises.variance()),
                    wider.fit.parameters().coefficient(fit.sample().columns()));
        }
    }
}
