package org.betawall.column;

import java.util.List;

/** The columns in which one thread runs a {@link Program}. A run allocates nothing. */
public final class Workspace {
    private final Bound[] steps;
    private final int inputs;
    private final double[][] columns;
    private final Sink keep = (output, column, count) -> last = column;
    private double[] last = {};

    /** Takes its columns from {@code spare}, and adds to that any that it lacks. */
    Workspace(List<Step> steps, int inputs, int columns, Kernels kernels, List<double[]> spare) {
        this.inputs = inputs;
        this.columns = new double[columns][];
        for (int c = inputs; c < columns; c++) {
            if (spare.size() == c - inputs) {
                spare.add(new double[Kernels.BLOCK]);
            }
            this.columns[c] = spare.get(c - inputs);
        }
        this.steps = new Bound[steps.size()];
        for (int k = 0; k < steps.size(); k++) {
            this.steps[k] = bind(steps.get(k), kernels);
        }
    }

    /**
     * Runs the first {@code count} samples of a block, and hands each output to the sink as soon as it is ready.
     *
     * @param block a column of {@link Kernels#BLOCK} values for each input; they are only read
     */
    public void run(double[][] block, int count, Sink sink) {
        System.arraycopy(block, 0, columns, 0, inputs);
        for (Bound step : steps) {
            step.run(count, sink);
        }
    }

    /** Runs a program of one output, and returns its column, which is good until the next run. */
    public double[] run(double[][] block, int count) {
        run(block, count, keep);
        return last;
    }

    private Bound bind(Step step, Kernels kernels) {
        double[][] at = columns;
        if (step instanceof Step.Loop loop) {
            Kernel kernel = kernels.of(loop.kind());
            return (count, sink) -> kernel.run(
                    at[loop.out()], at[loop.a()], at[loop.b()], at[loop.c()], loop.p(), loop.q(), (count + 7) & -8);
        }
        if (step instanceof Step.Call call) {
            double[][] arguments = new double[call.arguments().length][];
            return (count, sink) -> {
                for (int k = 0; k < arguments.length; k++) {
                    arguments[k] = at[call.arguments()[k]];
                }
                call.function().apply(at[call.out()], arguments, count);
            };
        }
        Step.Emit emit = (Step.Emit) step;
        return (count, sink) -> sink.accept(emit.output(), at[emit.column()], count);
    }

    /** Receives finished columns. It must not change them, and they are good only during the call. */
    @FunctionalInterface
    public interface Sink {
        void accept(int output, double[] column, int count);
    }

    private interface Bound {
        void run(int count, Sink sink);
    }
}
