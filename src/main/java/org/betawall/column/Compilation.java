package org.betawall.column;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betawall.formula.ColumnFunction;
import org.betawall.formula.Node;
import org.betawall.formula.Op;
import org.jspecify.annotations.Nullable;

/** Gives each node a step and a column. A column is reused once its last reader has run, so the work stays in cache. */
final class Compilation {
    private final List<Node> outputs;
    private final List<Node> nodes;

    // These three are indexed by a node's id.
    private final @Nullable Plan[] plans;
    private final int[] readers;
    private final int[] columnOf;
    private final Deque<Integer> free = new ArrayDeque<>();
    private final List<Step> steps = new ArrayList<>();
    private int columns;

    Compilation(List<Node> outputs) {
        this.outputs = outputs;
        this.nodes = outputs.isEmpty() ? List.of() : outputs.get(0).graph().needed(outputs);
        int ids = nodes.isEmpty() ? 0 : nodes.get(nodes.size() - 1).id() + 1;
        this.plans = new Plan[ids];
        this.readers = new int[ids];
        this.columnOf = new int[ids];
    }

    Program program() {
        Map<Integer, List<Integer>> emitted = new HashMap<>();
        for (int k = 0; k < outputs.size(); k++) {
            emitted.computeIfAbsent(outputs.get(k).id(), id -> new ArrayList<>())
                    .add(k);
            readers[outputs.get(k).id()]++;
        }
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            if (node.op() == Op.INPUT) {
                columnOf[node.id()] = node.index();
                columns = Math.max(columns, node.index() + 1);
            } else if (readers[node.id()] > 0) {
                Plan plan = Plan.of(node);
                plans[node.id()] = plan;
                for (int k = 0; k < plan.reads().size(); k++) {
                    readers[plan.reads().get(k).id()]++;
                }
            }
        }
        for (int i = nodes.size() - 1; i >= 0; i--) {
            fuse(nodes.get(i));
        }
        int inputs = columns;
        for (Node node : nodes) {
            Plan plan = plans[node.id()];
            if (plan != null) {
                schedule(node, plan);
            }
            for (int output : emitted.getOrDefault(node.id(), List.of())) {
                steps.add(new Step.Emit(output, columnOf[node.id()]));
                release(node);
            }
        }
        return new Program(List.copyOf(steps), inputs, columns);
    }

    /** Takes over the step of an argument that nothing else reads, where one kernel does both. */
    private void fuse(Node node) {
        Plan plan = plans[node.id()];
        for (int k = 0; plan != null && k < plan.reads().size(); k++) {
            Node argument = plan.reads().get(k);
            Plan inner = plans[argument.id()];
            Plan fused = inner == null || readers[argument.id()] > 1 ? null : plan.fusedWith(k, inner);
            if (fused != null) {
                plans[node.id()] = fused;
                plans[argument.id()] = null;
                return;
            }
        }
    }

    private void schedule(Node node, Plan plan) {
        List<Node> reads = plan.reads();
        ColumnFunction function = plan.function();
        int[] in = new int[function == null ? 3 : reads.size()];
        // A kernel may write over an argument; a function is never asked to.
        if (function != null) {
            claim(node);
        }
        for (int k = 0; k < reads.size(); k++) {
            in[k] = columnOf[reads.get(k).id()];
            release(reads.get(k));
        }
        steps.add(
                function != null
                        ? new Step.Call(function, columnOf[node.id()], in)
                        : new Step.Loop(
                                plan.kind(), claim(node), in[0], in[1], in[2], plan.p(), plan.q(), reads.size()));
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
}
