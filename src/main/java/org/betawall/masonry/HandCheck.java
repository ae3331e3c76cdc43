package org.betawall.masonry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.betawall.formula.Definition;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.input.Numbers;

/** An equation worked through for one wall, term by term. */
final class HandCheck {
    private final Equation equation;
    private final Wall wall;
    private final Function<String, Node> scope;

    HandCheck(Equation equation, Wall wall) {
        Graph graph = new Graph();
        this.equation = equation;
        this.wall = wall;
        this.scope = equation.bind(graph, symbol -> graph.constant(symbol.value(wall)));
    }

    /** The wall's values and the definitions that lead to these names. */
    List<Term> terms(List<String> names) {
        Set<String> read = equation.reach(names);
        List<Term> terms = new ArrayList<>();
        Symbol.ALL.stream().filter(symbol -> read.contains(symbol.name())).forEach(s -> terms.add(s.term(wall)));
        Solver solver = equation.solver();
        for (Definition definition : equation.formula().definitionsFor(names)) {
            if (solver != null && definition.names().contains(Solver.RESULT)) {
                terms.addAll(solver.working(
                        solver.arguments().stream().mapToDouble(this::value).toArray()));
            }
            String name = definition.name();
            terms.add(new Term(name, definition.text(), value(name), definition.unit(), definition.comment()));
        }
        return List.copyOf(terms);
    }

    /** Follows a value that is NaN or infinite back to the definition where that began. */
    String whyNotFinite(String name) {
        Definition cause = equation.formula().definition(name).orElseThrow();
        for (Optional<Definition> next = culprit(cause); next.isPresent(); next = culprit(cause)) {
            cause = next.get();
        }
        String values = cause.names().stream()
                .map(read -> read + " = " + Numbers.plain(value(read)))
                .collect(Collectors.joining(", "));
        return cause.name() + " = " + cause.text() + " is "
                + (Double.isNaN(value(cause.name())) ? "undefined" : "infinite")
                + (values.isEmpty() ? "" : " where " + values)
                + "; expected a finite number. Guard it with if(...) or max(...)";
    }

    /**
     * The first definition that this one reads and that is not finite. An absent cap is infinite by design, and is
     * passed over.
     */
    private Optional<Definition> culprit(Definition definition) {
        return definition.names().stream()
                .filter(read -> !Double.isFinite(value(read)))
                .flatMap(read -> equation.formula().definition(read).stream())
                .filter(read -> !read.name().equals("none") && !read.text().equals("none"))
                .findFirst();
    }

    private double value(String name) {
        return scope.apply(name).value();
    }
}
