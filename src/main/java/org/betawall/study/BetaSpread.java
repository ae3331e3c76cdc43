package org.betawall.study;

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
    static final BetaSpread EMPTY = new BetaSpread(0, Double.NaN, Double.NaN, Double.NaN, Optional.empty());

    /** Takes the situations one at a time, with Turkstra's cases side by side. */
    static final class Gatherer {
        private final DoubleUnaryOperator averaged;
        private long count;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;
        private double sum;
        private double weight;
        private @Nullable Situation governing;

        /** It joins the sums once no rival can follow. */
        private @Nullable Situation last;

        private double lastBeta;

        /** The mean is to be that of this function of β. */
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
