package org.betawall.study;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.betawall.masonry.Grouting;
import org.betawall.study.sensitivity.SensitivityRun;

/** What drives β, and the calibrated factor if the study has a {@link Goal}. */
public record Sensitivity(Study study, List<Group> groups, Account account) {
    public Sensitivity {
        groups = List.copyOf(groups);
    }

    public static Sensitivity of(Study study) {
        return of(study, share -> {});
    }

    /** The same, telling {@code progress} the share of the work done. */
    public static Sensitivity of(Study study, DoubleConsumer progress) {
        return new SensitivityRun(study).run(progress);
    }

    /**
     * Whose β it is. A general problem has no model, grouting or factors.
     *
     * @param governing the situation with the least β
     */
    public record Subject(String model, Optional<Grouting> grouting, Factors factors, Optional<Situation> governing) {}

    /**
     * The findings for one model and grouting.
     *
     * @param base the study as it stands
     * @param effects of each bias, COV and choice of distribution, the one that moves β most first
     * @param importance of each variable, the greatest first
     */
    public record Group(
            Subject subject,
            Trial base,
            List<Effect> effects,
            List<Effect> sweeps,
            List<Share> importance,
            List<String> warnings) {
        public Group {
            effects = List.copyOf(effects);
            sweeps = List.copyOf(sweeps);
            importance = List.copyOf(importance);
            warnings = List.copyOf(warnings);
        }
    }

    /** What about an input was changed. */
    public enum Aspect {
        BIAS,
        COV,
        DISTRIBUTION,
        SWEEP
    }

    /** The trials of one aspect of one input. */
    public record Effect(String input, Aspect aspect, List<Trial> trials) {
        public Effect {
            trials = List.copyOf(trials);
        }

        /** From the least to the greatest of a quantity, over the trials that have it and the base. */
        public Interval range(Trial base, ToDoubleFunction<Trial> quantity) {
            double low = quantity.applyAsDouble(base);
            double high = low;
            for (Trial trial : trials) {
                double value = quantity.applyAsDouble(trial);
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            return new Interval(low, high);
        }
    }

    /**
     * One variant of the study.
     *
     * @param change in words: "-5%", "gumbel", or a sweep's value
     * @param value a sweep's; otherwise NaN
     * @param factor the calibrated one; NaN without a goal, or where it is out of reach
     */
    public record Trial(String change, double value, double beta, double factor) {}

    /**
     * One variable's part in the governing limit state.
     *
     * @param importance FORM's squared direction cosine: its share of the scatter at failure. NaN if FORM did not converge
     * @param partialFactor its value at the design point over its mean
     * @param firstOrder Sobol's index: its share of the margin's variance, alone
     * @param total and together with others
     * @param totalError the standard error of that
     */
    public record Share(
            String variable,
            double importance,
            double partialFactor,
            double firstOrder,
            double total,
            double totalError) {}
}
