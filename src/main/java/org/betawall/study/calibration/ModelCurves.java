package org.betawall.study.calibration;

import java.util.EnumMap;
import java.util.Map;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.study.Goal;
import org.betawall.study.WallStudy;
import org.betawall.study.curves.ReliabilityCurves;
import org.betawall.study.limitstate.Conditioning;
import org.betawall.study.limitstate.Design;

/** One model's reliability curves for each grouting, sampled near the β that a goal comes to. */
public final class ModelCurves {
    private final Conditioning conditioning;
    private final Goal goal;
    private final Map<Grouting, ReliabilityCurves> byGrouting;
    private final double target;

    private ModelCurves(
            Conditioning conditioning, Goal goal, Map<Grouting, ReliabilityCurves> byGrouting, double target) {
        this.conditioning = conditioning;
        this.goal = goal;
        this.byGrouting = byGrouting;
        this.target = target;
    }

    /** Samples the walls. For a match the fully grouted ones come first, since their β is the target. */
    public static ModelCurves of(Conditioning conditioning, ShearModel model, Goal goal) {
        WallStudy study = conditioning.limitState().study();
        Map<Grouting, ReliabilityCurves> curves = new EnumMap<>(Grouting.class);
        double target = goal.statedBeta().orElseGet(() -> {
            double phi = goal.matchedPhi().orElseThrow();
            ReliabilityCurves full =
                    ReliabilityCurves.of(conditioning, model, ReferenceWalls.of(study), design -> design.designKn(phi));
            curves.put(Grouting.FULL, full);
            return full.spread(phi).mean();
        });
        study.wallsByGrouting()
                .forEach((grouting, walls) -> curves.computeIfAbsent(
                        grouting,
                        key -> ReliabilityCurves.of(
                                conditioning, model, walls, design -> conditioning.roughDemandKn(design, target))));
        return new ModelCurves(conditioning, goal, curves, target);
    }

    public Map<Grouting, ReliabilityCurves> byGrouting() {
        return byGrouting;
    }

    /** The β to aim at; NaN if it is that of fully grouted walls to which the model gives no strength. */
    double target() {
        return target;
    }

    /** The net factor φ·γg at which these walls meet the goal, or NaN if it is out of reach. */
    public double netFactor(ReliabilityCurves curves) {
        if (curves.designs().isEmpty() || Double.isNaN(target)) {
            return Double.NaN;
        }
        Design typical = curves.designs().get(0).design();
        return new FactorSearch(curves, goal)
                .netFactor(target, conditioning.roughDemandKn(typical, target) / typical.nominalKn());
    }
}
