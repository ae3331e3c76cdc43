package org.betawall.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds computations, holding each distinct one once. What depends on constants alone is worked out at once, exactly as
 * written. Constant factors move to the front of products, so that {@code (2 x)(3 y)} and {@code (5 x)(7 y)} share
 * {@code x y}: this is how walls of different sizes share work. Zero times a random value is 0. Not thread-safe.
 */
public final class Graph {
    private static final int LARGEST_UNROLLED_POWER = 64;

    /** Room for the nodes of a wall's strength, so that the tables seldom grow. */
    private static final int TYPICAL_CAPACITY = 192;

    private final Map<Key, Node> known = new HashMap<>(TYPICAL_CAPACITY);
    private final List<Node> nodes = new ArrayList<>(TYPICAL_CAPACITY);

    /** Returns the node that always has this value. */
    public Node constant(double value) {
        return node(Op.CONSTANT, value, List.of(), null);
    }

    /** Returns the node that reads the input with this index, counted from 0. */
    public Node input(int index) {
        return node(Op.INPUT, index, List.of(), null);
    }

    /**
     * Returns an input whose values all lie from {@code least} to {@code most}. A min, a max or a choice that these
     * bounds decide is then left out of the graph. The bounds are ignored if the input already exists.
     */
    public Node input(int index, double least, double most) {
        Key key = new Key(Op.INPUT, index, List.of(), null);
        Node node = known.get(key);
        return node != null ? node : add(key, Range.of(least, most));
    }

    /** Returns the inputs with the indices from 0 to {@code count - 1}. */
    public List<Node> inputs(int count) {
        List<Node> inputs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            inputs.add(input(i));
        }
        return inputs;
    }

    /**
     * Returns the node that applies a Java function to these arguments, or a constant if they are all constant.
     *
     * @throws IllegalArgumentException if an argument belongs to another graph
     */
    public Node call(ColumnFunction function, List<Node> arguments) {
        if (arguments.stream().allMatch(Node::isConstant)) {
            return constant(
                    function.at(arguments.stream().mapToDouble(Node::value).toArray()));
        }
        return node(Op.CALL, 0, List.copyOf(arguments), function);
    }

    /**
     * Returns the node that applies an operation to these arguments, simplified where that is possible.
     *
     * @param op any operation but {@link Op#CONSTANT}, {@link Op#INPUT}, {@link Op#CALL} and {@link Op#SCALE}, which
     *     have methods of their own
     * @param arguments as many nodes as the operation takes, all of this graph
     */
    public Node apply(Op op, Node... arguments) {
        Node a = arguments[0];
        Node b = arguments[Math.min(1, arguments.length - 1)];
        if (arguments.length == 2 && (isSettled(op, a, b) || isSettled(op, b, a))) {
            return apply(op, settled(a), settled(b));
        }
        Node c = arguments[arguments.length - 1];
        if (a.isConstant() && b.isConstant() && c.isConstant()) {
            return constant(op.apply(a.value(), b.value(), c.value()));
        }
        return switch (op) {
            case ADD -> add(a, b);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> divide(a, b);
            case POWER -> b.isConstant() ? power(a, b.value()) : plain(op, a, b);
            case MIN -> bound(op, a, b, Double.POSITIVE_INFINITY);
            case MAX -> bound(op, a, b, Double.NEGATIVE_INFINITY);
            case SQRT -> a.factor() > 0 ? scale(Math.sqrt(a.factor()), plain(op, a.core())) : plain(op, a);
            case IF -> choose(a, b, c);
            default -> plain(op, arguments);
        };
    }

    /** Returns the outputs and all the nodes that they depend on, each after its arguments. */
    public List<Node> needed(List<Node> outputs) {
        // Many walls may share the graph, so only the nodes that are used are visited.
        BitSet used = new BitSet();
        for (Node output : outputs) {
            used.set(output.id());
        }
        for (int id = used.length() - 1; id >= 0; id = used.previousSetBit(id - 1)) {
            List<Node> arguments = nodes.get(id).arguments();
            for (int k = 0; k < arguments.size(); k++) {
                used.set(arguments.get(k).id());
            }
        }
        List<Node> needed = new ArrayList<>(used.cardinality());
        for (int id = used.nextSetBit(0); id >= 0; id = used.nextSetBit(id + 1)) {
            needed.add(nodes.get(id));
        }
        return needed;
    }

    Node scale(double factor, Node node) {
        if (node.isConstant()) {
            return constant(factor * node.value());
        }
        double product = factor * node.factor();
        if (product == 0) {
            return constant(0);
        }
        if (!Double.isFinite(product)) {
            return plain(Op.MULTIPLY, constant(factor), node);
        }
        return product == 1 ? node.core() : node(Op.SCALE, product, List.of(node.core()), null);
    }

    /**
     * Whether the bounds leave a node one value, which may now stand for it. Until it meets a random value it stays a node,
     * since a constant 0 would swallow a NaN, as in {@code (x > 9) * sqrt(x - 9)}, that a graph without bounds keeps.
     */
    private static boolean isSettled(Op op, Node node, Node other) {
        boolean swallows = node.least() == 0
                && (op == Op.MULTIPLY || op == Op.DIVIDE)
                && !other.range().isKnown();
        return !node.isConstant() && node.range().isOneValue() && !other.range().isOneValue() && !swallows;
    }

    private Node settled(Node node) {
        return node.range().isOneValue() && !node.isConstant() ? constant(node.least()) : node;
    }

    private Node add(Node a, Node b) {
        if (a.isConstant()) {
            return add(b, a);
        }
        if (b.isConstant()) {
            return b.value() == 0 ? a : plain(Op.ADD, a, b);
        }
        return a.core() == b.core() ? scale(a.factor() + b.factor(), a.core()) : unordered(Op.ADD, a, b);
    }

    private Node multiply(Node a, Node b) {
        if (a.isConstant() || b.isConstant()) {
            return a.isConstant() ? scale(a.value(), b) : scale(b.value(), a);
        }
        return scale(a.factor() * b.factor(), unordered(Op.MULTIPLY, a.core(), b.core()));
    }

    private Node divide(Node a, Node b) {
        if (b.isConstant()) {
            return scale(1 / b.value(), a);
        }
        if (a.isConstant()) {
            return scale(a.value() / b.factor(), plain(Op.DIVIDE, constant(1), b.core()));
        }
        return scale(a.factor() / b.factor(), quotient(a.core(), b.core()));
    }

    /** A factor above and below cancels if its bounds keep it from 0, as a wall's length does in An / (t L). */
    private Node quotient(Node top, Node bottom) {
        List<Node> above = top.op() == Op.MULTIPLY && top != bottom ? top.arguments() : List.of(top, constant(1));
        List<Node> below =
                bottom.op() == Op.MULTIPLY && top != bottom ? bottom.arguments() : List.of(bottom, constant(1));
        for (Node factor : above) {
            if (!factor.isConstant() && factor.range().excludesZero() && below.contains(factor)) {
                return above.get(1 - above.indexOf(factor)).over(below.get(1 - below.indexOf(factor)));
            }
        }
        return plain(Op.DIVIDE, top, bottom);
    }

    /** A fixed power becomes products, a root, or exp and log, all of which have vector kernels. */
    private Node power(Node base, double exponent) {
        if (exponent != Math.rint(exponent)) {
            if (exponent == 0.5) {
                return apply(Op.SQRT, base);
            }
            return base.factor() > 0
                    ? scale(
                            StrictMath.pow(base.factor(), exponent),
                            base.core().log().times(exponent).exp())
                    : base.log().times(exponent).exp();
        }
        if (exponent == 0 || Math.abs(exponent) > LARGEST_UNROLLED_POWER) {
            return plain(Op.POWER, base, constant(exponent));
        }
        if (exponent < 0) {
            return constant(1).over(power(base, -exponent));
        }
        if (exponent == 1) {
            return base;
        }
        Node half = power(base, Math.floor(exponent / 2));
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(base);
    }

    private Node bound(Op op, Node a, Node b, double neutral) {
        if (a.range().isBelow(b.range()) || b.range().isBelow(a.range())) {
            Node kept = a.range().isBelow(b.range()) == (op == Op.MIN) ? a : b;
            return kept.isConstant() ? plain(op, kept == a ? b : a, kept) : kept;
        }
        if (a.isConstant()) {
            return bound(op, b, a, neutral);
        }
        if (b.isConstant()) {
            return b.value() == neutral ? a : Double.isNaN(b.value()) ? b : plain(op, a, b);
        }
        return a == b ? a : unordered(op, a, b);
    }

    private Node choose(Node condition, Node then, Node otherwise) {
        if (condition.isConstant()) {
            return Double.isNaN(condition.value()) ? condition : condition.value() == 0 ? otherwise : then;
        }
        Node kept = condition.least() == 0 ? otherwise : then;
        return condition.range().isOneValue() && !kept.isConstant() ? kept : plain(Op.IF, condition, then, otherwise);
    }

    private Node unordered(Op op, Node a, Node b) {
        return a.id() <= b.id() ? plain(op, a, b) : plain(op, b, a);
    }

    private Node plain(Op op, Node... arguments) {
        return node(op, 0, List.of(arguments), null);
    }

    private Node node(Op op, double value, List<Node> arguments, @Nullable ColumnFunction function) {
        Key key = new Key(op, value, arguments, function);
        Node node = known.get(key);
        if (node != null) {
            return node;
        }
        Range first = function == null ? Range.UNKNOWN : arguments.get(0).range();
        return add(
                key,
                function != null && first.isKnown()
                        ? Range.of(function.bound(first.low(), -1), function.bound(first.high(), 1))
                        : Range.of(op, value, arguments));
    }

    private Node add(Key key, Range range) {
        for (int k = 0; k < key.arguments().size(); k++) {
            if (key.arguments().get(k).graph() != this) {
                throw new IllegalArgumentException("a node of another graph");
            }
        }
        Node node = new Node(this, nodes.size(), key.op(), key.value(), key.arguments(), key.function(), range);
        known.put(key, node);
        nodes.add(node);
        return node;
    }

    /** A sweep builds a graph for every wall, and a record's own hash and equality are slow until they are compiled. */
    private record Key(
            Op op,
            double value,
            List<Node> arguments,
            @Nullable ColumnFunction function) {
        @Override
        public int hashCode() {
            int hash = 31 * op.ordinal() + Double.hashCode(value);
            for (int k = 0; k < arguments.size(); k++) {
                hash = 8191 * hash + arguments.get(k).id();
            }
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && op == key.op
                    && Double.compare(value, key.value) == 0
                    && arguments.equals(key.arguments)
                    && Objects.equals(function, key.function);
        }
    }
}
