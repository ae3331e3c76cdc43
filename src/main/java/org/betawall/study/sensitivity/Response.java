package org.betawall.study.sensitivity;

import java.util.List;
import java.util.Optional;
import org.betawall.reliability.LimitState;
import org.betawall.study.Account;
import org.betawall.study.Interval;
import org.betawall.study.Sensitivity;
import org.betawall.study.Study;

/** Gives β, and any calibrated factor, for a study and its variants, on common draws so that small differences are real. */
interface Response {
    /** A reading for each group of the study as it stands. */
    List<Reading> base();

    /** A reading for each group of a variant. Safe for many threads. */
    List<Reading> read(Study variant);

    /** The same, for a variant that changes one random variable and nothing that a designer sees. */
    default List<Reading> readStep(Study variant) {
        return read(variant);
    }

    /** Says how the figures were reached, given the readings of every variant. */
    Account account(List<List<Reading>> variants);

    /**
     * The answer for one model and grouting, or for a general problem.
     *
     * @param beta for walls, the weighted mean
     * @param interval the 95% interval on it from sampling
     * @param factor NaN unless a calibration solves for one here, and finds it
     * @param apart whether it had to be estimated otherwise than the base, so that its difference from that is less exact
     * @param governing the limit state with the least β; empty for a variant, and if no wall has any strength
     */
    record Reading(
            Sensitivity.Subject subject,
            double beta,
            Interval interval,
            double factor,
            boolean apart,
            Optional<LimitState> governing,
            List<String> warnings) {
        Sensitivity.Trial trial(String change, double value) {
            return new Sensitivity.Trial(change, value, beta, factor, interval);
        }

        /** This reading, moved by as much as {@code exact} differs from {@code rough}, a reading of its own kind of the same study. */
        Reading corrected(Reading rough, Reading exact) {
            double change = beta - rough.beta;
            Interval moved = new Interval(exact.interval.low() + change, exact.interval.high() + change);
            return new Reading(
                    subject,
                    exact.beta + change,
                    moved,
                    exact.factor * (factor / rough.factor),
                    apart,
                    governing,
                    warnings);
        }

        boolean isOfGroup(Reading other) {
            return subject.model().equals(other.subject.model())
                    && subject.grouting().equals(other.subject.grouting());
        }
    }

    /** How many of these variants have a reading that stands apart. */
    static long countApart(List<List<Reading>> variants) {
        return variants.stream()
                .filter(readings -> readings.stream().anyMatch(Reading::apart))
                .count();
    }
}
