package org.betawall.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.betawall.formula.Node;

/** Named random values, independent but for the correlations given, which the Nataf transform imposes. Immutable. */
public final class RandomVector {
    private final List<String> names;
    private final List<Distribution> marginals;

    /** The rows of the lower Cholesky factor of the scores' correlation; empty for a variable tied to no other. */
    private final List<double[]> mixing;

    private RandomVector(List<String> names, List<Distribution> marginals, List<double[]> mixing) {
        this.names = List.copyOf(names);
        this.marginals = List.copyOf(marginals);
        this.mixing = List.copyOf(mixing);
    }

    /**
     * Returns independent variables, in the order of the map.
     *
     * @throws org.betawall.input.InputException if a variable's bounds leave none of its distribution
     */
    public static RandomVector of(Map<String, ? extends Variable> variables) {
        return of(variables, List.of());
    }

    /**
     * Returns variables with these correlations, in the order of the map. A correlation with a constant is ignored.
     *
     * @throws org.betawall.input.InputException if a correlation names an unknown variable, is given twice, involves an
     *     unbounded ratio of normals, or cannot exist with these distributions or beside the others; or if a variable's
     *     bounds leave none of its distribution
     */
    public static RandomVector of(Map<String, ? extends Variable> variables, List<Correlation> correlations) {
        List<String> names = List.copyOf(variables.keySet());
        List<Distribution> marginals =
                variables.values().stream().map(Variable::distribution).toList();
        return new RandomVector(names, marginals, Nataf.mixing(names, marginals, correlations));
    }

    /** Returns these variables and one more, which comes last and is independent of them. */
    public RandomVector and(String name, Distribution distribution) {
        return new RandomVector(append(names, name), append(marginals, distribution), append(mixing, new double[0]));
    }

    /** Returns the count of variables, constants included. */
    public int size() {
        return names.size();
    }

    /** Returns the variables' names, in their order. */
    public List<String> names() {
        return names;
    }

    /** Returns each variable's own distribution, in the order of {@link #names}. */
    public List<Distribution> marginals() {
        return marginals;
    }

    /** Returns whether any two variables are correlated. */
    public boolean isCorrelated() {
        return mixing.stream().anyMatch(row -> row.length > 0);
    }

    /**
     * Builds the variables in a graph, from a point of standard space.
     *
     * @param independent a node of independent standard normal values for each variable
     * @return a node for each variable, in its own units
     */
    public List<Node> fromNormals(List<Node> independent) {
        List<Node> values = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            values.add(marginals.get(i).fromNormal(score(i, independent)));
        }
        return values;
    }

    /**
     * Works out the variables at one point of standard space.
     *
     * @param independent an independent standard normal value for each variable
     * @return the value of each variable, in its own units
     */
    public double[] fromNormals(double[] independent) {
        double[] values = new double[size()];
        Arrays.setAll(values, i -> {
            double[] row = mixing.get(i);
            double score = row.length == 0 ? independent[i] : 0;
            for (int j = 0; j < row.length; j++) {
                score += row[j] * independent[j];
            }
            return marginals.get(i).fromNormal(score);
        });
        return values;
    }

    /** Returns a node for each variable on new draws, each drawn in the fastest way that keeps the correlations. */
    public List<Node> sample(Draws draws) {
        List<Node> independent = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            boolean tied = mixing.get(i).length > 0;
            independent.add(tied ? draws.normal() : draws.graph().constant(0));
            values.add(
                    tied
                            ? marginals.get(i).fromNormal(score(i, independent))
                            : marginals.get(i).sample(draws));
        }
        return values;
    }

    private Node score(int variable, List<Node> independent) {
        double[] row = mixing.get(variable);
        Node score = independent.get(variable).times(row.length == 0 ? 1 : row[variable]);
        for (int j = 0; j < row.length - 1; j++) {
            score = score.plus(independent.get(j).times(row[j]));
        }
        return score;
    }

    private static <T> List<T> append(List<T> list, T element) {
        List<T> longer = new ArrayList<>(list);
        longer.add(element);
        return longer;
    }
}
