package org.betawall.formula;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.betawall.input.InputException;
import org.betawall.input.Spelling;

/**
 * A parsed formula: named definitions, in any order, one to a line. It is data, and can reach no file and no class.
 *
 * <pre>
 * statement  = [name ["[" unit "]"] "="] comparison
 * comparison = sum [("&lt;" | "&lt;=" | "&gt;" | "&gt;=" | "==" | "!=") sum]
 * sum        = product {("+" | "-") product}
 * product    = signed {("*" | "/") signed}
 * signed     = ("-" | "+") signed | atom ["^" signed]
 * atom       = number | name | name "(" comparison {"," comparison} ")" | "(" comparison ")"
 * </pre>
 */
public final class Formula {
    /** The name that a bare expression is given, as if {@code result =} stood before it. */
    public static final String RESULT = "result";

    /** The most characters that a formula may have. */
    public static final int LONGEST_TEXT = 200_000;
    /** The most levels to which brackets, calls, signs and powers may be nested. */
    public static final int DEEPEST_NESTING = 200;

    static final String PI = "pi";

    private final Map<String, Definition> definitions;
    private final List<Definition> ordered;

    /** What each name that has been asked for depends on, since a sweep binds one formula for every wall. */
    private final Map<String, List<Definition>> orders = new ConcurrentHashMap<>();

    private Formula(Map<String, Definition> definitions) {
        this.definitions = definitions;
        this.ordered = Dependencies.order(definitions, definitions.keySet());
    }

    /**
     * Reads a formula. The names that it reads are not checked until {@link #requireNames} is called.
     *
     * @throws FormulaException for a syntax error, an unknown function, a name defined twice or a circular definition
     * @throws InputException if the text is longer than {@link #LONGEST_TEXT}
     */
    public static Formula parse(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new InputException("the formula has " + text.length() + " characters; the limit is " + LONGEST_TEXT);
        }
        Map<String, Definition> definitions = new LinkedHashMap<>();
        for (Definition definition : new Parser(text).definitions()) {
            Definition earlier = definitions.put(definition.name(), definition);
            if (earlier != null) {
                String problem = definition.name().equals(RESULT)
                        ? "found a second expression without a name; expected an operator, or name = ..."
                        : definition.name() + " is already defined on line "
                                + earlier.start().line();
                throw new FormulaException(definition.start(), problem);
            }
        }
        return new Formula(definitions);
    }

    /**
     * Returns this formula with another's definitions added. Each replaces any of the same name, wherever that is read.
     *
     * @throws FormulaException if the definitions together are circular
     */
    public Formula with(Formula changes) {
        Map<String, Definition> merged = new LinkedHashMap<>(definitions);
        merged.putAll(changes.definitions);
        return new Formula(merged);
    }

    /**
     * Returns this formula, which is written with other names and in other units, ready to join one that has its own.
     * Each definition keeps its text as written.
     *
     * @param names gives the other formula's name for one as written
     * @param sizes gives, for a name of the other formula, the size of the written unit in that formula's own
     * @param units gives the label of a definition as written
     * @hidden
     */
    public Formula translated(
            UnaryOperator<String> names, ToDoubleFunction<String> sizes, Function<Definition, String> units) {
        Translation translation = new Translation(names, sizes);
        Map<String, Definition> changed = new LinkedHashMap<>();
        definitions.forEach(
                (name, written) -> changed.put(names.apply(name), translation.apply(written, units.apply(written))));
        return new Formula(changed);
    }

    /**
     * Returns this formula with a definition repeated under another name.
     *
     * @hidden
     */
    public Formula withCopy(String name, String copy) {
        Definition original = definition(name).orElseThrow();
        return with(new Formula(Map.of(copy, original.named(copy))));
    }

    /**
     * Returns the factor by which a definition's value changes when those of the names that the formula does not define
     * change by {@code sizes}. It is NaN if there is no such factor, because a number in the formula has a unit.
     *
     * @hidden
     */
    public double size(String name, ToDoubleFunction<String> sizes) {
        Map<String, Double> known = new HashMap<>();
        Homogeneity homogeneity = new Homogeneity(read -> known.computeIfAbsent(read, sizes::applyAsDouble));
        definitionsFor(List.of(name)).forEach(one -> known.put(one.name(), homogeneity.of(one.expression())));
        return known.getOrDefault(name, Double.NaN);
    }

    /** Returns every definition, each after the definitions that it reads. */
    public List<Definition> definitions() {
        return ordered;
    }

    /**
     * Returns the definitions of these names and of all that they read, each after the definitions that it reads. A
     * name that is not defined here is passed over.
     */
    public List<Definition> definitionsFor(Collection<String> names) {
        return Dependencies.order(definitions, names);
    }

    /** Returns the definition of a name, or empty if this formula does not define it. Letter case matters. */
    public Optional<Definition> definition(String name) {
        return Optional.ofNullable(definitions.get(name));
    }

    /**
     * Checks that every name that the formula reads is defined in it, is an input, or is {@code pi}.
     *
     * @throws FormulaException at the first unknown name
     * @throws InputException if an input is named {@code pi}
     */
    public void requireNames(Collection<String> inputs) {
        if (inputs.contains(PI)) {
            throw new InputException("pi is the constant 3.14159...; expected another name for the variable");
        }
        Set<String> known = new LinkedHashSet<>(inputs);
        known.addAll(definitions.keySet());
        for (Definition definition : definitions.values()) {
            for (Token name : definition.reads()) {
                if (!known.contains(name.text()) && !name.text().equals(PI)) {
                    throw new FormulaException(name, Spelling.unknown("name", name.text(), known));
                }
            }
        }
    }

    /**
     * Checks that the formula does not define any of its inputs.
     *
     * @throws FormulaException at a definition that has the name of an input
     */
    public void requireUndefined(Collection<String> inputs) {
        for (String name : inputs) {
            Definition definition = definitions.get(name);
            if (definition != null) {
                throw new FormulaException(definition.start(), name + " is an input; define another name");
            }
        }
    }

    /**
     * Connects the formula to a graph. Nodes are built only when they are asked for.
     *
     * @param inputs gives the node for a name that the formula does not define, and is asked once for each such name
     * @return a function that gives the node for any name
     */
    public Function<String, Node> bind(Graph graph, Function<String, Node> inputs) {
        return new Scope(this::order, graph, inputs, new HashMap<>(2 * definitions.size()))::node;
    }

    private List<Definition> order(String name) {
        return definitions.containsKey(name)
                ? orders.computeIfAbsent(name, root -> Dependencies.order(definitions, List.of(root)))
                : List.of();
    }
}
