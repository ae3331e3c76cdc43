package org.betawall.io.studyfile;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.betawall.formula.Evaluator;
import org.betawall.formula.Formula;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.betawall.io.WallInput;
import org.betawall.io.toml.Keys;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.Value;
import org.betawall.masonry.Unit;
import org.betawall.study.WallStudy.LeftOut;
import org.betawall.study.WeightedWall;

/**
 * One {@code [[design_space]]}: every combination of the {@link Choices} given for wall keys. A number may instead be a
 * formula of the other keys, and of further names under {@code let}.
 */
final class DesignSpace {
    private static final String WHERE = "where";
    private static final List<String> OWN_KEYS = List.of("id", "weight", "let", WHERE);

    private final Section table;
    private final List<Axis> axes = new ArrayList<>();
    private final Map<Value, Evaluator> derived = new LinkedHashMap<>();
    private final Optional<Evaluator> filter;

    DesignSpace(Section table) {
        this.table = table.allow(Keys.join(OWN_KEYS, WallInput.keys()));
        List<Value> lets = table.section("let").map(Section::values).orElse(List.of());
        List<Value> formulas = new ArrayList<>();
        for (Value value : table.without(OWN_KEYS).values()) {
            add(value, true, formulas);
        }
        for (Value value : lets) {
            if (WallInput.keys().contains(value.key())
                    || OWN_KEYS.contains(value.key())
                    || !value.key().matches("[A-Za-z_]\\w*")) {
                throw value.fault("\"" + value.key()
                        + "\" cannot be a name here; expected letters, digits and _, and no wall key");
            }
            add(value, false, formulas);
        }
        table.find(WHERE).ifPresent(formulas::add);
        Function<String, Node> nodes = bind(formulas);
        formulas.stream()
                .filter(value -> WallInput.takesNumber(value.key()))
                .forEach(value -> derived.put(value, Evaluator.of(nodes.apply(value.key()))));
        this.filter = table.find(WHERE).map(value -> Evaluator.of(nodes.apply(value.key())));
    }

    /** The count of cases, before any is left out. */
    BigInteger size() {
        return axes.stream()
                .map(axis -> BigInteger.valueOf(axis.choices().size()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** Adds the walls that can exist, numbered as cases so that an id stays the same whatever is left out. */
    void expand(String defaultPrefix, List<WeightedWall> walls, List<LeftOut> leftOut) {
        String prefix = table.find("id").map(Value::name).orElse(defaultPrefix);
        double weight = table.check(() -> Require.positive("weight", table.number("weight", 1)));
        int size = size().intValueExact();
        int before = walls.size();
        Map<String, LeftOut> faults = new LinkedHashMap<>();
        List<ValueException> first = new ArrayList<>();
        for (int index = 0; index < size; index++) {
            String number = Integer.toString(index + 1);
            String id = prefix + "-" + "0".repeat(Integer.toString(size).length() - number.length()) + number;
            try {
                wall(id, index, weight)
                        .ifPresentOrElse(
                                walls::add, () -> count(faults, WHERE, "of " + prefix + ", by its where condition"));
            } catch (ValueException impossible) {
                if (first.isEmpty()) {
                    first.add(impossible);
                }
                count(
                        faults,
                        impossible.key(),
                        "of " + prefix + ", that cannot exist (" + id + ": " + impossible.getMessage() + ")");
            }
        }
        if (walls.size() == before) {
            table.check(() -> {
                throw first.isEmpty()
                        ? new ValueException(WHERE, "where holds for none of the " + size + " cases")
                        : first.get(0);
            });
        }
        leftOut.addAll(faults.values());
    }

    private Optional<WeightedWall> wall(String id, int index, double baseWeight) {
        double[] numbers = new double[axes.size()];
        Value[] chosen = new Value[axes.size()];
        double weight = baseWeight;
        int rest = index;
        for (int a = axes.size() - 1; a >= 0; a--) {
            Choices choices = axes.get(a).choices();
            chosen[a] = choices.values().get(rest % choices.size());
            numbers[a] = chosen[a].isNumber() ? chosen[a].number() : Double.NaN;
            weight *= choices.weights().get(rest % choices.size());
            rest /= choices.size();
        }
        if (filter.isPresent() && !(Math.abs(filter.get().value(numbers)) > 0)) {
            return Optional.empty();
        }
        WallInput input = new WallInput(id);
        for (int a = 0; a < axes.size(); a++) {
            if (axes.get(a).isWallKey()) {
                WallsReader.give(input, chosen[a]);
            }
        }
        derived.forEach((value, formula) -> input.number(value.key(), formula.value(numbers)));
        return Optional.of(new WeightedWall(input.build(), weight));
    }

    private void add(Value value, boolean isWallKey, List<Value> formulas) {
        boolean numeric = !isWallKey || WallInput.takesNumber(value.key());
        if (numeric && value.isText()) {
            formulas.add(value);
            return;
        }
        Choices choices = Choices.of(value);
        for (Value choice : choices.values()) {
            // A misspelt word or a number in the wrong unit is refused here, so that it is not counted as a wall left
            // out.
            choice.check(() -> isWallKey ? WallsReader.give(new WallInput(""), choice) : choice.number());
        }
        axes.add(new Axis(value.key(), isWallKey, numeric, choices));
    }

    private Function<String, Node> bind(List<Value> formulas) {
        List<String> inputs =
                axes.stream().map(axis -> axis.numeric() ? axis.name() : "").toList();
        List<String> known =
                new ArrayList<>(inputs.stream().filter(name -> !name.isEmpty()).toList());
        formulas.forEach(value -> known.add(value.key()));
        Formula all = inOtherUnits(known);
        all.definitions().forEach(definition -> known.add(definition.name()));
        for (Value value : formulas) {
            Formula earlier = all;
            all = value.check(() -> {
                Formula alone = Formula.parse(value.text());
                alone.requireNames(known);
                if (alone.definitions().size() != 1
                        || alone.definition(Formula.RESULT).isEmpty()) {
                    throw value.expected("one expression");
                }
                return earlier.with(Formula.parse(value.key() + " = " + value.text()));
            });
        }
        Graph graph = new Graph();
        return all.bind(graph, name -> graph.input(inputs.indexOf(name)));
    }

    /** Lets a formula read a field in any unit, whichever one it is given in. */
    private static Formula inOtherUnits(List<String> names) {
        Map<String, String> definitions = new LinkedHashMap<>();
        for (String name : names) {
            WallInput.field(name)
                    .ifPresent(given -> Arrays.stream(Unit.values())
                            .filter(unit -> unit.quantity() == given.unit().quantity())
                            .forEach(unit -> definitions.put(
                                    unit.key(given.field().stem()),
                                    name + " * " + new BigDecimal(given.unit().to(unit, 1)))));
        }
        names.forEach(definitions::remove);
        return Formula.parse(definitions.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining("\n")));
    }

    private static void count(Map<String, LeftOut> faults, String kind, String reason) {
        faults.merge(
                kind, new LeftOut(reason, 1), (earlier, one) -> new LeftOut(earlier.reason(), earlier.count() + 1));
    }

    private record Axis(String name, boolean isWallKey, boolean numeric, Choices choices) {}
}
