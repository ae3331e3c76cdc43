package org.betawall.masonry.assessment.errors;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.betawall.input.InputException;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.modelerror.LowerBounds;

/**
 * The failure mode that a model predicts for a test, beside those that were reported. As in Dickie and Lissel, the
 * prediction is the mode of least design strength, and it is right if it is any one of the reported modes.
 *
 * @param reported empty where the test's report names no mode that a model checks
 * @param byDesign the mode of least design strength; of two that are equal, the earlier
 * @param byNominal the mode of least nominal strength
 */
public record ModeVerdict(Set<Mode> reported, Mode byDesign, Mode byNominal) {
    /** Empty where the model has no number for one of this wall's strengths. */
    static Optional<ModeVerdict> of(ShearModel model, WallTest test) {
        try {
            return Optional.of(new ModeVerdict(
                    LowerBounds.reportedModes(test),
                    weakest(model, mode -> model.designKn(mode, test.wall())),
                    weakest(model, mode -> model.nominalKn(mode, test.wall()))));
        } catch (InputException noNumber) {
            // The rest of an assessment needs only the nominal shear strength, and stands without this verdict.
            return Optional.empty();
        }
    }

    private static Mode weakest(ShearModel model, ToDoubleFunction<Mode> strengthKn) {
        return Collections.min(model.modes(), Comparator.comparingDouble(strengthKn));
    }

    /** Whether there is a reported mode to judge the prediction by. */
    public boolean isJudged() {
        return !reported.isEmpty();
    }

    /** Whether the mode of least design strength was reported. */
    public boolean isRight() {
        return reported.contains(byDesign);
    }
}
