package org.betawall.study;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.InputException;
import org.betawall.input.Words;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.reliability.conditional.Conditional;

/** The factors that meet a study's {@link Goal}, for each model and grouting. It always uses conditional sampling. */
public record Calibration(WallStudy study, Goal goal, List<CalibratedFactor> factors, Account account) {
    public static final int DEFAULT_RESAMPLES = 1000;

    public Calibration {
        factors = List.copyOf(factors);
    }

    /** Calibrates. It is bad input if no model can meet the goal; where only some cannot, their rows say why. */
    public static Calibration of(WallStudy study) {
        Goal goal = study.goal()
                .orElseThrow(() -> new InputException(
                        "the study has no [calibration] table; expected one with target_beta or match_full_at_phi"));
        ModelSurvey.requireSolvable(study, goal);
        Formulation formulation = new Formulation(study);
        Conditioning conditioning =
                new Conditioning(formulation, (double) study.situations() * Conditional.LEAST_SAMPLES);
        Bootstrap bootstrap = new Bootstrap(conditioning, study.resamples().orElse(DEFAULT_RESAMPLES));
        List<CalibratedFactor> factors = new ArrayList<>();
        boolean anyMeets = false;
        for (ShearModel model : study.models()) {
            ModelSurvey surveys = new ModelSurvey(conditioning, model, goal);
            List<CalibratedFactor> ofModel = surveys.surveys().values().parallelStream()
                    .map(survey -> new GroupCalibration(formulation, bootstrap, surveys, survey, goal).result())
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
        List<ModelError> errors = Provenance.errors(formulation, groups);
        List<String> notes = new ArrayList<>(
                List.of(
                        "The figures come from conditional sampling. Each row's governing wall was checked by an independent method."));
        if (groups.contains(Grouting.FULL) && !ModelSurvey.byGrouting(study).containsKey(Grouting.FULL)) {
            notes.add("The study has no fully grouted wall, so its own walls, fully grouted, set the target.");
        }
        notes.addAll(bootstrap.notes(errors));
        return new Calibration(study, goal, factors, Provenance.account(study, errors, notes));
    }
}
