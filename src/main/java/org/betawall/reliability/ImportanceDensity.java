package org.betawall.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.betawall.reliability.DesignPointSearch.Centre;

/** Builds the mixture that importance sampling draws from. None of the samples that shape it enters the estimate. */
final class ImportanceDensity {
    private static final int MOST_DESCENTS = 16;
    private static final int REFITS = 3;
    private static final int MOST_PROBES = 1024;

    /** Each step of the cross-entropy descent is fitted to this share of its samples, those with the lowest levels. */
    private static final double ELITE = 0.1;

    /** Fewer samples than this teach a fit nothing. */
    private static final int SMALLEST_ROUND = 100;

    private static final double DESCENT_SHARE = 0.25;
    private static final double WIDE_SHARE = 0.15;

    /** The unfitted mixture keeps this share, so that no weight is much larger than it would have been without a fit. */
    private static final double DEFENSIVE_SHARE = 0.3;

    private ImportanceDensity() {}

    /**
     * Builds the mixture, or returns empty if neither the search for design points nor a descent saw the event.
     *
     * @param round the most samples in one fit
     */
    static Optional<Mixture> of(StandardSpace space, DesignPointSearch search, EvaluationBudget allowance, int round) {
        int samples = (int) Math.min(round, allowance.left() / 12);
        List<Centre> centres = search.centres();
        Optional<Mixture> aroundCentres = centres.isEmpty()
                ? Optional.empty()
                : Optional.of(around(centres)
                        .with(WIDE_SHARE, wide(space, centres.get(0).distance())));
        if (samples < SMALLEST_ROUND) {
            return aroundCentres;
        }
        Optional<Mixture> descended =
                descend(space, allowance.part(allowance.left() - (long) REFITS * samples), samples);
        return aroundCentres
                .map(mixture -> descended
                        .map(other -> mixture.with(DESCENT_SHARE, other))
                        .orElse(mixture))
                .or(() -> descended)
                .map(first -> refine(space, first, allowance, samples).with(DEFENSIVE_SHARE, first));
    }

    /**
     * Returns the normal distribution about the origin whose typical sample is as far out as one at a design point of
     * this β.
     */
    static Mixture wide(StandardSpace space, double beta) {
        return Mixture.wide(space.dimension(), Math.sqrt(1 + beta * beta / space.dimension()));
    }

    /**
     * Returns a component at each centre. Half of the samples are shared by probability and half evenly, since a
     * region's distance says nothing of its width.
     */
    private static Mixture around(List<Centre> centres) {
        double total = Math.max(
                Double.MIN_NORMAL,
                centres.stream().mapToDouble(Centre::probability).sum());
        return Mixture.around(
                centres.stream().map(Centre::point).toList(),
                centres.stream()
                        .mapToDouble(centre -> centre.probability() / total + 1.0 / centres.size())
                        .toArray());
    }

    /** The cross-entropy method (Rubinstein 1997): one normal distribution follows falling levels down to the event. */
    private static Optional<Mixture> descend(StandardSpace space, EvaluationBudget allowance, int samples) {
        int probes = Math.min(MOST_PROBES, samples / 2);
        Optional<Mixture> mixture = Optional.of(Mixture.wide(space.dimension(), 1));
        for (int step = 0;
                step < MOST_DESCENTS && mixture.isPresent() && allowance.left() >= samples + probes;
                step++) {
            MixtureSampler sampler = new MixtureSampler(space, mixture.get());
            double[] levels = sampler.levels(allowance, probes);
            Arrays.sort(levels);
            double threshold = Math.max(0, levels[(int) (ELITE * probes)]);
            mixture = MixtureFit.of(sampler, allowance, samples, threshold);
            if (threshold == 0) {
                return mixture;
            }
        }
        return Optional.empty();
    }

    private static Mixture refine(StandardSpace space, Mixture first, EvaluationBudget allowance, int samples) {
        Mixture mixture = first;
        for (int step = 0; step < REFITS; step++) {
            mixture = MixtureFit.of(new MixtureSampler(space, mixture), allowance, samples, 0)
                    .orElse(mixture);
        }
        return mixture;
    }
}
