package org.betawall.column;

import static org.betawall.column.Kernels.BLOCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betawall.formula.ColumnFunction;

/**
 * The columns in which one thread runs a {@link Program} in single precision, which doubles the lanes of a vector. A step
 * with no such loop has its arguments widened and its result rounded. A run allocates nothing.
 */
public final class SingleWorkspace {
    private final Kernels kernels;
    private final int inputs;
    private final float[][] columns;
    private final List<double[]> wide = new ArrayList<>();
    private final Bound[] steps;

    SingleWorkspace(List<Step> steps, int inputs, int columns, Kernels kernels) {
        this.kernels = kernels;
        this.inputs = inputs;
        this.columns = new float[columns][];
        for (int c = inputs; c < columns; c++) {
            this.columns[c] = new float[BLOCK];
        }
        this.steps = steps.stream().map(this::bind).toArray(Bound[]::new);
    }

    /**
     * Runs a whole block, and hands each output to the sink as soon as it is ready.
     *
     * @param block a column of {@link Kernels#BLOCK} values for each input; they are only read
     */
    public void run(float[][] block, Sink sink) {
        System.arraycopy(block, 0, columns, 0, inputs);
        for (Bound step : steps) {
            step.run(sink);
        }
    }

    private Bound bind(Step step) {
        float[][] at = columns;
        if (step instanceof Step.Emit emit) {
            return sink -> sink.accept(emit.output(), at[emit.column()]);
        }
        if (step instanceof Step.Call call) {
            return inDouble(call.function(), call.out(), call.arguments());
        }
        Step.Loop loop = (Step.Loop) step;
        if (SingleArithmetic.of(loop.kind()) == null) {
            Kernel kernel = kernels.of(loop.kind());
            int[] arguments = Arrays.copyOf(new int[] {loop.a(), loop.b(), loop.c()}, loop.reads());
            int last = arguments.length - 1;
            return inDouble(
                    (out, in, count) ->
                            kernel.run(out, in[0], in[Math.min(1, last)], in[last], loop.p(), loop.q(), count),
                    loop.out(),
                    arguments);
        }
        float p = (float) loop.p();
        float q = (float) loop.q();
        return sink -> kernels.single(loop.kind(), at[loop.out()], at[loop.a()], at[loop.b()], at[loop.c()], p, q);
    }

    private Bound inDouble(ColumnFunction function, int out, int[] arguments) {
        while (wide.size() <= arguments.length) {
            wide.add(new double[BLOCK]);
        }
        double[][] widened = wide.subList(0, arguments.length).toArray(double[][]::new);
        double[] result = wide.get(arguments.length);
        return sink -> {
            for (int k = 0; k < arguments.length; k++) {
                kernels.widen(columns[arguments[k]], 1, 0, widened[k]);
            }
            function.apply(result, widened, BLOCK);
            narrow(result, columns[out]);
        };
    }

    private static void narrow(double[] values, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] = (float) values[i];
        }
    }

    /** Receives finished columns. It must not change them, and they are good only during the call. */
    @FunctionalInterface
    public interface Sink {
        void accept(int output, float[] column);
    }

    private interface Bound {
        void run(Sink sink);
    }
}
