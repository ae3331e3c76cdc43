package org.betawall.study;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.betawall.input.Require;

/**
 * What a {@link Sensitivity} analysis varies.
 *
 * @param biasStep each variable is scaled down and up by this share of itself
 * @param covStep each coefficient of variation moves down and up by this share of itself
 * @param sweeps the inputs that are also tried at stated values
 */
public record SensitivityPlan(double biasStep, double covStep, List<Sweep> sweeps) {
    /** Steps of 5% in each bias and 20% in each COV, and no sweep. */
    public static final SensitivityPlan DEFAULT = new SensitivityPlan(0.05, 0.2, List.of());

    /**
     * Checks the steps.
     *
     * @throws org.betawall.input.ValueException unless the bias step is from 0.001 to 0.9 and the COV step from 0.001 to 1
     */
    public SensitivityPlan {
        Require.between("bias_step", biasStep, 0.001, 0.9);
        Require.between("cov_step", covStep, 0.001, 1);
        sweeps = List.copyOf(sweeps);
    }

    /**
     * Values to try for one input.
     *
     * @param input its name, such as {@code wind.cov} or {@code axial_load_kn}
     * @param values for a wall's field, in the SI unit that its key names
     * @param reread for a field of a design space, gives the study with that space laid out again around a value, so that
     *     its formulas follow. Where it is empty or gives nothing, the field is set on each wall as it stands
     */
    public record Sweep(
            String input, List<Double> values, Optional<BiFunction<Study, Double, Optional<Study>>> reread) {
        /** Keeps a copy of the values. */
        public Sweep {
            values = List.copyOf(values);
        }

        /** A sweep that sets the input in the study as it stands. */
        public Sweep(String input, List<Double> values) {
            this(input, values, Optional.empty());
        }
    }
}
