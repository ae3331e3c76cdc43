package org.betawall.study.calibration;

import org.betawall.input.InputException;
import org.betawall.input.Words;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.study.Goal;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;
import org.betawall.study.limitstate.Design;

/** Refuses a study on which its goal has no hold. */
public final class Solvable {
    private Solvable() {}

    public static void require(WallStudy study, Goal goal) {
        requireLoadedToDesign(study);
        if (goal.solve() == Goal.Unknown.GAMMA_G && study.factors().phi().isEmpty()) {
            throw new InputException("solving for gamma_g needs a phi under [factors]");
        }
        if (study.wallsByGrouting().keySet().stream().noneMatch(goal::solvesFor)) {
            throw new InputException("the study has no partially grouted wall, so there is nothing to solve for");
        }
        for (ShearModel model : study.models()) {
            boolean reads = goal.solve() == Goal.Unknown.PHI
                    ? !model.phiNames().isEmpty()
                    : model.designReads(Mode.SHEAR, Design.GAMMA_G);
            if (model.placesOwnFactors() && !reads) {
                throw new InputException(
                        "the design strength of " + model.id() + " does not read " + Words.of(goal.solve())
                                + ", so there is nothing to solve for; expected it in the equation's Vd");
            }
        }
    }

    /** Refuses a wall whose load does not follow its design strength. */
    public static void requireLoadedToDesign(WallStudy study) {
        for (WeightedWall wall : study.walls()) {
            if (wall.wall().factoredShearKn().isPresent()) {
                throw new InputException(
                        "wall " + wall.wall().id() + " gives factored_shear_kn, so its beta does not depend"
                                + " on the factors; a calibration or a comparison needs walls that are loaded to their design strength");
            }
        }
    }
}
