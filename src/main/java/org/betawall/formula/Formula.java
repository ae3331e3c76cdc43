package org.betawall.formula;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
    /** The name of a statement that has none. */
    public static final String RESULT = "result";

    public static final int LONGEST_TEXT = 200_000;
    public static final int DEEPEST_NESTING = 200;

    static final String PI = "pi";

    private final Map<String, Definition> definitions;
    private final List<Definition> ordered;

    private Formula(Map<String, Definition> definitions) {
        this.definitions = definitions;
        this.ordered = Dependencies.order(definitions, definitions.keySet());
    }

    /** Reads a formula, or refuses a syntax error, a name defined twice or a circular definition. */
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

    /** This formula with the other's definitions added. They replace any of the same name, wherever it is read. */
    public Formula with(Formula changes) {
        Map<String, Definition> merged = new LinkedHashMap<>(definitions);
        merged.putAll(changes.definitions);
        return new Formula(merged);
    }

    /** Every definition, each after those that it reads. */
    public List<Definition> definitions() {
        return ordered;
    }

    /** The definitions of these names and all that they read, each after those that it reads. */
    public List<Definition> definitionsFor(Collection<String> names) {
        return Dependencies.order(definitions, names);
    }

    public Optional<Definition> definition(String name) {
        return Optional.ofNullable(definitions.get(name));
    }

    /** Refuses the first name that is neither defined here nor one of {@code inputs}. */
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

    /** Refuses a definition of any of these names. */
    public void requireUndefined(Collection<String> inputs) {
        for (String name : inputs) {
            Definition definition = definitions.get(name);
            if (definition != null) {
                throw new FormulaException(definition.start(), name + " is an input; define another name");
            }
        }
    }

    /**
     * Gives the formula its inputs. A name that is not defined here is asked of {@code inputs}, when it is first needed.
     *
     * @return the node for any name; only what is asked for is built
     */
    public Function<String, Node> bind(Graph graph, Function<String, Node> inputs) {
        return new Scope(definitions, graph, inputs, new HashMap<>())::node;
    }
}
