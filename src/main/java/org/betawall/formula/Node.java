package org.betawall.formula;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One value in a {@link Graph}. A graph holds each distinct computation once, so nodes compare by identity. */
public final class Node {
    private final Graph graph;
    private final int id;
    private final Op op;
    private final double value;
    private final List<Node> arguments;
    private final @Nullable ColumnFunction function;
    private final Range range;

    Node(
            Graph graph,
            int id,
            Op op,
            double value,
            List<Node> arguments,
            @Nullable ColumnFunction function,
            Range range) {
        this.range = range;
        this.graph = graph;
        this.id = id;
        this.op = op;
        this.value = value;
        this.arguments = arguments;
        this.function = function;
    }

    public Graph graph() {
        return graph;
    }

    /** The order of creation, from 0. A node's arguments have lower ids. */
    public int id() {
        return id;
    }

    public Op op() {
        return op;
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** The number that a constant holds, or the factor of a {@link Op#SCALE}. */
    public double value() {
        if (op != Op.CONSTANT && op != Op.SCALE) {
            throw new IllegalStateException(op + " has no fixed value");
        }
        return value;
    }

    /** Which input an {@link Op#INPUT} reads. */
    public int index() {
        return (int) value;
    }

    public List<Node> arguments() {
        return arguments;
    }

    /** What a {@link Op#CALL} calls. */
    public ColumnFunction function() {
        return Objects.requireNonNull(function, "not a call");
    }

    /** The constant in front: this node is {@code factor()} times {@link #core()}. */
    public double factor() {
        return op == Op.SCALE ? value : 1;
    }

    /** This node without the constant in front. */
    public Node core() {
        return op == Op.SCALE ? arguments.get(0) : this;
    }

    Range range() {
        return range;
    }

    public Node plus(Node other) {
        return graph.apply(Op.ADD, this, other);
    }

    public Node plus(double other) {
        return plus(graph.constant(other));
    }

    public Node minus(Node other) {
        return plus(other.times(-1));
    }

    public Node times(Node other) {
        return graph.apply(Op.MULTIPLY, this, other);
    }

    public Node times(double other) {
        return graph.scale(other, this);
    }

    public Node over(Node other) {
        return graph.apply(Op.DIVIDE, this, other);
    }

    public Node pow(double exponent) {
        return graph.apply(Op.POWER, this, graph.constant(exponent));
    }

    public Node min(Node other) {
        return graph.apply(Op.MIN, this, other);
    }

    public Node max(Node other) {
        return graph.apply(Op.MAX, this, other);
    }

    public Node max(double other) {
        return max(graph.constant(other));
    }

    /** 1 where this is less than the other, else 0. */
    public Node below(Node other) {
        return graph.apply(Op.LESS, this, other);
    }

    /** {@code then} where this is not 0, else {@code otherwise}. */
    public Node select(Node then, Node otherwise) {
        return graph.apply(Op.IF, this, then, otherwise);
    }

    public Node exp() {
        return graph.apply(Op.EXP, this);
    }

    public Node log() {
        return graph.apply(Op.LOG, this);
    }
}
