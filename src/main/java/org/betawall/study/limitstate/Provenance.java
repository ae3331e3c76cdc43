package org.betawall.study.limitstate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.masonry.ErrorFit;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.study.Account;
import org.betawall.study.Assumption;
import org.betawall.study.Assumption.Status;
import org.betawall.study.ModelError;
import org.betawall.study.WallStudy;

/** Lists what a wall study's results rest on. */
public final class Provenance {
    private Provenance() {}

    /** The model error of each model for each grouting that the study has, fitting those that it does not give. */
    public static List<ModelError> errors(WallLimitState limitState) {
        WallStudy study = limitState.study();
        return errors(
                limitState,
                study.walls().stream()
                        .map(wall -> wall.wall().grouting().group())
                        .distinct()
                        .sorted()
                        .toList());
    }

    public static List<ModelError> errors(WallLimitState limitState, List<Grouting> groups) {
        return limitState.study().models().stream()
                .flatMap(model -> groups.stream().map(group -> limitState.error(model, group)))
                .distinct()
                .toList();
    }

    public static Account account(WallStudy study, List<ModelError> errors, List<String> notes) {
        List<String> allNotes = new ArrayList<>(notes);
        study.leftOut()
                .forEach(left -> allNotes.add("Left out of the design space: " + Numbers.grouped(left.count())
                        + " walls, " + left.reason() + "."));
        study.trueModel()
                .ifPresent(truth -> allNotes.add(
                        "The real strength is that of " + truth.id() + ", whichever model designs the wall."));
        Set<Assumption> assumptions = new LinkedHashSet<>(study.assumptions());
        errors.forEach(error -> error.fit().ifPresent(fit -> assumptions.add(fitted(study, error, fit))));
        for (Mode mode : study.seriesSystem() ? List.of(Mode.SLIDING, Mode.FLEXURE) : List.<Mode>of()) {
            if (!study.modelErrors().otherModes().containsKey(mode)) {
                assumptions.add(new Assumption(
                        "model error of " + Words.of(mode), "exactly 1", "no tests are bundled", Status.ASSUMED));
            }
        }
        List<ShearModel> models = new ArrayList<>(study.models());
        study.trueModel().ifPresent(models::add);
        for (ShearModel model : models) {
            model.unconfirmed(study.seriesSystem() ? model.modes() : List.of(Mode.SHEAR))
                    .forEach(detail ->
                            assumptions.add(new Assumption(model.id(), detail, model.citation(), Status.UNCONFIRMED)));
        }
        return new Account(allNotes, errors, List.copyOf(assumptions));
    }

    private static Assumption fitted(WallStudy study, ModelError error, ErrorFit fit) {
        String basis = Words.of(fit.family()) + ", mean " + Numbers.fixed(fit.mean(), 3) + ", COV "
                + Numbers.fixed(fit.cov(), 3)
                + ", from " + fit.count() + " tests"
                + (fit.leftOut().isEmpty() ? "" : "; " + fit.leftOut().size() + " more get no strength from the model");
        String source = "tests: " + study.modelErrors().testsName();
        return new Assumption(
                "model error of " + error.model() + ", " + Words.of(error.grouting()) + " grouting",
                basis,
                source,
                Status.FITTED);
    }
}
