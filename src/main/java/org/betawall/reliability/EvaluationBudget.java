package org.betawall.reliability;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;

/** What one analysis has spent of its budget, and which streams it has used. Only the coordinating thread writes to it. */
final class EvaluationBudget {
    /**
     * Each stage of an analysis has its own range of 2^40 chunks, more than any budget can use. {@link Crude} has the
     * first.
     */
    private static final int STAGE_SHIFT = 40;

    private final Budget budget;
    private final @Nullable EvaluationBudget whole;
    private final long allowance;
    private long spent;
    private long stages;

    EvaluationBudget(Budget budget) {
        this(budget, null, budget.samples());
    }

    private EvaluationBudget(Budget budget, @Nullable EvaluationBudget whole, long allowance) {
        this.budget = budget;
        this.whole = whole;
        this.allowance = allowance;
    }

    /** Returns an allowance of at most that many of the evaluations left. What it spends is charged to this one too. */
    EvaluationBudget part(long most) {
        return new EvaluationBudget(budget, this, Math.min(most, left()));
    }

    /** Returns the budget of the whole analysis, for its tolerance and its seed. */
    Budget budget() {
        return budget;
    }

    long seed() {
        return budget.seed();
    }

    long spent() {
        return spent;
    }

    long spentInAll() {
        return whole == null ? spent : whole.spentInAll();
    }

    long left() {
        return Math.max(0, Math.min(allowance - spent, whole == null ? allowance : whole.left()));
    }

    void spend(long evaluations) {
        spent += evaluations;
        if (whole != null) {
            whole.spend(evaluations);
        }
    }

    /** Reserves a range of chunks that no other stage draws from, and returns the index of its first chunk. */
    long freshChunks() {
        return whole == null ? ++stages << STAGE_SHIFT : whole.freshChunks();
    }

    /**
     * Returns a generator for the shuffles and choices of one chunk, which columns of draws cannot make. Any thread may
     * call this.
     */
    UniformRandomProvider generator(long chunk) {
        SplitMix64 words = new SplitMix64(new SplitMix64(seed()).nextLong() ^ chunk);
        return new XoShiRo256PlusPlus(words.nextLong(), words.nextLong(), words.nextLong(), words.nextLong());
    }

    /** Spends what is left, up to the tolerance, on crude sampling. */
    Estimate crude(LimitState problem) {
        Estimate estimate = Crude.estimate(problem, budget.withSamples(left()));
        spend(estimate.samples());
        return estimate;
    }
}
