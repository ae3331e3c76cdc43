package org.betawall.study.constants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betawall.input.InputException;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.conditional.Conditional;
import org.betawall.study.Calibration;
import org.betawall.study.Goal;
import org.betawall.study.Interval;
import org.betawall.study.ModelError;
import org.betawall.study.Situation;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.ModelCurves;
import org.betawall.study.calibration.Solvable;
import org.betawall.study.curves.Bootstrap;
import org.betawall.study.curves.ReliabilityCurve;
import org.betawall.study.curves.ReliabilityCurves;
import org.betawall.study.curves.ReliabilityIndex;
import org.betawall.study.curves.Resamples;
import org.betawall.study.limitstate.Conditioning;
import org.betawall.study.limitstate.CrossCheck;
import org.betawall.study.limitstate.Design;
import org.betawall.study.limitstate.Provenance;
import org.betawall.study.limitstate.WallLimitState;

/** Solves each model of a study of walls for the constants that its goal names. One set of values serves every grouting. */
final class WallCalibrator {
    private final WallStudy study;
    private final Goal goal;
    private final Conditioning conditioning;
    private final Bootstrap bootstrap;
    private final Set<String> notes = new LinkedHashSet<>();

    WallCalibrator(WallStudy study, Goal goal) {
        Solvable.requireLoadedToDesign(study);
        this.study = study;
        this.goal = goal;
        this.conditioning =
                new Conditioning(new WallLimitState(study), (double) study.situations() * Conditional.LEAST_SAMPLES);
        this.bootstrap = new Bootstrap(conditioning, study.resamples().orElse(Calibration.DEFAULT_RESAMPLES));
    }

    ConstantCalibration run() {
        notes.add(
                "The figures come from conditional sampling. The wall with the least beta was checked by an independent method.");
        notes.add(
                "The constants change the design alone. The real strength of each wall stays as the study states it.");
        Set<Grouting> groups = new TreeSet<>();
        study.wallsByGrouting().keySet().forEach(grouting -> groups.add(grouting.group()));
        if (goal.isMatch()) {
            groups.add(Grouting.FULL);
            notes.add("The target is the beta of "
                    + (study.wallsByGrouting().containsKey(Grouting.FULL)
                            ? "the fully grouted walls"
                            : "the study's walls, fully grouted,")
                    + " at phi = " + Numbers.plain(goal.matchedPhi().orElseThrow())
                    + ", under the equation as it stands. All the study's walls are then fitted to it.");
        }
        List<Optimum> optima = new ArrayList<>();
        for (ShearModel model : study.models()) {
            try {
                optima.add(solve(model));
            } catch (InputException fault) {
                throw fault.at(model.id());
            }
        }
        List<ModelError> errors = Provenance.errors(conditioning.limitState(), List.copyOf(groups));
        notes.addAll(bootstrap.notes(errors));
        return new ConstantCalibration(
                study, goal, optima, Provenance.account(conditioning.limitState(), errors, List.copyOf(notes)));
    }

    private Optimum solve(ShearModel model) {
        WallConstants constants = new WallConstants(study, model);
        List<Unknown> unknowns = goal.constants().stream()
                .map(name -> constants.unknown(name, goal))
                .toList();
        noteHeld(model, constants.held(goal.constants()));
        Design.noteOnPhi(study, model, goal.constants()).ifPresent(notes::add);
        ModelCurves curves = ModelCurves.of(conditioning, model, goal);
        WallCases cases = new WallCases(
                study.wallsByGrouting().keySet().stream()
                        .sorted()
                        .map(grouting ->
                                Objects.requireNonNull(curves.byGrouting().get(grouting)))
                        .toList(),
                constants,
                goal.constants());
        if (cases.weights().length == 0 || Double.isNaN(curves.target())) {
            throw new InputException("the model gives the walls no strength, so there is nothing to solve for");
        }
        ConstantSearch search = new ConstantSearch(cases, unknowns, goal, curves.target());
        double[] start = Unknown.starts(unknowns);
        double[] values = search.from(start);
        double[] rounded = Rounding.of(cases, unknowns, goal, search.slopes(values));
        List<double[]> betas = List.of(cases.at(start), cases.at(values), cases.at(rounded));
        List<Optimum.Member> members = IntStream.range(0, cases.weights().length)
                .mapToObj(i -> {
                    Situation situation = cases.situation(i);
                    return new Optimum.Member(
                            situation.wall().id(),
                            Words.of(situation.wall().grouting()),
                            cases.combination(i),
                            situation.weight(),
                            betas.stream().map(stage -> stage[i]).toList(),
                            Design.of(situation, study.seriesSystem()).warnings(study));
                })
                .toList();
        List<String> warnings = new ArrayList<>();
        betas.forEach(stage -> ReliabilityIndex.warningOnClamped(stage)
                .forEach(text -> warnings.add(Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".")));
        long weak = cases.groupings().stream()
                .mapToLong(ReliabilityCurves::withoutStrength)
                .sum();
        if (weak > 0) {
            warnings.add(Numbers.grouped(weak)
                    + " cases are left out, since the model as it stands gives their walls no strength.");
        }
        crossCheck(cases, values).ifPresent(warnings::add);
        return new Optimum(
                        model.id(),
                        curves.target(),
                        Optimum.constants(unknowns, values, rounded, search.errors(values, cases.samplingErrors())),
                        members,
                        bands(cases, rounded),
                        warnings.stream().distinct().toList())
                .judged(goal, search.slopes(values));
    }

    private void noteHeld(ShearModel model, Map<String, Double> held) {
        String proposed = held.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numbers.plain(entry.getValue()))
                .collect(Collectors.joining(" and "));
        notes.add(
                held.isEmpty()
                        ? "Every constant of " + model.id() + " that is not solved for keeps the equation's own value."
                        : model.id() + " keeps the study's first proposed " + proposed
                                + ". Its other constants keep the equation's own values.");
    }

    /** The band from the wall tests on the mean β of each grouting. */
    private Map<String, Interval> bands(WallCases cases, double[] values) {
        Map<String, Interval> bands = new LinkedHashMap<>();
        for (int g = 0; g < cases.groupings().size(); g++) {
            ReliabilityCurves curves = cases.groupings().get(g);
            double[] logDemands = Arrays.stream(cases.demandsKn(g, values))
                    .map(StrictMath::log)
                    .toArray();
            Optional.of(curves)
                    .filter(own -> !own.designs().isEmpty())
                    .flatMap(bootstrap::of)
                    .ifPresent(resampled -> bands.put(
                            Words.of(curves.grouting()),
                            Resamples.band(IntStream.range(0, resampled.count())
                                    .mapToDouble(r -> curves.spread(resampled.betas(r, logDemands, 0))
                                            .mean())
                                    .toArray())));
            bootstrap
                    .obstacle(curves.model(), curves.grouting())
                    .ifPresent(reason -> notes.add("There is no band from the tests where " + reason + "."));
        }
        return bands;
    }

    /** A warning if an independent method disagrees on the wall with the least β. */
    private Optional<String> crossCheck(WallCases cases, double[] values) {
        record Loaded(ReliabilityCurve curve, double demandKn, double beta) {}
        List<Loaded> all = new ArrayList<>();
        for (int g = 0; g < cases.groupings().size(); g++) {
            ReliabilityCurves curves = cases.groupings().get(g);
            double[] demands = cases.demandsKn(g, values);
            double[] betas = curves.betas(demands);
            IntStream.range(0, betas.length)
                    .forEach(d -> all.add(new Loaded(curves.designs().get(d), demands[d], betas[d])));
        }
        Loaded least = Collections.min(all, Comparator.comparingDouble(Loaded::beta));
        Estimate second = CrossCheck.of(conditioning.limitState(), least.curve().design(), least.demandKn());
        if (Math.abs(second.beta() - least.beta())
                <= 2 * StrictMath.hypot(second.betaHalfWidth(), least.curve().samplingError())) {
            return Optional.empty();
        }
        return Optional.of("An independent method does not confirm the beta of " + Numbers.fixed(least.beta(), 2)
                + " of wall " + least.curve().design().situation().wall().id()
                + (Double.isFinite(second.beta()) ? ": it gives " + Numbers.fixed(second.beta(), 2) : "") + ".");
    }
}
