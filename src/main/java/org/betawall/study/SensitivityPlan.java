package org.betawall.study;

import java.util.List;
import org.betawall.input.Require;

/**
 * What a {@link Sensitivity} analysis varies.
 *
 * @param biasStep each mean moves down and up by this share of itself
 * @param covStep and each coefficient of variation by this share of itself
 */
public record SensitivityPlan(double biasStep, double covStep, List<Sweep> sweeps) {
    public static final SensitivityPlan DEFAULT = new SensitivityPlan(0.05, 0.2, List.of());

    public SensitivityPlan {
        Require.between("bias_step", biasStep, 0.001, 0.9);
        Require.between("cov_step", covStep, 0.001, 1);
        sweeps = List.copyOf(sweeps);
    }

    /** Values to try for one input, such as {@code wind.cov} or {@code axial_load_kn}. */
    public record Sweep(String input, List<Double> values) {
        public Sweep {
            values = List.copyOf(values);
        }
    }
}
