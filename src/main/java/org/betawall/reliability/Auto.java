package org.betawall.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betawall.input.Numbers;
import org.betawall.random.StandardNormal;

/**
 * Chooses a method by trying each briefly, and checks its answer against another. The answer comes from fresh samples, so
 * the choice does not bias it.
 */
final class Auto {
    private static final int PILOT_SAMPLES = 1 << 14;
    private static final int TRIAL_SAMPLES = 1 << 15;
    private static final int CHECK_SAMPLES = 1 << 19;

    /** From this probability up, crude sampling meets a tolerance of 0.01 in about half a million samples. */
    private static final double COMMON = 0.01;

    /** Up to this dimension, exploring is cheap enough to do at four times the usual effort. */
    private static final int FEW_VARIABLES = 50;

    /** Intervals this many times their 95% width still miss each other by chance about once in a thousand. */
    private static final double WIDENING = 1.7;

    /** In β. A check that is vaguer than this confirms nothing. */
    private static final double VAGUE = 0.25;

    private final StandardSpace space;
    private final Ledger ledger;

    /** What a check may cost. */
    private final long checkSamples;

    private Auto(StandardSpace space, Ledger ledger) {
        this.space = space;
        this.ledger = ledger;
        int shrink = space.dimension() <= FEW_VARIABLES ? 1 : 2;
        this.checkSamples = Math.min(CHECK_SAMPLES / shrink, ledger.left() / 5);
    }

    static Analysis analyse(StandardSpace either, Ledger ledger) {
        Auto auto = new Auto(either.rarer(ledger), ledger);
        Tally pilot = new Sampler(auto.space, Mixture.wide(either.dimension(), 1))
                .weigh(ledger.part(Math.min(PILOT_SAMPLES, ledger.left() / 16)), tally -> false);
        return pilot.mean() >= COMMON ? auto.common() : auto.rare();
    }

    private Analysis common() {
        Ledger search = ledger.part(ledger.left() / 10);
        StandardSpace away = space.awayFromOrigin(search);
        List<DesignPoint> points =
                DesignPoint.of(away, Form.survey(away, search).designPoints());
        StandardSpace failing = space.isOfSurvival() ? space.opposite() : space;
        Estimate check = Stratified.analyse(Method.LHS, failing, ledger.part(Math.min(TRIAL_SAMPLES, checkSamples)))
                .estimate();
        return conclude(
                ledger.crude(space.problem()),
                "crude sampling, since " + event() + " is common",
                List.of(new Check("Latin hypercube sampling", check)),
                points);
    }

    private Analysis rare() {
        Importance importance = new Importance(space, ledger, space.dimension() <= FEW_VARIABLES ? 4 : 1);
        Ledger forSubset = ledger.part(checkSamples);
        Optional<Subset> subset = Subset.plan(space, forSubset);
        Optional<Check> bySubset = subset.map(plan -> new Check("subset simulation", plan.sample(forSubset)));
        if (!importance.sawEvent() && subset.isEmpty()) {
            return crude("neither searches nor subset simulation found any " + event(), List.of(), List.of());
        }
        if (!importance.sawEvent()) {
            return conclude(
                    subset.get().sample(ledger),
                    "subset simulation, which alone found " + event(),
                    List.of(),
                    List.of());
        }
        List<DesignPoint> points = importance.designPoints();
        Estimate trial = importance.sample(ledger.part(Math.min(TRIAL_SAMPLES, ledger.left() / 8)));
        List<Check> byImportance = List.of(new Check("importance sampling", trial));
        double cost = cost(trial, importance.preparation());
        if (subset.isPresent()) {
            Estimate other = bySubset.orElseThrow().estimate();
            // A method that errs has nearly always missed a region, so the one that finds more is believed.
            boolean foundMore = differ(trial, other) && probability(other) > probability(trial);
            boolean foundLess = differ(trial, other) && !foundMore;
            if (foundMore
                    || (!foundLess
                            && other.warnings().isEmpty()
                            && cost(other, subset.get().preparation()) < cost / 2)) {
                String reason = foundMore ? "it found more than importance sampling" : "it converged fastest";
                return conclude(
                        subset.get().sample(ledger), "subset simulation, since " + reason, byImportance, points);
            }
        }
        if (!(probability(trial) > 0)) {
            return crude("importance sampling found no " + event(), List.of(), points);
        }
        List<Check> checks = new ArrayList<>(bySubset.stream().toList());
        if (checks.stream().noneMatch(check -> check.confirms(trial))) {
            Ledger wide = ledger.part(Math.min(checkSamples, ledger.left() / 4));
            double beta = -StandardNormal.quantile(probability(trial));
            checks.add(new Check("wide sampling", Importance.sample(space, Proposal.wide(space, beta), wide, 0)));
        }
        return conclude(importance.sample(ledger), "importance sampling " + importance.aim(), checks, points);
    }

    private Analysis crude(String reason, List<Check> checks, List<DesignPoint> points) {
        return conclude(ledger.crude(space.problem()), "crude sampling, since " + reason, checks, points);
    }

    private Analysis conclude(Estimate estimate, String choice, List<Check> checks, List<DesignPoint> points) {
        List<Check> made = checks.stream()
                .filter(check -> Double.isFinite(check.estimate().betaHalfWidth()))
                .toList();
        StringBuilder account = new StringBuilder("Chose " + choice + ", and " + ending(estimate) + ".");
        for (Check check : made) {
            account.append(" A check by " + check.name() + " gave beta " + check.figure() + ", which "
                    + (check.confirms(estimate)
                            ? "agrees."
                            : differ(estimate, check.estimate()) ? "disagrees." : "is too rough to tell."));
        }
        Estimate judged = estimate;
        if (Double.isFinite(estimate.beta()) && made.stream().noneMatch(check -> check.confirms(estimate))) {
            judged = estimate.warn(made.stream()
                    .filter(check -> differ(estimate, check.estimate()))
                    .map(check -> "the check by " + check.name() + " disagrees: beta " + check.figure())
                    .findFirst()
                    .orElse("no second method could confirm the estimate"));
        }
        return new Analysis(judged, points, account.toString());
    }

    private String ending(Estimate estimate) {
        Budget budget = ledger.budget();
        String tolerance = "the tolerance of " + Numbers.plain(budget.betaTolerance());
        if (budget.isMetBy(estimate)) {
            return "met " + tolerance;
        }
        return budget.betaTolerance() > 0 ? "spent the budget before meeting " + tolerance : "spent the budget";
    }

    private String event() {
        return space.isOfSurvival() ? "survival" : "failure";
    }

    private double probability(Estimate estimate) {
        return space.isOfSurvival() ? 1 - estimate.pf() : estimate.pf();
    }

    /** In proportion to the samples that any one tolerance would take. */
    private static double cost(Estimate estimate, long preparation) {
        return estimate.betaHalfWidth() * estimate.betaHalfWidth() * (estimate.samples() - preparation);
    }

    private static boolean differ(Estimate a, Estimate b) {
        double first = a.betaHalfWidth();
        double second = b.betaHalfWidth();
        return Math.abs(a.beta() - b.beta()) > WIDENING * Math.sqrt(first * first + second * second);
    }

    /** An estimate by a second method. */
    private record Check(String name, Estimate estimate) {
        boolean confirms(Estimate other) {
            return estimate.betaHalfWidth() < VAGUE && !differ(estimate, other);
        }

        String figure() {
            return Numbers.fixed(estimate.beta(), 3) + " +/- " + Numbers.fixed(estimate.betaHalfWidth(), 3);
        }
    }
}
