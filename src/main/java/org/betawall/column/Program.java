package org.betawall.column;

import java.util.List;
import org.betawall.formula.Node;

/** Nodes of a graph as a list of column operations. Immutable: each thread runs it in its own {@link Workspace}. */
public final class Program {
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
        return workspace(kernels, Kernels.BLOCK);
    }

    /** A workspace for runs of at most {@code length} samples, a multiple of 8. Its inputs need be no longer. */
    public Workspace workspace(Kernels kernels, int length) {
        return new Workspace(steps, inputs, columns, kernels, length);
    }

    public SingleWorkspace singleWorkspace(Kernels kernels) {
        return new SingleWorkspace(steps, inputs, columns, kernels);
    }

    /** The count of column operations, a measure of the cost of a sample. */
    public int length() {
        return steps.size();
    }
}
