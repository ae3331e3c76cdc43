package org.betawall.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betawall.formula.Formula;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.input.Require;
import org.betawall.random.Variable;

/**
 * One design situation of a {@link GeneralStudy}: the values that its formulas take there.
 *
 * @param id what the results call it
 * @param group the name that it shares with the cases that are summed up with it
 * @param weight how common it is beside the study's other cases
 * @param values the names that stand for numbers in this case
 * @param formulas the names that stand for formulas, of the values, the study's parameters and its variables
 * @param variables the variables whose figures follow the case. They replace the study's own
 */
public record Case(
        String id,
        String group,
        double weight,
        Map<String, Double> values,
        Formula formulas,
        Map<String, Variable> variables) {
    /** The one case of a study that lists none. */
    public static final Case ONLY = new Case("", "", 1, Map.of(), Formula.parse(""), Map.of());

    /**
     * Copies the maps, in their order.
     *
     * @throws org.betawall.input.ValueException unless the weight is above 0
     */
    public Case {
        Require.positive("weight", weight);
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
    }

    /** The names that the case gives a number or a formula. */
    public List<String> names() {
        List<String> names = new ArrayList<>(values.keySet());
        formulas.definitions().forEach(definition -> names.add(definition.name()));
        return names;
    }

    /** The number that any name stands for under these parameters. It is NaN if the name is random or unknown. */
    public ToDoubleFunction<String> numbers(Map<String, Double> parameters) {
        Graph graph = new Graph();
        Function<String, Node> nodes = formulas.bind(
                graph, name -> graph.constant(values.getOrDefault(name, parameters.getOrDefault(name, Double.NaN))));
        return name -> nodes.apply(name).value();
    }

    /** These names, and all that the case's formulas for them read. */
    public Set<String> reach(Collection<String> names) {
        Set<String> reached = new LinkedHashSet<>(names);
        formulas.definitionsFor(names).forEach(definition -> reached.addAll(definition.names()));
        return reached;
    }

    /** A copy with other variables of its own. */
    public Case with(Map<String, Variable> others) {
        return new Case(id, group, weight, values, formulas, others);
    }
}
