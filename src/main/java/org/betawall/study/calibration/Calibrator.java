package org.betawall.study.calibration;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.InputException;
import org.betawall.input.Words;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.reliability.conditional.Conditional;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Calibration;
import org.betawall.study.Goal;
import org.betawall.study.ModelError;
import org.betawall.study.WallStudy;
import org.betawall.study.curves.Bootstrap;
import org.betawall.study.limitstate.Conditioning;
import org.betawall.study.limitstate.Provenance;
import org.betawall.study.limitstate.WallLimitState;

/** Calibrates each model of a study in turn, and gives the account of how it was done. */
public final class Calibrator {
    private Calibrator() {}

    /** Refuses a study in which no model can meet the goal. Where only some cannot, their rows say why. */
    public static Calibration calibrate(WallStudy study, Goal goal) {
        Unknowns.requireSolvable(study, goal);
        WallLimitState limitState = new WallLimitState(study);
        Conditioning conditioning =
                new Conditioning(limitState, (double) study.situations() * Conditional.LEAST_SAMPLES);
        Bootstrap bootstrap = new Bootstrap(conditioning, study.resamples().orElse(Calibration.DEFAULT_RESAMPLES));
        List<CalibratedFactor> factors = new ArrayList<>();
        boolean anyMeets = false;
        for (ShearModel model : study.models()) {
            ModelCurves modelCurves = ModelCurves.of(conditioning, model, goal);
            List<CalibratedFactor> ofModel = modelCurves.byGrouting().values().parallelStream()
                    .map(curves -> new GroupCalibration(limitState, bootstrap, modelCurves, curves, goal).result())
                    .toList();
            anyMeets |= ofModel.stream().noneMatch(CalibratedFactor::isOutOfReach);
            factors.addAll(ofModel);
        }
        if (!anyMeets) {
            CalibratedFactor first = factors.stream()
                    .filter(CalibratedFactor::isOutOfReach)
                    .findFirst()
                    .orElseThrow();
            throw new InputException(first.model() + ", " + Words.of(first.grouting()) + " grouting: "
                    + first.warnings().get(0));
        }
        List<Grouting> groups = factors.stream()
                .map(factor -> factor.grouting().group())
                .distinct()
                .toList();
        List<ModelError> errors = Provenance.errors(limitState, groups);
        List<String> notes = new ArrayList<>(
                List.of(
                        "The figures come from conditional sampling. Each row's governing wall was checked by an independent method."));
        if (groups.contains(Grouting.FULL) && !study.wallsByGrouting().containsKey(Grouting.FULL)) {
            notes.add("The study has no fully grouted wall, so its own walls, fully grouted, set the target.");
        }
        notes.addAll(bootstrap.notes(errors));
        return new Calibration(study, goal, factors, Provenance.account(study, errors, notes));
    }
}
