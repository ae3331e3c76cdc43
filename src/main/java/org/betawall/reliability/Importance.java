package org.betawall.reliability;

import java.util.List;
import java.util.Optional;
import org.betawall.input.Numbers;

/** Importance sampling: draws where failure is likely, and weighs each sample by how much likelier it was made. */
public final class Importance {
    static final int CHECK_SAMPLES = 2048;

    /** With fewer effective samples than this, the variance is too uncertain for the interval to hold. */
    private static final double LEAST_EFFECTIVE = 50;

    private static final int EXPLORATION_SAMPLES = 7 << 13;
    private static final int FIT_SAMPLES = 1 << 13;

    private final StandardSpace space;
    private final List<DesignPoint> designPoints;
    private final Optional<Mixture> mixture;
    private final long preparation;

    /**
     * Explores and adapts, on at most half of the allowance.
     *
     * @param effort how many times the usual samples to explore with
     */
    Importance(StandardSpace space, EvaluationBudget allowance, int effort) {
        EvaluationBudget half = allowance.part(allowance.left() / 2);
        this.space = space;
        DesignPointSearch search =
                DesignPointSearch.of(space, half.part(half.left() / 2), (long) effort * EXPLORATION_SAMPLES);
        this.designPoints = DesignPoint.of(space, search.designPoints(), half);
        this.mixture = ImportanceDensity.of(space, search, half, Math.min(effort, 2) * FIT_SAMPLES);
        this.preparation = half.spent();
    }

    /**
     * Gives a quick second opinion, on the calling thread. It makes one search from the origin, and draws 2,048 samples
     * around the design point that it finds. It sees no other design point, so it can understate pf.
     *
     * @return the estimate, whose probabilities are NaN if the search does not converge
     */
    public static Estimate check(LimitState problem, long seed) {
        EvaluationBudget allowance = new EvaluationBudget(new Budget(Budget.MOST_SAMPLES, 0, seed));
        StandardSpace space = StandardSpace.of(problem).awayFromOrigin(allowance);
        return NearestPointSearch.designPoint(space.surface(allowance), new double[space.dimension()])
                .map(point -> around(space, point, allowance))
                .orElseGet(() -> Estimate.none(Method.IMPORTANCE, Form.NOT_CONVERGED));
    }

    /**
     * Samples around the design point that one search from the origin finds, until the budget's tolerance is met. It is for
     * a problem that is known to have no other design point.
     *
     * @return the estimate, whose probabilities are NaN if the search does not converge
     * @hidden
     */
    public static Estimate atDesignPoint(LimitState problem, Budget budget) {
        EvaluationBudget allowance = new EvaluationBudget(budget);
        StandardSpace space = StandardSpace.of(problem).awayFromOrigin(allowance);
        return NearestPointSearch.designPoint(space.surface(allowance), new double[space.dimension()])
                .map(point -> sample(
                                space, Mixture.around(List.of(point), new double[] {1}), allowance, allowance.spent())
                        .withWarnings(budget))
                .orElseGet(() -> Estimate.none(Method.IMPORTANCE, Form.NOT_CONVERGED));
    }

    /** Estimates pf from {@link #CHECK_SAMPLES} samples around one point of standard space. */
    static Estimate around(StandardSpace space, double[] point, EvaluationBudget allowance) {
        Tally tally = new MixtureSampler(space, Mixture.around(List.of(point), new double[] {1}))
                .weigh(
                        allowance.seed(),
                        allowance.freshChunks(),
                        CHECK_SAMPLES,
                        space.kernels(allowance, CHECK_SAMPLES));
        allowance.spend(CHECK_SAMPLES);
        return estimate(space, tally, allowance.spent());
    }

    static Analysis analyse(StandardSpace either, EvaluationBudget allowance) {
        Importance importance = new Importance(either.rarer(allowance), allowance, 1);
        if (!importance.sawEvent()) {
            return new Analysis(
                    allowance.crude(either.problem()),
                    List.of(),
                    "Importance sampling found no region to aim at, so crude sampling took over.");
        }
        return new Analysis(
                importance.sample(allowance),
                importance.designPoints(),
                "Sampled " + importance.aim() + ", after " + Numbers.grouped(importance.preparation)
                        + " evaluations to explore and adapt.");
    }

    /** Samples from a mixture until the allowance is spent or its tolerance met. */
    static Estimate sample(StandardSpace space, Mixture mixture, EvaluationBudget allowance, long preparation) {
        Tally tally = new MixtureSampler(space, mixture)
                .weigh(
                        allowance,
                        sofar -> sofar.effective() >= LEAST_EFFECTIVE
                                && allowance.budget().isMetBy(estimate(space, sofar, 0)));
        return estimate(space, tally, preparation + tally.evaluations());
    }

    boolean sawEvent() {
        return mixture.isPresent();
    }

    Estimate sample(EvaluationBudget allowance) {
        return sample(space, mixture.orElseThrow(), allowance, preparation);
    }

    /** Returns the evaluations that exploring and adapting took, before {@link #sample} draws any. */
    long preparation() {
        return preparation;
    }

    List<DesignPoint> designPoints() {
        return designPoints;
    }

    /** Returns where the samples are drawn, in words for the account, such as "around the design point". */
    String aim() {
        int count = designPoints.size();
        if (count == 0) {
            return "from an adapted distribution";
        }
        return count == 1 ? "around the design point" : "around several design points";
    }

    private static Estimate estimate(StandardSpace space, Tally tally, long samples) {
        Estimate estimate = tally.estimate(Method.IMPORTANCE, space, samples);
        return tally.effective() >= LEAST_EFFECTIVE
                ? estimate
                : estimate.warn("too few samples carry the weight for the interval to be trusted");
    }
}
