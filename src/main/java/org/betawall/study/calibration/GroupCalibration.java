package org.betawall.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betawall.input.InputException;
import org.betawall.masonry.DillonCalibration;
import org.betawall.masonry.Grouting;
import org.betawall.random.Distribution;
import org.betawall.random.Family;
import org.betawall.study.BetaSpread;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.CalibratedFactor.Point;
import org.betawall.study.CalibratedFactor.SituationBeta;
import org.betawall.study.Goal;
import org.betawall.study.Interval;
import org.betawall.study.curves.Bootstrap;
import org.betawall.study.curves.ReliabilityCurves;
import org.betawall.study.curves.Resamples;
import org.betawall.study.limitstate.WallLimitState;

/** Works out the {@link CalibratedFactor} of one model and grouting. */
final class GroupCalibration {
    /** A code prints its factors in twentieths. */
    private static final int STEPS = 20;

    private static final int CURVE_POINTS = 9;

    /** The φ that Dillon takes to be right for fully grouted walls. */
    private static final double DILLON_PHI = 0.80;

    private final WallLimitState limitState;
    private final Bootstrap bootstrap;
    private final ModelCurves model;
    private final ReliabilityCurves curves;
    private final Goal goal;
    private final Optional<Resamples> resamples;
    private final boolean solved;
    private final double fixed;

    GroupCalibration(
            WallLimitState limitState, Bootstrap bootstrap, ModelCurves model, ReliabilityCurves curves, Goal goal) {
        this.limitState = limitState;
        this.bootstrap = bootstrap;
        this.model = model;
        this.curves = curves;
        this.goal = goal;
        this.resamples = bootstrap.of(curves.model(), curves.grouting());
        this.solved = goal.solvesFor(curves.grouting());
        boolean setsTarget = !solved && curves.grouting() == Grouting.FULL && goal.solve() == Goal.Unknown.GAMMA_G;
        this.fixed = setsTarget && goal.isMatch()
                ? goal.matchedPhi().orElseThrow()
                : Unknowns.fixedFactor(limitState.study().factors(), goal, curves.grouting());
    }

    CalibratedFactor result() {
        double factor = solved ? model.netFactor(curves) / fixed : givenFactor();
        boolean found = !Double.isNaN(factor) && !curves.designs().isEmpty();
        Point exact = point(factor);
        Point rounded = solved && found ? point(rounded(factor)) : exact;
        CalibrationWarnings warnings = new CalibrationWarnings(limitState, curves, goal, model.target());
        Interval tests = solved && found ? testBand(factor) : Interval.UNKNOWN;
        Optional<DillonCalibration> dillon = dillon();
        return new CalibratedFactor(
                curves.model().id(),
                curves.grouting(),
                solved,
                model.target(),
                exact,
                rounded,
                solved && found ? samplingInterval(factor) : Interval.UNKNOWN,
                tests,
                curves.samplingError(),
                dillon.map(methods -> methods.netFactorByTolerance(Family.NORMAL))
                                .orElse(Double.NaN)
                        / fixed,
                dillon.map(DillonCalibration::netFactorByLrfd).orElse(Double.NaN) / fixed,
                found ? curve(factor) : List.of(),
                found ? situations(rounded.netFactor()) : List.of(),
                found
                        ? warnings.onFound(exact, rounded, solved, solved && resamples.isPresent() && !tests.isKnown())
                        : warnings.onOutOfReach());
    }

    /** Of walls that are shown for reference. */
    private double givenFactor() {
        return goal.solve() == Goal.Unknown.PHI ? goal.matchedPhi().orElse(1) : 1;
    }

    private double rounded(double factor) {
        double nearest = Math.max(1, Math.rint(factor * STEPS)) / STEPS;
        boolean breaksFloor =
                curves.spread(nearest * fixed).min() < goal.betaFloor().orElse(Double.NEGATIVE_INFINITY);
        double below = Math.floor(factor * STEPS) / STEPS;
        return !breaksFloor ? nearest : below > 0 ? below : factor;
    }

    private Point point(double factor) {
        double net = factor * fixed;
        boolean known = !Double.isNaN(net) && !curves.designs().isEmpty();
        BetaSpread spread = known ? curves.spread(net) : BetaSpread.EMPTY;
        Interval band = known
                ? resamples
                        .map(all -> Resamples.band(meanBetas(curves, all, net)))
                        .orElse(Interval.UNKNOWN)
                : Interval.UNKNOWN;
        return goal.solve() == Goal.Unknown.PHI
                ? new Point(fixed, factor, spread, band)
                : new Point(factor, fixed, spread, band);
    }

    private static double[] meanBetas(ReliabilityCurves walls, Resamples resamples, double netFactor) {
        return resamples.map((logScale, error) ->
                walls.with(error).spread(netFactor / StrictMath.exp(logScale)).mean());
    }

    /** From 0.6 to 1.4 times the factor. */
    private List<Point> curve(double factor) {
        return IntStream.range(0, CURVE_POINTS)
                .mapToObj(i -> point(factor * (0.6 + 0.8 * i / (CURVE_POINTS - 1))))
                .toList();
    }

    private List<SituationBeta> situations(double netFactor) {
        List<SituationBeta> situations = new ArrayList<>();
        for (double beta : curves.betas(netFactor)) {
            situations.add(new SituationBeta(
                    curves.designs().get(situations.size()).design().situation(), beta));
        }
        return situations;
    }

    /** The sampling error on β, of the target too where that is sampled, over the slope of β against the log factor. */
    private Interval samplingInterval(double factor) {
        double net = factor * fixed;
        double slope =
                (curves.spread(net / 1.01).mean() - curves.spread(net * 1.01).mean()) / (2 * StrictMath.log(1.01));
        double error = curves.samplingError() + (goal.isMatch() ? full().samplingError() : 0);
        return new Interval(factor * StrictMath.exp(-error / slope), factor * StrictMath.exp(error / slope));
    }

    /** The goal, solved again for each resample; a matched target moves with the resample too. */
    private Interval testBand(double factor) {
        if (resamples.isEmpty()) {
            return Interval.UNKNOWN;
        }
        Resamples own = resamples.get();
        double[] targets = new double[own.count()];
        Arrays.fill(targets, model.target());
        if (goal.isMatch()) {
            targets = bootstrap
                    .of(curves.model(), Grouting.FULL)
                    .map(all -> meanBetas(full(), all, goal.matchedPhi().orElseThrow()))
                    .orElse(targets);
        }
        double[] logs = own.map(
                targets,
                (target, error) ->
                        StrictMath.log(new FactorSearch(curves.with(error), goal).netFactor(target, factor * fixed)));
        Arrays.setAll(logs, r -> StrictMath.exp(logs[r] + own.logScale(r)) / fixed);
        return Resamples.band(logs);
    }

    private ReliabilityCurves full() {
        return Objects.requireNonNull(model.byGrouting().get(Grouting.FULL));
    }

    /** His methods compare the two groutings' errors under one equation, so they need both, and no other true model. */
    private Optional<DillonCalibration> dillon() {
        if (curves.grouting() != Grouting.PARTIAL
                || limitState.study().trueModel().isPresent()) {
            return Optional.empty();
        }
        Distribution partial = limitState.distribution(
                limitState.error(curves.model(), Grouting.PARTIAL).variable());
        try {
            Distribution full = limitState.distribution(
                    limitState.error(curves.model(), Grouting.FULL).variable());
            double phi = goal.matchedPhi().orElse(DILLON_PHI);
            return Optional.of(new DillonCalibration(
                    full.mean(), full.sd() / full.mean(), partial.mean(), partial.sd() / partial.mean(), phi, 1));
        } catch (InputException noScatterOrNoFullTests) {
            return Optional.empty();
        }
    }
}
