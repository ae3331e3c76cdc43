package org.betawall.column;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betawall.column.Kernel.Kind;
import org.betawall.formula.ColumnFunction;
import org.betawall.formula.Node;
import org.betawall.formula.Op;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a kernel for each node and a column for each result. Kernels take constant factors and terms as numbers, so
 * those cost no pass of their own, and a column is reused once its last reader has run, so the work stays in cache.
 */
final class Compilation {
    private final List<Node> outputs;
    private final List<Node> nodes;
    private final Map<Node, Plan> plans = new HashMap<>();
    private final int[] readers;
    private final int[] columnOf;
    private final Deque<Integer> free = new ArrayDeque<>();
    private final List<Step> steps = new ArrayList<>();
    private int columns;

    Compilation(List<Node> outputs) {
        this.outputs = outputs;
        this.nodes = outputs.isEmpty() ? List.of() : outputs.get(0).graph().needed(outputs);
        int ids = nodes.isEmpty() ? 0 : nodes.get(nodes.size() - 1).id() + 1;
        this.readers = new int[ids];
        this.columnOf = new int[ids];
    }

    Program program() {
        Map<Node, List<Integer>> emitted = new HashMap<>();
        for (int k = 0; k < outputs.size(); k++) {
            emitted.computeIfAbsent(outputs.get(k), node -> new ArrayList<>()).add(k);
            readers[outputs.get(k).id()]++;
        }
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            if (node.op() == Op.INPUT) {
                columnOf[node.id()] = node.index();
                columns = Math.max(columns, node.index() + 1);
            } else if (readers[node.id()] > 0) {
                Plan plan = plan(node);
                plans.put(node, plan);
                plan.reads().forEach(read -> readers[read.id()]++);
            }
        }
        int inputs = columns;
        for (Node node : nodes) {
            Plan plan = plans.get(node);
            if (plan != null) {
                schedule(node, plan);
            }
            for (int output : emitted.getOrDefault(node, List.of())) {
                steps.add(new Step.Emit(output, columnOf[node.id()]));
                release(node);
            }
        }
        return new Program(List.copyOf(steps), inputs, columns);
    }

    private void schedule(Node node, Plan plan) {
        int[] in = new int[plan.reads().size()];
        Arrays.setAll(in, k -> columnOf[plan.reads().get(k).id()]);
        ColumnFunction function = plan.function();
        if (function != null) {
            // A kernel may write over an argument; a function is never asked to.
            steps.add(new Step.Call(function, claim(node), in));
            plan.reads().forEach(this::release);
        } else {
            plan.reads().forEach(this::release);
            int[] abc = Arrays.copyOf(in, 3);
            steps.add(new Step.Loop(plan.kind(), claim(node), abc[0], abc[1], abc[2], plan.p(), plan.q()));
        }
    }

    private int claim(Node node) {
        columnOf[node.id()] = free.isEmpty() ? columns++ : free.pop();
        return columnOf[node.id()];
    }

    private void release(Node node) {
        if (--readers[node.id()] == 0 && node.op() != Op.INPUT) {
            free.push(columnOf[node.id()]);
        }
    }

    private static Plan plan(Node node) {
        List<Node> arguments = node.arguments();
        return switch (node.op()) {
            case CONSTANT -> loop(Kind.FILL, arguments, node.value(), 0);
            case SCALE -> loop(Kind.AFFINE, arguments, node.value(), -0.0);
            case ADD -> scaled(arguments, Kind.SUM, Kind.AFFINE);
            case MIN -> scaled(arguments, Kind.MIN, Kind.AT_MOST);
            case MAX -> scaled(arguments, Kind.MAX, Kind.AT_LEAST);
            case EXP -> scaled(arguments.get(0), Kind.EXP, 0);
            case LOG -> scaled(arguments.get(0), Kind.LOG, 0);
            case MULTIPLY -> loop(Kind.PRODUCT, arguments, 0, 0);
            case DIVIDE -> loop(Kind.QUOTIENT, arguments, 0, 0);
            case LESS, LESS_OR_EQUAL, IF, SQRT, ABS ->
                loop(Kind.valueOf(node.op().name()), arguments, 0, 0);
            case POWER, EQUAL, SIN, COS, TAN -> call(pointwise(node.op()), arguments);
            case CALL -> call(node.function(), arguments);
            case INPUT -> throw new IllegalArgumentException("an input needs no step");
        };
    }

    private static Plan scaled(List<Node> arguments, Kind withColumn, Kind withNumber) {
        Node a = arguments.get(0);
        Node b = arguments.get(1);
        return b.isConstant()
                ? scaled(a, withNumber, b.value())
                : loop(withColumn, List.of(a.core(), b.core()), a.factor(), b.factor());
    }

    private static Plan scaled(Node a, Kind kind, double q) {
        return loop(kind, List.of(a.core()), a.factor(), q);
    }

    /** For operations too rare in a wall's strength to earn a vector kernel. */
    private static ColumnFunction pointwise(Op op) {
        return (out, arguments, count) -> {
            for (int i = 0; i < count; i++) {
                out[i] = op.apply(arguments[0][i], arguments[arguments.length - 1][i], 0);
            }
        };
    }

    private static Plan loop(Kind kind, List<Node> reads, double p, double q) {
        return new Plan(kind, null, reads, p, q);
    }

    private static Plan call(ColumnFunction function, List<Node> reads) {
        return new Plan(Kind.FILL, function, reads, 0, 0);
    }

    /** The function if there is one, else the kernel. */
    private record Plan(Kind kind, @Nullable ColumnFunction function, List<Node> reads, double p, double q) {}
}
