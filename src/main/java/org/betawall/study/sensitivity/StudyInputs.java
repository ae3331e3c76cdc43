package org.betawall.study.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.random.Correlation;
import org.betawall.random.Variable;
import org.betawall.study.Combination;
import org.betawall.study.FactorGrid;
import org.betawall.study.GeneralStudy;
import org.betawall.study.Goal;
import org.betawall.study.Load;
import org.betawall.study.ModelError;
import org.betawall.study.ModelErrors;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;
import org.betawall.study.limitstate.Provenance;
import org.betawall.study.limitstate.WallLimitState;

/** A study's inputs by name, each with the way to make a copy of the study in which it differs. */
final class StudyInputs {
    private final Map<String, RandomInput> random = new LinkedHashMap<>();
    private final Map<String, DoubleFunction<Study>> numbers = new LinkedHashMap<>();

    StudyInputs(Study study) {
        if (study instanceof WallStudy walls) {
            addMultipliers(walls);
            addModelErrors(walls);
            addLoads(walls);
            addFactors(walls);
            for (Field field : Field.values()) {
                numbers.put(
                        field.key(),
                        value -> walls.toBuilder()
                                .walls(walls.walls().stream()
                                        .map(wall ->
                                                new WeightedWall(wall.wall().with(field, value), wall.weight()))
                                        .toList())
                                .build());
            }
        } else {
            GeneralStudy general = (GeneralStudy) study;
            general.variables()
                    .forEach((name, variable) -> add(
                            name,
                            List.of(variable),
                            change -> general.with(
                                    replaced(general.variables(), name, change.apply(variable)),
                                    general.correlations())));
            addCorrelations(general.correlations(), others -> general.with(general.variables(), others));
        }
    }

    Map<String, RandomInput> random() {
        return random;
    }

    /** Whatever a sweep can set. */
    Map<String, DoubleFunction<Study>> numbers() {
        return numbers;
    }

    private void add(String name, List<Variable> variables, Function<UnaryOperator<Variable>, Study> change) {
        random.put(name, new RandomInput(variables, change));
        for (String what : List.of("bias", "mean", "cov", "sd")) {
            numbers.put(
                    name + "." + what, value -> change.apply(variable -> VariableChanges.set(variable, what, value)));
        }
    }

    private void addMultipliers(WallStudy study) {
        study.variables()
                .forEach((field, variable) -> add(
                        field.key(),
                        List.of(variable),
                        change -> study.toBuilder()
                                .variables(replaced(study.variables(), field, change.apply(variable)))
                                .build()));
        addCorrelations(
                study.correlations(),
                others -> study.toBuilder().correlations(others).build());
    }

    private void addCorrelations(List<Correlation> correlations, Function<List<Correlation>, Study> with) {
        for (Correlation pair : correlations) {
            numbers.put(
                    pair.first() + "." + pair.second() + ".rho",
                    rho -> with.apply(correlations.stream()
                            .map(other ->
                                    other.equals(pair) ? new Correlation(pair.first(), pair.second(), rho) : other)
                            .toList()));
        }
    }

    private void addModelErrors(WallStudy study) {
        boolean matches = study.goal().filter(Goal::isMatch).isPresent();
        WallLimitState limitState = new WallLimitState(study);
        List<ModelError> errors = matches
                ? Provenance.errors(limitState, List.of(Grouting.FULL, Grouting.PARTIAL))
                : Provenance.errors(limitState);
        addModelErrors(study, "model_error", errors);
        if (matches) {
            // A change to both cancels in the match, so each is tried alone.
            random.remove("model_error");
            addModelErrors(
                    study,
                    "model_error.full",
                    errors.stream()
                            .filter(error -> error.grouting() == Grouting.FULL)
                            .toList());
            addModelErrors(
                    study,
                    "model_error.partial",
                    errors.stream()
                            .filter(error -> error.grouting() != Grouting.FULL)
                            .toList());
        }
        for (Mode mode : study.seriesSystem() ? List.of(Mode.SLIDING, Mode.FLEXURE) : List.<Mode>of()) {
            Variable error = study.modelErrors().of(mode);
            add(
                    ModelErrors.name(mode),
                    List.of(error),
                    change -> study.toBuilder()
                            .modelErrors(study.modelErrors().with(mode, change.apply(error)))
                            .build());
        }
    }

    private void addModelErrors(WallStudy study, String name, List<ModelError> errors) {
        add(name, errors.stream().map(ModelError::variable).toList(), change -> {
            ModelErrors changed = study.modelErrors();
            for (ModelError error : errors) {
                changed = changed.with(error.model(), error.grouting(), change.apply(error.variable()));
            }
            return study.toBuilder().modelErrors(changed).build();
        });
    }

    private void addLoads(WallStudy study) {
        Map<String, List<Variable>> loads = new LinkedHashMap<>();
        study.combinations()
                .forEach(combination -> combination
                        .loads()
                        .forEach(load -> loads.computeIfAbsent(load.name(), name -> new ArrayList<>())
                                .add(load.multiplier())));
        loads.forEach((name, variables) -> {
            add(
                    name,
                    variables,
                    change -> withLoad(study, name, load -> load.withMultiplier(change.apply(load.multiplier()))));
            numbers.put(name + ".factor", value -> withLoad(study, name, load -> load.withFactor(value)));
            numbers.put(name + ".share", value -> withCombinations(study, old -> old.withShare(name, value)));
        });
        numbers.put("axial_factor", value -> withCombinations(study, old -> old.withAxialFactor(value)));
    }

    private void addFactors(WallStudy study) {
        FactorGrid grid = study.factors();
        numbers.put(
                "phi",
                value -> study.toBuilder()
                        .factors(new FactorGrid(grid.gammaG(), List.of(value), false))
                        .build());
        if (!grid.phi().isEmpty()) {
            numbers.put(
                    "gamma_g",
                    value -> study.toBuilder()
                            .factors(new FactorGrid(List.of(value), grid.phi(), false))
                            .build());
        }
        study.goal().ifPresent(goal -> {
            numbers.put(
                    "target_beta",
                    value -> study.toBuilder()
                            .goal(goal.with(new Goal.Beta(value)))
                            .build());
            numbers.put(
                    "match_full_at_phi",
                    value -> study.toBuilder()
                            .goal(goal.with(new Goal.MatchFull(value)))
                            .build());
        });
    }

    private static Study withLoad(WallStudy study, String name, UnaryOperator<Load> change) {
        return withCombinations(
                study,
                combination -> combination.withLoads(combination.loads().stream()
                        .map(load -> load.name().equals(name) ? change.apply(load) : load)
                        .toList()));
    }

    private static Study withCombinations(WallStudy study, UnaryOperator<Combination> change) {
        return study.toBuilder()
                .combinations(study.combinations().stream().map(change).toList())
                .build();
    }

    private static <K> Map<K, Variable> replaced(Map<K, Variable> variables, K key, Variable variable) {
        Map<K, Variable> copy = new LinkedHashMap<>(variables);
        copy.put(key, variable);
        return copy;
    }

    /** A random input. One name may stand for several variables, such as a load in two combinations. */
    record RandomInput(List<Variable> variables, Function<UnaryOperator<Variable>, Study> change) {}
}
