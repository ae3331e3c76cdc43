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
    /** Past this, the exponential of a normal value may leave the range of single precision. */
    private static final double WIDEST_LOGNORMAL = 10;

    private final Graph graph;
    private final Map<Slot, Integer> sources;
    private final Map<Draw, Node> inputs;
    private final String name;
    private int taken;

    public Draws(Graph graph) {
        this(graph, new HashMap<>(), new LinkedHashMap<>(), "");
    }

    private Draws(Graph graph, Map<Slot, Integer> sources, Map<Draw, Node> inputs, String name) {
        this.graph = graph;
        this.sources = sources;
        this.inputs = inputs;
        this.name = name;
    }

    public Graph graph() {
        return graph;
    }

    /** A new standard normal value. */
    public Node normal() {
        return normal(0, 1);
    }

    public Node normal(double mean, double sd) {
        return next(Shape.NORMAL, sd, mean);
    }

    /** A new lognormal value of median 1, whose logarithm has that standard deviation. */
    public Node lognormal(double sigma) {
        return sigma > WIDEST_LOGNORMAL ? normal(0, sigma).exp() : next(Shape.LOGNORMAL, sigma, 0);
    }

    /** A new Gumbel value, of maxima. */
    public Node gumbel(double location, double scale) {
        return next(Shape.GUMBEL, scale, location);
    }

    /** A new value, uniform between 0 and 1 and never either. */
    public Node uniform() {
        return next(Shape.UNIFORM, 1, 0);
    }

    /** Common random numbers: each call with one name starts over on the same sources, which no other name has. */
    public Draws common(String commonName) {
        return new Draws(graph, sources, inputs, name + "/" + commonName);
    }

    /** What each input so far is to hold. */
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
