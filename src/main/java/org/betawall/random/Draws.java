package org.betawall.random;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.random.Draw.Shape;

/** Hands out a graph's inputs as independent random values, and keeps the list for the {@link Stream} that fills them. */
public final class Draws {
    /** With a wider logarithm than this, a lognormal value may leave the range of single precision. */
    private static final double WIDEST_LOGNORMAL = 10;

    private final Graph graph;
    private final Map<Slot, Integer> sources;
    private final Map<Draw, Node> inputs;
    private final String name;
    private int taken;

    /**
     * Starts with no draws.
     *
     * @param graph a graph that has no inputs yet, since each draw becomes its next input
     */
    public Draws(Graph graph) {
        this(graph, new HashMap<>(), new LinkedHashMap<>(), "");
    }

    private Draws(Graph graph, Map<Slot, Integer> sources, Map<Draw, Node> inputs, String name) {
        this.graph = graph;
        this.sources = sources;
        this.inputs = inputs;
        this.name = name;
    }

    /** Returns the graph whose inputs the draws are. */
    public Graph graph() {
        return graph;
    }

    /** Returns a new standard normal value. */
    public Node normal() {
        return normal(0, 1);
    }

    /** Returns a new normal value with this mean and standard deviation. */
    public Node normal(double mean, double sd) {
        return next(Shape.NORMAL, sd, mean);
    }

    /** Returns a new lognormal value of median 1, whose logarithm has the standard deviation {@code sigma}. */
    public Node lognormal(double sigma) {
        return sigma > WIDEST_LOGNORMAL ? normal(0, sigma).exp() : next(Shape.LOGNORMAL, sigma, 0);
    }

    /** Returns a new value of the Gumbel distribution of maxima, F(x) = exp(−exp(−(x − location) / scale)). */
    public Node gumbel(double location, double scale) {
        return next(Shape.GUMBEL, scale, location);
    }

    /** Returns a new value that is uniform between 0 and 1, and is never either of them. */
    public Node uniform() {
        return next(Shape.UNIFORM, 1, 0);
    }

    /**
     * Returns draws for common random numbers. Each call with the same name starts over on the same random values,
     * which no other name shares, so that two designs can be compared under the same loads.
     */
    public Draws common(String commonName) {
        return new Draws(graph, sources, inputs, name + "/" + commonName);
    }

    /** Returns the draw for each input made so far, by the input's index, for the constructor of a {@link Stream}. */
    public List<Draw> list() {
        return List.copyOf(inputs.keySet());
    }

    private Node next(Shape shape, double scale, double shift) {
        int source = sources.computeIfAbsent(new Slot(name, taken++, shape.base()), slot -> sources.size());
        return inputs.computeIfAbsent(
                new Draw(source, shape, scale, shift), draw -> graph.input(inputs.size(), draw.end(-1), draw.end(1)));
    }

    private record Slot(String name, int index, Shape base) {}
}
