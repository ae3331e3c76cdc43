package org.betawall.io.studyfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.betawall.input.Words;
import org.betawall.io.WallInput;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.Value;
import org.betawall.masonry.Field;
import org.betawall.masonry.ShearModel;
import org.betawall.random.Variable;
import org.betawall.study.Assumption;
import org.betawall.study.GeneralStudy;
import org.betawall.study.ModelErrors;
import org.betawall.study.SensitivityPlan;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.limitstate.Reuse;
import org.betawall.study.limitstate.WallLimitState;
import org.betawall.study.sensitivity.StudyInputs;

/** Sets one of a study's inputs as a sweep does, and credits each figure that moves to the setting in place of its source. */
final class InputChange {
    /** The greatest medians that a study may state for a field's multiplier, a load's, and a model error. */
    private static final double LARGEST_OF_FIELD = 5;

    private static final double LARGEST_OF_LOAD = 10;
    private static final double LARGEST_ERROR = 100;

    private InputChange() {}

    static Study apply(Study study, Setting setting, Reuse reuse) {
        Value at = setting.value();
        boolean ofWalls = study instanceof WallStudy;
        StudyInputs inputs =
                study instanceof WallStudy walls ? StudyInputs.of(reuse.limitState(walls)) : StudyInputs.of(study);
        if (inputs.names().stream().noneMatch(setting.name()::equalsIgnoreCase)
                && !(ofWalls && WallInput.field(setting.name()).isPresent())) {
            throw at.fault(SettingNames.unknown(setting, inputs.names()));
        }
        SensitivityPlan.Sweep sweep = asSweep(setting, ofWalls);
        Study changed = at.check(
                () -> inputs.get(sweep.input()).with().apply(sweep.values().get(0)));
        if (study instanceof WallStudy walls && setting.path().get(0).equalsIgnoreCase("model_error")) {
            requireNoTrend(reuse.limitState(walls), at);
        }
        return credited(study, changed, setting);
    }

    /** The setting as a sweep of one value, which gives it a sweep's units and checks. */
    private static SensitivityPlan.Sweep asSweep(Setting setting, boolean ofWalls) {
        Value at = setting.value();
        Section empty = new Section(at.file(), at.line(), "", List.of());
        Section sweep = empty.with("input", setting.name()).with("values", at.number());
        return GoalReader.sensitivity(empty.with("sweeps", sweep), ofWalls)
                .sweeps()
                .get(0);
    }

    private static void requireNoTrend(WallLimitState limitState, Value at) {
        for (ShearModel model : limitState.study().models()) {
            if (limitState.study().wallsByGrouting().keySet().stream()
                    .anyMatch(grouting -> !limitState.trend(model, grouting).isEmpty())) {
                throw at.fault(
                        "the fitted model error follows a trend, which an error that is set would lose; expected an analysis without trends");
            }
        }
    }

    private static Study credited(Study before, Study after, Setting setting) {
        Map<String, Set<Stated>> old = stated(before);
        List<Assumption> assumptions = new ArrayList<>(after.assumptions());
        stated(after).forEach((subject, variables) -> {
            if (variables.equals(old.get(subject))) {
                return;
            }
            String source = assumptions.stream()
                    .filter(noted -> noted.subject().equals(subject))
                    .map(noted -> ", over " + noted.source())
                    .findFirst()
                    .orElse("");
            Sources sources = Sources.ofNoFile();
            Section credit = new Section("", 0, "", List.of()).with("source", "the setting " + setting.name() + source);
            for (Stated one : variables) {
                if (after instanceof WallStudy) {
                    VariableReader.multiplier(one.variable(), one.largest(), one.mayBeZero(), setting.value());
                }
                sources.note(subject, VariableText.of(one.variable()), credit);
            }
            int at = assumptions.stream().map(Assumption::subject).toList().indexOf(subject);
            assumptions.removeIf(noted -> noted.subject().equals(subject));
            assumptions.addAll(at < 0 ? assumptions.size() : at, sources.assumptions());
        });
        if (after instanceof GeneralStudy general) {
            return general.withAssumptions(assumptions);
        }
        return ((WallStudy) after).toBuilder().assumptions(assumptions).build();
    }

    /** A study's variables, by the subjects under which its assumptions list them. */
    private static Map<String, Set<Stated>> stated(Study study) {
        Map<String, Set<Stated>> stated = new LinkedHashMap<>();
        BiConsumer<String, Stated> add = (subject, one) ->
                stated.computeIfAbsent(subject, key -> new LinkedHashSet<>()).add(one);
        if (study instanceof GeneralStudy general) {
            general.variables().forEach((name, variable) -> add.accept(name, new Stated(variable, 0, true)));
            return stated;
        }
        WallStudy walls = (WallStudy) study;
        walls.variables()
                .forEach((field, variable) ->
                        add.accept(field.key(), new Stated(variable, LARGEST_OF_FIELD, field == Field.AXIAL_LOAD)));
        walls.combinations().stream()
                .flatMap(combination -> combination.loads().stream())
                .forEach(load -> add.accept(
                        load.name() + (load.companion() ? " as a companion" : ""),
                        new Stated(load.multiplier(), LARGEST_OF_LOAD, true)));
        ModelErrors errors = walls.modelErrors();
        new TreeMap<>(errors.own())
                .forEach((model, groups) -> new TreeMap<>(groups)
                        .forEach((group, error) -> add.accept(
                                "model error of " + model + ", " + Words.of(group) + " grouting",
                                new Stated(error, LARGEST_ERROR, false))));
        new TreeMap<>(errors.otherModes())
                .forEach((mode, error) ->
                        add.accept("model error of " + Words.of(mode), new Stated(error, LARGEST_ERROR, false)));
        return stated;
    }

    private record Stated(Variable variable, double largest, boolean mayBeZero) {}
}
