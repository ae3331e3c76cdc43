package org.betawall.column;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.betawall.formula.Node;

/** Nodes of a graph as a list of column operations. Immutable: each thread runs it in its own {@link Workspace}. */
public final class Program {
    private static final ThreadLocal<Deque<List<double[]>>> SPARE_COLUMNS = ThreadLocal.withInitial(ArrayDeque::new);

    private final List<Step> steps;
    private final int inputs;
    private final int columns;

    Program(List<Step> steps, int inputs, int columns) {
        this.steps = steps;
        this.inputs = inputs;
        this.columns = columns;
    }

    public static Program of(Node output) {
        return of(List.of(output));
    }

    public static Program of(List<Node> outputs) {
        return new Compilation(outputs).program();
    }

    public Workspace workspace(Kernels kernels) {
        return new Workspace(steps, inputs, columns, kernels, new ArrayList<>());
    }

    /** Lends a workspace for a few runs, whose columns would take longer to make than to use. None may be kept. */
    public void lendWorkspace(Kernels kernels, Consumer<Workspace> borrower) {
        Deque<List<double[]>> spare = SPARE_COLUMNS.get();
        // A thread that waits for another task may come here again, and must not get the same columns.
        List<double[]> lent = spare.isEmpty() ? new ArrayList<>() : spare.pop();
        borrower.accept(new Workspace(steps, inputs, columns, kernels, lent));
        spare.push(lent);
    }

    public SingleWorkspace singleWorkspace(Kernels kernels) {
        return new SingleWorkspace(steps, inputs, columns, kernels);
    }

    /** The count of column operations, a measure of the cost of a sample. */
    public int length() {
        return steps.size();
    }
}
