package org.betawall.study.calibration;

import org.betawall.input.InputException;
import org.betawall.masonry.Grouting;
import org.betawall.study.FactorGrid;
import org.betawall.study.Goal;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;

/** The rules on which factor a goal solves for, and which one stays as the study gives it. */
public final class Unknowns {
    private Unknowns() {}

    /** Refuses a study on which the goal has no hold. */
    public static void requireSolvable(WallStudy study, Goal goal) {
        for (WeightedWall wall : study.walls()) {
            if (wall.wall().factoredShearKn().isPresent()) {
                throw new InputException(
                        "wall " + wall.wall().id() + " gives factored_shear_kn, so its beta does not depend"
                                + " on the factors; a calibration needs walls that are loaded to their design strength");
            }
        }
        if (goal.solve() == Goal.Unknown.GAMMA_G && study.factors().phi().isEmpty()) {
            throw new InputException("solving for gamma_g needs a phi under [factors]");
        }
        if (study.wallsByGrouting().keySet().stream().noneMatch(goal::solvesFor)) {
            throw new InputException("the study has no partially grouted wall, so there is nothing to solve for");
        }
    }

    /** The factor that is not solved for. The solved one is the net factor φ·γg divided by it. */
    public static double fixedFactor(FactorGrid grid, Goal goal, Grouting grouting) {
        if (goal.solve() == Goal.Unknown.GAMMA_G) {
            return grid.phi().get(0);
        }
        return grouting == Grouting.PARTIAL ? grid.gammaG().get(0) : 1;
    }
}
