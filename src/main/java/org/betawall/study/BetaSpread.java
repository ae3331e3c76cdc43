package org.betawall.study;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * β over many situations. NaN where there are none. Turkstra's cases of one combination count as their least.
 *
 * @param mean weighted
 * @param governing the situation with the least
 */
public record BetaSpread(long count, double min, double mean, double max, Optional<Situation> governing) {
    /** The spread of no situations. */
    public static final BetaSpread EMPTY = new BetaSpread(0, Double.NaN, Double.NaN, Double.NaN, Optional.empty());

    /**
     * The spread of one β for each situation. Turkstra's cases of one wall and combination must stand side by side.
     *
     * @param averaged the function of β whose weighted mean is taken, such as the identity
     */
    public static BetaSpread of(List<Situation> situations, double[] betas, DoubleUnaryOperator averaged) {
        Gatherer gatherer = new Gatherer(averaged);
        for (int i = 0; i < betas.length; i++) {
            gatherer.add(situations.get(i), betas[i]);
        }
        return gatherer.spread();
    }

    /** Builds a spread from situations that arrive one at a time, in memory that does not grow with them. */
    static final class Gatherer {
        private final DoubleUnaryOperator averaged;
        private long count;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;
        private double sum;
        private double weight;
        private @Nullable Situation governing;

        /** A β is added to the sums only after the last Turkstra case of its wall, since the least of them counts. */
        private @Nullable Situation last;

        private double lastBeta;

        /** The spread's mean will be that of this function of β. */
        Gatherer(DoubleUnaryOperator averaged) {
            this.averaged = averaged;
        }

        void add(Situation situation, double beta) {
            if (governing == null || beta < min) {
                min = beta;
                governing = situation;
            }
            if (last != null && last.isRivalOf(situation)) {
                lastBeta = Math.min(lastBeta, beta);
                return;
            }
            if (last != null) {
                max = Math.max(max, lastBeta);
                sum += last.weight() * averaged.applyAsDouble(lastBeta);
            }
            count++;
            weight += situation.weight();
            last = situation;
            lastBeta = beta;
        }

        BetaSpread spread() {
            if (last == null) {
                return EMPTY;
            }
            double mean = (sum + last.weight() * averaged.applyAsDouble(lastBeta)) / weight;
            return new BetaSpread(count, min, mean, Math.max(max, lastBeta), Optional.ofNullable(governing));
        }
    }
}
