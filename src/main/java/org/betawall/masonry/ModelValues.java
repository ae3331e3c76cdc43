package org.betawall.masonry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.betawall.formula.Evaluator;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.input.InputException;

/** The strengths, terms, factors and limits of a model, compiled once for any wall. Immutable and thread-safe. */
final class ModelValues {
    static final double KN_PER_NEWTON = 1 / Unit.KN.size();

    /** The name of the nominal strength in diagonal shear as a designer works it out. */
    static final String DESIGNERS_NOMINAL = "Vn in design";

    private static final List<String> TERMS = List.of("Vm", "Vp", "Vs", "cap");

    private final String id;
    private final Equation equation;
    private final List<String> shown;

    /** The values for any wall, in a graph whose inputs are {@link Symbol#ALL}. It does not change once built. */
    private final Map<String, Node> nodes = new HashMap<>();

    private final Map<String, Evaluator> evaluators = new ConcurrentHashMap<>();

    ModelValues(String id, Equation equation, DesignEquations designed) {
        this.id = id;
        this.equation = equation;
        this.shown = shown(equation);
        Graph graph = new Graph();
        IdentityHashMap<Equation, Function<String, Node>> scopes = new IdentityHashMap<>();
        Function<Equation, Function<String, Node>> scope =
                which -> scopes.computeIfAbsent(which, key -> key.bindAnyWall(graph));
        Map<String, Equation> ofDesign = new HashMap<>();
        equation.modes().forEach(mode -> ofDesign.put(mode.design(), designed.of(mode)));
        DesignRule.FACTORS.forEach(factor -> ofDesign.put(factor, designed.of(Mode.SHEAR)));
        for (String name : shown) {
            nodes.put(name, scope.apply(ofDesign.getOrDefault(name, equation)).apply(name));
        }
        nodes.put(DESIGNERS_NOMINAL, scope.apply(designed.of(Mode.SHEAR)).apply(Mode.SHEAR.nominal()));
    }

    private static List<String> shown(Equation equation) {
        List<String> shown = new ArrayList<>(equation.solverArguments());
        Set<String> read = equation.reach(List.of(Mode.SHEAR.nominal()));
        // An iterative model states its terms as they stand at the solution.
        TERMS.stream()
                .filter(term -> read.contains(term) || (!equation.isDefault(term) && read.contains(Solver.RESULT)))
                .forEach(shown::add);
        shown.addAll(equation.outputs());
        Set<String> factors = equation.readBy(Mode.SHEAR.design());
        DesignRule.FACTORS.stream().filter(factors::contains).forEach(shown::add);
        return List.copyOf(shown);
    }

    /** The names that a caller sees the values of. */
    List<String> shown() {
        return shown;
    }

    boolean has(String name) {
        return nodes.containsKey(name);
    }

    /** The value of a name; NaN if it depends on the wall, or is not shown. */
    double constant(String name) {
        Node node = nodes.get(name);
        return node != null && node.isConstant() ? node.value() : Double.NaN;
    }

    AtWall at(Wall wall) {
        return new AtWall(wall);
    }

    /** The values for one wall. */
    final class AtWall {
        private final Wall wall;
        private final double[] point;

        private AtWall(Wall wall) {
            this.wall = wall;
            this.point = Symbol.values(wall);
        }

        /** NaN for a term that the model does not have, or that has no number. */
        double termKn(String name) {
            double newtons = has(name) ? value(name) : Double.NaN;
            return Double.isFinite(newtons) ? newtons * KN_PER_NEWTON : Double.NaN;
        }

        double strengthKn(String name) {
            return Math.max(0, finite(name)) * KN_PER_NEWTON;
        }

        double finite(String name) {
            double value = value(name);
            if (!Double.isFinite(value)) {
                throw new InputException("model " + id + " gives no number for wall " + wall.id() + ": "
                        + new HandCheck(equation, wall).whyNotFinite(name));
            }
            return value;
        }

        double value(String name) {
            return evaluators
                    .computeIfAbsent(name, key -> Evaluator.of(Objects.requireNonNull(nodes.get(key))))
                    .copy()
                    .value(point);
        }
    }
}
