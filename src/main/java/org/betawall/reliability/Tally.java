package org.betawall.reliability;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Independent observations whose mean is the probability of an event: the weights of single samples, or the estimates
 * of whole replicates.
 *
 * @param events the evaluations that fell in the event
 */
record Tally(long evaluations, long events, long invalid, long observations, double sum, double squares) {
    static final Tally EMPTY = new Tally(0, 0, 0, 0, 0, 0);

    /** The most pieces of work in one parallel round, which bounds the memory that a round takes. */
    private static final int LONGEST_ROUND = 4096;

    /** With more observations than this, Student's t is within 0.2% of the normal score. */
    private static final int MANY = 1000;

    /**
     * Runs pieces of work in parallel rounds and adds them in order, until all are done or the total is enough. Each
     * round adds half as many again, because a rule that looks often tends to stop where the variance seems low.
     *
     * @param first how many pieces to run before the first look
     */
    static Tally collect(long pieces, int first, LongFunction<Tally> piece, Predicate<Tally> enough) {
        Tally total = EMPTY;
        long done = 0;
        while (done < pieces && (done == 0 || !enough.test(total))) {
            long end = Math.min(pieces, done + (done == 0 ? first : Math.min(LONGEST_ROUND, (done + 1) / 2)));
            List<Tally> round =
                    LongStream.range(done, end).parallel().mapToObj(piece).toList();
            total = round.stream().reduce(total, Tally::plus);
            done = end;
        }
        return total;
    }

    Tally plus(Tally other) {
        return new Tally(
                evaluations + other.evaluations,
                events + other.events,
                invalid + other.invalid,
                observations + other.observations,
                sum + other.sum,
                squares + other.squares);
    }

    double mean() {
        return sum / observations;
    }

    /** Returns the effective sample size: how many equal observations would be as good as these (Kish 1965). */
    double effective() {
        return squares > 0 ? sum * sum / squares : 0;
    }

    /**
     * The estimate of pf. Its interval is Student's, on the logit scale, which keeps it between 0 and 1 and leans the way
     * that the observations are skewed. It is the whole range where the mean is not between them.
     *
     * @param samples all the evaluations that it took, those that prepared for these included
     */
    Estimate estimate(Method method, StandardSpace space, long samples) {
        double p = Math.min(1, mean());
        double low = 0;
        double high = 1;
        if (observations > 1 && p > 0 && p < 1) {
            double error = Math.sqrt(Math.max(0, squares - sum * p) / (observations - 1) / observations);
            double t = observations > MANY
                    ? Estimate.Z95
                    : TDistribution.of((double) (observations - 1)).inverseSurvivalProbability(0.025);
            double odds = StrictMath.exp(t * error / (p * (1 - p)));
            low = p / (p + (1 - p) * odds);
            high = p / (p + (1 - p) / odds);
        }
        return space.isOfSurvival()
                ? new Estimate(
                        method,
                        samples,
                        Estimate.UNCOUNTED,
                        invalid,
                        1 - p,
                        Math.min(1 - high, Math.nextDown(1.0)),
                        1 - low,
                        List.of())
                : new Estimate(method, samples, Estimate.UNCOUNTED, invalid, p, low, high, List.of());
    }
}
