package org.betawall.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.formula.Op;

/** Reads from a margin's graph the places where a failure region can hide from a search that follows the gradient. */
final class MarginBranches {
    private static final int FREE = -1;

    private final Node margin;
    private final List<Node> nodes;

    MarginBranches(Node margin) {
        this.margin = margin;
        this.nodes = margin.graph().needed(List.of(margin));
    }

    /** Returns nodes that are 0 where a {@code min}, {@code max}, {@code abs} or comparison changes sides. */
    Stream<Node> switches() {
        return nodes.stream().flatMap(node -> switch (node.op()) {
            case MIN, MAX, LESS, LESS_OR_EQUAL -> Stream.of(argument(node, 0).minus(argument(node, 1)));
            case ABS -> Stream.of(argument(node, 0));
            default -> Stream.empty();
        });
    }

    /** Returns nodes that are 0 where the margin may jump, have a pole or turn NaN. */
    Stream<Node> edges() {
        return nodes.stream()
                .flatMap(node -> switch (node.op()) {
                    case LESS, LESS_OR_EQUAL -> Stream.of(argument(node, 0).minus(argument(node, 1)));
                    case SQRT, LOG, POWER -> Stream.of(argument(node, 0).core());
                    case DIVIDE -> Stream.of(argument(node, 1));
                    default -> Stream.empty();
                })
                .filter(node -> node.op() != Op.EXP && !node.isConstant())
                .distinct();
    }

    /**
     * Returns, for each side of each {@code min}, {@code max}, {@code abs} and {@code if}, the margin as it is where
     * that side governs.
     */
    Stream<Node> sides() {
        return nodes.stream()
                .flatMap(node -> choices(node)
                        .filter(k -> node.op() == Op.ABS || argument(node, k).op() != node.op())
                        .mapToObj(k -> copy(forced(node, k))));
    }

    private static IntStream choices(Node node) {
        return switch (node.op()) {
            case MIN, MAX, ABS -> IntStream.of(0, 1);
            case IF -> IntStream.of(1, 2);
            default -> IntStream.empty();
        };
    }

    /**
     * Returns, by node id, the argument that each node must choose so that one side of one choice decides the margin. A
     * node that may choose either has {@link #FREE}.
     */
    private int[] forced(Node choice, int side) {
        int[] forced = new int[margin.id() + 1];
        Arrays.fill(forced, FREE);
        boolean[] leads = new boolean[forced.length];
        forced[choice.id()] = side;
        leads[choice.id()] = true;
        for (Node node : nodes) {
            int ways = 0;
            int way = FREE;
            for (int k = 0; k < node.arguments().size(); k++) {
                if (leads[argument(node, k).id()]) {
                    ways++;
                    way = k;
                }
            }
            leads[node.id()] |= ways > 0;
            if (ways == 1 && (node.op() == Op.MIN || node.op() == Op.MAX || (node.op() == Op.IF && way > 0))) {
                forced[node.id()] = way;
            }
        }
        return forced;
    }

    private Node copy(int[] forced) {
        boolean[] needed = new boolean[forced.length];
        needed[margin.id()] = true;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            for (int k = 0; needed[node.id()] && k < node.arguments().size(); k++) {
                needed[argument(node, k).id()] |=
                        forced[node.id()] == FREE || forced[node.id()] == k || node.op() == Op.ABS;
            }
        }
        Graph graph = new Graph();
        Node[] copies = new Node[forced.length];
        for (Node node : nodes) {
            if (needed[node.id()]) {
                copies[node.id()] =
                        forced[node.id()] == FREE ? copy(node, graph, copies) : side(node, forced[node.id()], copies);
            }
        }
        return copies[margin.id()];
    }

    /** The sides of {@code abs} are its argument and the negative of it. */
    private static Node side(Node node, int side, Node[] copies) {
        return node.op() == Op.ABS
                ? copies[argument(node, 0).id()].times(1 - 2 * side)
                : copies[argument(node, side).id()];
    }

    private static Node copy(Node node, Graph graph, Node[] copies) {
        Node[] arguments =
                node.arguments().stream().map(argument -> copies[argument.id()]).toArray(Node[]::new);
        return switch (node.op()) {
            case CONSTANT -> graph.constant(node.value());
            case INPUT -> graph.input(node.index());
            case SCALE -> arguments[0].times(node.value());
            case CALL -> graph.call(node.function(), List.of(arguments));
            default -> graph.apply(node.op(), arguments);
        };
    }

    private static Node argument(Node node, int k) {
        return node.arguments().get(k);
    }
}
