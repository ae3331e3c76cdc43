package org.betawall.column;

import org.betawall.formula.ColumnFunction;

/** One instruction of a {@link Program}. Columns are named by their place in a {@link Workspace}. */
sealed interface Step {
    record Loop(Kernel.Kind kind, int out, int a, int b, int c, double p, double q, int reads) implements Step {}

    record Call(ColumnFunction function, int out, int[] arguments) implements Step {}

    /** Hands a finished column to the caller, after which it may be reused. */
    record Emit(int output, int column) implements Step {}
}
