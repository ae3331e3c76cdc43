package org.betawall.study;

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
import org.betawall.study.CalibratedFactor.Point;
import org.betawall.study.CalibratedFactor.SituationBeta;

/** Works out the {@link CalibratedFactor} of one model and grouting. */
final class GroupCalibration {
    /** A code prints its factors in twentieths. */
    private static final int STEPS = 20;

    private static final int CURVE_POINTS = 9;

    /** The φ that Dillon takes to be right for fully grouted walls. */
    private static final double DILLON_PHI = 0.80;

    private final Formulation formulation;
    private final Bootstrap bootstrap;
    private final ModelSurvey model;
    private final Survey survey;
    private final Goal goal;
    private final Optional<Resamples> resamples;
    private final boolean solved;
    private final double fixed;

    GroupCalibration(Formulation formulation, Bootstrap bootstrap, ModelSurvey model, Survey survey, Goal goal) {
        this.formulation = formulation;
        this.bootstrap = bootstrap;
        this.model = model;
        this.survey = survey;
        this.goal = goal;
        this.resamples = bootstrap.of(survey.model(), survey.grouting());
        this.solved = ModelSurvey.solves(goal, survey.grouting());
        boolean setsTarget = !solved && survey.grouting() == Grouting.FULL && goal.solve() == Goal.Unknown.GAMMA_G;
        this.fixed = setsTarget && goal.target() instanceof Goal.MatchFull match
                ? match.phi()
                : ModelSurvey.fixedFactor(formulation.study().factors(), goal, survey.grouting());
    }

    CalibratedFactor result() {
        double factor = solved ? model.netFactor(survey) / fixed : givenFactor();
        boolean found = !Double.isNaN(factor) && !survey.designs().isEmpty();
        Point exact = point(factor);
        Point rounded = solved && found ? point(rounded(factor)) : exact;
        CalibrationWarnings warnings = new CalibrationWarnings(formulation, survey, goal, model.target());
        Interval tests = solved && found ? testBand(factor) : Interval.UNKNOWN;
        Optional<DillonCalibration> dillon = dillon();
        return new CalibratedFactor(
                survey.model().id(),
                survey.grouting(),
                solved,
                model.target(),
                exact,
                rounded,
                solved && found ? samplingInterval(factor) : Interval.UNKNOWN,
                tests,
                survey.samplingError(),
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
        return goal.solve() == Goal.Unknown.PHI && goal.target() instanceof Goal.MatchFull match ? match.phi() : 1;
    }

    private double rounded(double factor) {
        double nearest = Math.max(1, Math.rint(factor * STEPS)) / STEPS;
        boolean breaksFloor =
                survey.spread(nearest * fixed).min() < goal.betaFloor().orElse(Double.NEGATIVE_INFINITY);
        double below = Math.floor(factor * STEPS) / STEPS;
        return !breaksFloor ? nearest : below > 0 ? below : factor;
    }

    private Point point(double factor) {
        double net = factor * fixed;
        boolean known = !Double.isNaN(net) && !survey.designs().isEmpty();
        BetaSpread spread = known ? survey.spread(net) : BetaSpread.EMPTY;
        Interval band = known
                ? resamples
                        .map(all -> Resamples.band(meanBetas(survey, all, net)))
                        .orElse(Interval.UNKNOWN)
                : Interval.UNKNOWN;
        return goal.solve() == Goal.Unknown.PHI
                ? new Point(fixed, factor, spread, band)
                : new Point(factor, fixed, spread, band);
    }

    private static double[] meanBetas(Survey walls, Resamples resamples, double netFactor) {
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
        for (double beta : survey.betas(netFactor)) {
            situations.add(new SituationBeta(
                    survey.designs().get(situations.size()).design().situation(), beta));
        }
        return situations;
    }

    /** The sampling error on β, of the target too where that is sampled, over the slope of β against the log factor. */
    private Interval samplingInterval(double factor) {
        double net = factor * fixed;
        double slope =
                (survey.spread(net / 1.01).mean() - survey.spread(net * 1.01).mean()) / (2 * StrictMath.log(1.01));
        double error = survey.samplingError() + (goal.target() instanceof Goal.MatchFull ? full().samplingError() : 0);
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
        if (goal.target() instanceof Goal.MatchFull match) {
            targets = bootstrap
                    .of(survey.model(), Grouting.FULL)
                    .map(all -> meanBetas(full(), all, match.phi()))
                    .orElse(targets);
        }
        double[] logs = own.map(
                targets,
                (target, error) ->
                        StrictMath.log(new FactorSearch(survey.with(error), goal).netFactor(target, factor * fixed)));
        Arrays.setAll(logs, r -> StrictMath.exp(logs[r] + own.logScale(r)) / fixed);
        return Resamples.band(logs);
    }

    private Survey full() {
        return Objects.requireNonNull(model.surveys().get(Grouting.FULL));
    }

    /** His methods compare the two groutings' errors under one equation, so they need both, and no other true model. */
    private Optional<DillonCalibration> dillon() {
        if (survey.grouting() != Grouting.PARTIAL
                || formulation.study().trueModel().isPresent()) {
            return Optional.empty();
        }
        Distribution partial = formulation.distribution(
                formulation.error(survey.model(), Grouting.PARTIAL).variable());
        try {
            Distribution full = formulation.distribution(
                    formulation.error(survey.model(), Grouting.FULL).variable());
            double phi = goal.target() instanceof Goal.MatchFull match ? match.phi() : DILLON_PHI;
            return Optional.of(new DillonCalibration(
                    full.mean(), full.sd() / full.mean(), partial.mean(), partial.sd() / partial.mean(), phi, 1));
        } catch (InputException noScatterOrNoFullTests) {
            return Optional.empty();
        }
    }
}
