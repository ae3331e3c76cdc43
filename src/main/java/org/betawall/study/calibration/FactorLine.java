package org.betawall.study.calibration;

import java.util.function.ToDoubleFunction;
import org.betawall.masonry.Grouting;
import org.betawall.study.FactorGrid;
import org.betawall.study.Goal;
import org.betawall.study.limitstate.Design;

/**
 * The pairs of factors among which a calibration looks, for walls of one grouting: one factor varies, and the other stays.
 *
 * @param fixed the value of the factor that stays
 */
public record FactorLine(Goal.Unknown unknown, double fixed) {
    /** The line of a study's goal. Fully grouted walls that set the target of γg keep the φ at which they do so. */
    public static FactorLine of(FactorGrid grid, Goal goal, Grouting grouting) {
        if (goal.solve() == Goal.Unknown.PHI) {
            return new FactorLine(
                    goal.solve(), grouting == Grouting.PARTIAL ? grid.gammaG().get(0) : 1);
        }
        double phi = grid.phi().get(0);
        return new FactorLine(
                goal.solve(), grouting == Grouting.FULL ? goal.matchedPhi().orElse(phi) : phi);
    }

    public double gammaG(double factor) {
        return unknown == Goal.Unknown.GAMMA_G ? factor : fixed;
    }

    public double phi(double factor) {
        return unknown == Goal.Unknown.PHI ? factor : fixed;
    }

    /** The design strength of any design where the factor that varies has that value. */
    public ToDoubleFunction<Design> designKn(double factor) {
        double gammaG = gammaG(factor);
        double phi = phi(factor);
        return design -> design.designKn(gammaG, phi);
    }
}
