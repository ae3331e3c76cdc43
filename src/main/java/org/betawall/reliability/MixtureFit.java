package org.betawall.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.betawall.reliability.Mixture.Component;

/**
 * Moves a mixture towards the standard normal distribution within a region, by one weighted step of expectation and
 * maximisation (Cappé et al. 2008). A parameter moves only on clear evidence: in many dimensions, the noise of fitting
 * every one would cost more than the fit gains.
 */
final class MixtureFit implements MixtureSampler.Visitor {
    /** A parameter's change is clear if it is more than this many standard errors. */
    private static final double CLEAR = 3.5;

    /**
     * The least standard deviation of a component. Below 0.71, the weights on a half-space have an infinite variance.
     */
    private static final double LEAST_SD = 0.8;

    private static final double LEAST_EFFECTIVE_SAMPLES = 10;

    /** A component is ignored where it has less than this share of a sample, or of the whole probability. */
    private static final double NEGLIGIBLE_SHARE = 1e-4;

    private final Mixture mixture;
    private final double[] parts;
    private final Map<Integer, Moments> moments = new TreeMap<>();

    private MixtureFit(Mixture mixture) {
        this.mixture = mixture;
        this.parts = new double[mixture.size()];
    }

    /**
     * Returns the mixture fitted to the region where the level is below the threshold, or empty if no sample fell
     * there.
     */
    static Optional<Mixture> of(MixtureSampler sampler, EvaluationBudget allowance, int samples, double threshold) {
        Map<Integer, Moments> merged = new TreeMap<>();
        for (MixtureFit piece : sampler.visit(allowance, samples, threshold, () -> new MixtureFit(sampler.mixture()))) {
            piece.moments.forEach((k, moments) -> merged.merge(k, moments, Moments::add));
        }
        double total = merged.values().stream().mapToDouble(m -> m.weight).sum();
        merged.values().removeIf(moments -> moments.weight < NEGLIGIBLE_SHARE * total);
        List<Component> components = new ArrayList<>();
        merged.forEach(
                (k, moments) -> components.add(moments.fit(sampler.mixture().component(k))));
        double[] shares = merged.values().stream().mapToDouble(m -> m.weight).toArray();
        return total > 0 ? Optional.of(new Mixture(components, shares)) : Optional.empty();
    }

    @Override
    public void accept(double[] point, double level) {
        double weight = mixture.weight(point, parts);
        for (int k = 0; k < parts.length; k++) {
            double share = parts[k] * weight;
            if (share > NEGLIGIBLE_SHARE) {
                moments.computeIfAbsent(k, key -> new Moments(point.length)).add(point, share * weight);
            }
        }
    }

    /** The weighted sums of the samples that fall to one component. */
    private static final class Moments {
        private final double[] first;
        private final double[] second;
        private double weight;
        private double squaredWeight;

        Moments(int dimension) {
            first = new double[dimension];
            second = new double[dimension];
        }

        void add(double[] point, double w) {
            weight += w;
            squaredWeight += w * w;
            for (int j = 0; j < point.length; j++) {
                first[j] += w * point[j];
                second[j] += w * point[j] * point[j];
            }
        }

        Moments add(Moments other) {
            weight += other.weight;
            squaredWeight += other.squaredWeight;
            Arrays.setAll(first, j -> first[j] + other.first[j]);
            Arrays.setAll(second, j -> second[j] + other.second[j]);
            return this;
        }

        Component fit(Component old) {
            double effective = weight * weight / squaredWeight;
            if (!(effective >= LEAST_EFFECTIVE_SAMPLES)) {
                return old;
            }
            double[] shift = new double[first.length];
            double[] growth = new double[first.length];
            for (int j = 0; j < first.length; j++) {
                double mean = first[j] / weight;
                shift[j] = (mean - old.mean(j)) / old.sd(j);
                growth[j] = (second[j] / weight - mean * mean) / (old.sd(j) * old.sd(j)) - 1 + 1 / effective;
            }
            denoise(shift, Math.sqrt(1 / effective));
            denoise(growth, Math.sqrt(2 / effective));
            double[] mean = new double[first.length];
            double[] sd = new double[first.length];
            Arrays.setAll(mean, j -> old.mean(j) + shift[j] * old.sd(j));
            Arrays.setAll(sd, j -> Math.max(LEAST_SD, old.sd(j) * Math.sqrt(Math.max(0, 1 + growth[j]))));
            return new Component(mean, sd);
        }

        /**
         * Keeps each change that is clear on its own. The faint ones keep their average if that is clear, and, if they
         * scatter clearly more than noise would, the part of their scatter that James and Stein (1961) would keep.
         */
        private static void denoise(double[] changes, double error) {
            double[] faint = Arrays.stream(changes)
                    .filter(change -> Math.abs(change) < CLEAR * error)
                    .toArray();
            double average = Arrays.stream(faint).average().orElse(0);
            double common = Math.abs(average) * Math.sqrt(faint.length) > CLEAR * error ? average : 0;
            double scatter = Arrays.stream(faint)
                    .map(change -> (change - common) * (change - common) / (error * error))
                    .sum();
            double kept =
                    scatter > faint.length + CLEAR * Math.sqrt(2.0 * faint.length) ? 1 - faint.length / scatter : 0;
            Arrays.setAll(
                    changes,
                    j -> Math.abs(changes[j]) < CLEAR * error ? common + kept * (changes[j] - common) : changes[j]);
        }
    }
}
