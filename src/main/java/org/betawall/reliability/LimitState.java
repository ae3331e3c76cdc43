package org.betawall.reliability;

import java.util.List;
import org.betawall.formula.Formula;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.formula.Op;
import org.betawall.input.InputException;
import org.betawall.random.RandomVector;

/** A reliability problem. It fails where the margin is negative; where the margin is NaN it fails and is invalid. */
public record LimitState(RandomVector variables, Margin margin) {
    /** The margin as a formula over the variables' names: one expression, after any definitions. */
    public static LimitState of(RandomVector variables, Formula formula) {
        formula.requireUndefined(variables.names());
        formula.requireNames(variables.names());
        if (formula.definition(Formula.RESULT).isEmpty()) {
            throw new InputException("the formula has no value; expected an expression such as R - S");
        }
        LimitState problem = new LimitState(
                variables,
                (graph, values) -> formula.bind(
                                graph, name -> values.get(variables.names().indexOf(name)))
                        .apply(Formula.RESULT));
        if (List.of(Op.LESS, Op.LESS_OR_EQUAL, Op.EQUAL)
                .contains(problem.inStandardSpace().op())) {
            throw new InputException(
                    "the formula is a comparison, which is 0 or 1 and never negative; expected a margin, such as R - S for R > S");
        }
        return problem;
    }

    /** The margin in a new graph whose inputs are independent standard normal values, one for each variable. */
    public Node inStandardSpace() {
        Graph graph = new Graph();
        return margin.of(graph, variables.fromNormals(graph.inputs(variables.size())));
    }

    /** Builds the margin from a node for each variable. */
    @FunctionalInterface
    public interface Margin {
        Node of(Graph graph, List<Node> values);
    }
}
