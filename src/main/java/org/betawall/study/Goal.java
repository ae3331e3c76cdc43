package org.betawall.study;

import java.util.OptionalDouble;
import org.betawall.input.Require;
import org.betawall.masonry.Grouting;

/**
 * What a {@link Calibration} solves for. It minimises the weighted squared distance of β from the target.
 *
 * @param underPenalty how many times more a β below the target counts than one as far above it
 * @param betaFloor no wall may have less
 */
public record Goal(Unknown solve, Target target, double underPenalty, OptionalDouble betaFloor) {
    /** What the {@link Assumption} on a stated target is about. */
    public static final String SUBJECT = "target beta";

    /** The factor to find. The other keeps its first proposed value. */
    public enum Unknown {
        PHI,
        GAMMA_G
    }

    /** The β to aim at. */
    public sealed interface Target {}

    /** A stated β. */
    public record Beta(double value) implements Target {
        public Beta {
            Require.between("target_beta", value, 0, 10);
        }
    }

    /** The weighted mean β of the fully grouted walls at this φ. */
    public record MatchFull(double phi) implements Target {
        public MatchFull {
            Require.between("match_full_at_phi", phi, 0.01, 20);
        }
    }

    public Goal {
        Require.between("under_penalty", underPenalty, 0.001, 1000);
        betaFloor.ifPresent(floor -> Require.between("beta_floor", floor, 0, 10));
    }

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

    public Goal with(Target other) {
        return new Goal(solve, other, underPenalty, betaFloor);
    }
}
