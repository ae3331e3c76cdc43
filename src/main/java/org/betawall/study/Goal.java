package org.betawall.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.betawall.input.Words;
import org.betawall.masonry.Grouting;

/**
 * What a {@link Calibration} solves for. It minimises the weighted squared distance of β from the target.
 *
 * @param underPenalty how many times more a β below the target counts than one as far above it
 * @param betaFloor no wall or case may have less
 * @param constants the names to solve for together: constants of a wall's equation, load factors such as {@code
 *     wind.factor}, or a general problem's parameters. If there are any, {@code solve} has no effect
 * @param bounds the least and the greatest value of some of those constants
 */
public record Goal(
        Unknown solve,
        Target target,
        double underPenalty,
        OptionalDouble betaFloor,
        List<String> constants,
        Map<String, Interval> bounds) {
    /** What the {@link Assumption} on a stated target is about. */
    public static final String SUBJECT = "target beta";

    private static final int MOST_CONSTANTS = 12;

    /** The factor to find. The other keeps its first proposed value. */
    public enum Unknown {
        PHI,
        GAMMA_G
    }

    /** The β to aim at. */
    public sealed interface Target {}

    /** A stated β. */
    public record Beta(double value) implements Target {
        /**
         * Checks the target.
         *
         * @throws org.betawall.input.ValueException unless it is from 0 to 10
         */
        public Beta {
            Require.between("target_beta", value, 0, 10);
        }
    }

    /** The weighted mean β of the fully grouted walls at this φ. */
    public record MatchFull(double phi) implements Target {
        /**
         * Checks the factor.
         *
         * @throws org.betawall.input.ValueException unless it is from 0.01 to 20
         */
        public MatchFull {
            Require.between("match_full_at_phi", phi, 0.01, 20);
        }
    }

    /**
     * Checks the goal.
     *
     * @throws org.betawall.input.ValueException if the penalty or the floor is out of range, or a bound is for a name that is not solved for
     */
    public Goal {
        Require.between("under_penalty", underPenalty, 0.001, 1000);
        betaFloor.ifPresent(floor -> Require.between("beta_floor", floor, 0, 10));
        constants = List.copyOf(constants);
        bounds = Collections.unmodifiableMap(new LinkedHashMap<>(bounds));
        if (constants.size() > MOST_CONSTANTS) {
            throw new ValueException(
                    "solve", "solve has " + constants.size() + " names; the limit is " + MOST_CONSTANTS);
        }
        for (String name : constants) {
            if (Collections.frequency(constants, name) > 1) {
                throw new ValueException("solve", "solve has " + name + " twice; expected each name once");
            }
        }
        for (String name : bounds.keySet()) {
            if (!constants.contains(name)) {
                throw new ValueException(
                        "bounds",
                        "bounds has " + name + ", which is not solved for; expected one of the names under solve");
            }
        }
    }

    /** A goal for φ or γg alone. */
    public Goal(Unknown solve, Target target, double underPenalty, OptionalDouble betaFloor) {
        this(solve, target, underPenalty, betaFloor, List.of(), Map.of());
    }

    /** A goal with no floor, which counts a shortfall and an excess alike. */
    public static Goal of(Unknown solve, Target target) {
        return new Goal(solve, target, 1, OptionalDouble.empty());
    }

    /** The β that the goal states; empty if it matches fully grouted walls. */
    public OptionalDouble statedBeta() {
        return target instanceof Beta beta ? OptionalDouble.of(beta.value()) : OptionalDouble.empty();
    }

    /** The φ at which fully grouted walls set the target; empty if the goal states a β. */
    public OptionalDouble matchedPhi() {
        return target instanceof MatchFull match ? OptionalDouble.of(match.phi()) : OptionalDouble.empty();
    }

    /** Whether the target is the β of fully grouted walls. */
    public boolean isMatch() {
        return matchedPhi().isPresent();
    }

    /** Whether there is a factor to find for walls of that grouting. The others are shown for reference. */
    public boolean solvesFor(Grouting grouting) {
        if (solve == Unknown.GAMMA_G) {
            return grouting == Grouting.PARTIAL;
        }
        return !isMatch() || grouting != Grouting.FULL;
    }

    /** A copy that solves for another factor. */
    public Goal with(Unknown other) {
        return new Goal(other, target, underPenalty, betaFloor);
    }

    /** A copy that aims at another target. */
    public Goal with(Target other) {
        return new Goal(solve, other, underPenalty, betaFloor, constants, bounds);
    }

    /** A copy that solves for these constants together, within such bounds as this goal has for them. */
    public Goal withConstants(List<String> names) {
        Map<String, Interval> kept = new LinkedHashMap<>(bounds);
        kept.keySet().retainAll(names);
        return new Goal(solve, target, underPenalty, betaFloor, names, kept);
    }

    /** A copy that solves for what a user typed: the one word phi or gamma_g on its own, or any other names together. */
    public Goal solving(List<String> names) {
        Optional<Unknown> factor = Arrays.stream(Unknown.values())
                .filter(one -> names.size() == 1
                        && Words.of(one).equalsIgnoreCase(names.get(0).replace('-', '_')))
                .findFirst();
        return factor.filter(one -> !bounds.containsKey(names.get(0)))
                .map(this::with)
                .orElseGet(() -> withConstants(names));
    }
}
