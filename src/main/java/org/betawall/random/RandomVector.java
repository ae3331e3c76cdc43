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

    /** Independent variables, in the map's order. */
    public static RandomVector of(Map<String, ? extends Variable> variables) {
        return of(variables, List.of());
    }

    /** Variables in the map's order. Correlations that they cannot have are refused by name. */
    public static RandomVector of(Map<String, ? extends Variable> variables, List<Correlation> correlations) {
        List<String> names = List.copyOf(variables.keySet());
        List<Distribution> marginals =
                variables.values().stream().map(Variable::distribution).toList();
        return new RandomVector(names, marginals, Nataf.mixing(names, marginals, correlations));
    }

    /** These variables and one more, independent of them. */
    public RandomVector and(String name, Distribution distribution) {
        return new RandomVector(append(names, name), append(marginals, distribution), append(mixing, new double[0]));
    }

    public int size() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    public List<Distribution> marginals() {
        return marginals;
    }

    /** Whether any two variables are correlated. */
    public boolean isCorrelated() {
        return mixing.stream().anyMatch(row -> row.length > 0);
    }

    /** The variables, from an independent standard normal value for each. */
    public List<Node> fromNormals(List<Node> independent) {
        List<Node> values = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            values.add(marginals.get(i).fromNormal(score(i, independent)));
        }
        return values;
    }

    /** The variables at one point of standard space. */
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

    /** The variables on new draws, each by its fastest route. */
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
