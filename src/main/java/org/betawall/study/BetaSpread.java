package org.betawall.study;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * β over many situations. NaN where there are none.
 *
 * @param mean weighted
 * @param governing the situation with the least
 */
public record BetaSpread(long count, double min, double mean, double max, Optional<Situation> governing) {
    static final BetaSpread EMPTY = new Gatherer().spread();

    /** Takes the situations one at a time. */
    static final class Gatherer {
        private long count;
        private double min = Double.NaN;
        private double max = Double.NaN;
        private double sum;
        private double weight;
        private @Nullable Situation governing;

        void add(Situation situation, double beta) {
            if (count++ == 0 || beta < min) {
                min = beta;
                governing = situation;
            }
            max = count == 1 ? beta : Math.max(max, beta);
            sum += situation.weight() * beta;
            weight += situation.weight();
        }

        BetaSpread spread() {
            return new BetaSpread(count, min, sum / weight, max, Optional.ofNullable(governing));
        }
    }
}
