package org.betawall.column;

import java.util.ArrayList;
import java.util.List;
import org.betawall.formula.Node;

/** Nodes of a graph as a list of column operations. Immutable: each thread runs it in its own {@link Workspace}. */
public final class Program {
    private static final ThreadLocal<List<double[]>> SPARE_COLUMNS = ThreadLocal.withInitial(ArrayList::new);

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

    /**
     * A workspace for a few runs, whose columns would take longer to make than to use. It borrows this thread's, and so is
     * good only until the thread borrows another.
     */
    public Workspace borrowedWorkspace(Kernels kernels) {
        return new Workspace(steps, inputs, columns, kernels, SPARE_COLUMNS.get());
    }

    public SingleWorkspace singleWorkspace(Kernels kernels) {
        return new SingleWorkspace(steps, inputs, columns, kernels);
    }

    /** The count of column operations, a measure of the cost of a sample. */
    public int length() {
        return steps.size();
    }
}
