package org.betawall.study.curves;

import java.util.Arrays;

/** Interpolation of a smooth function over the range of some values, from a few nodes. */
record Chebyshev(double[] nodes) {
    private static final int NODES = 6;

    static Chebyshev over(double[] values) {
        double least = Arrays.stream(values).min().orElseThrow();
        double most = Arrays.stream(values).max().orElseThrow();
        double[] nodes = new double[most - least < 1e-9 ? 1 : NODES];
        Arrays.setAll(
                nodes,
                i -> (least + most) / 2 + (most - least) / 2 * StrictMath.cos(Math.PI * (i + 0.5) / nodes.length));
        return new Chebyshev(nodes);
    }

    /** For each value, what the function at each node is to be multiplied by. */
    double[][] weights(double[] values) {
        double[][] weights = new double[values.length][nodes.length];
        for (int v = 0; v < values.length; v++) {
            for (int i = 0; i < nodes.length; i++) {
                double weight = 1;
                for (int j = 0; j < nodes.length; j++) {
                    weight *= j == i ? 1 : (values[v] - nodes[j]) / (nodes[i] - nodes[j]);
                }
                weights[v][i] = weight;
            }
        }
        return weights;
    }
}
