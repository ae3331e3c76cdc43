package org.betawall.masonry.assessment.errors;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.betawall.masonry.Mode;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.ShearModel;

/**
 * How often a model predicts the failure modes of the tests of one grouting. A share is NaN where no test is judged.
 *
 * @param verdicts one for each test, in the tests' order; empty for one on which the model gives none
 */
public record ModeScore(List<Optional<ModeVerdict>> verdicts) {
    public ModeScore {
        verdicts = List.copyOf(verdicts);
    }

    /** The score of a model, or of printed predictions, which name no mode. */
    static ModeScore of(Optional<ShearModel> model, List<Prediction> predictions) {
        return new ModeScore(predictions.stream()
                .map(prediction -> model.flatMap(one -> ModeVerdict.of(one, prediction.test())))
                .toList());
    }

    /** The number of tests that have both a predicted and a reported mode. */
    public long judged() {
        return count(verdict -> true);
    }

    /** The share of them whose mode of least design strength is right. */
    public double right() {
        return share(ModeVerdict::isRight);
    }

    /** The share of them whose mode of least nominal strength is right. */
    public double rightByNominal() {
        return share(verdict -> verdict.reported().contains(verdict.byNominal()));
    }

    /** The share that would be right if shear were predicted for every wall. */
    public double rightByShearAlone() {
        return share(verdict -> verdict.reported().contains(Mode.SHEAR));
    }

    /** The number of judged tests for which this mode has the least design strength. */
    public long predicted(Mode mode) {
        return count(verdict -> verdict.byDesign() == mode);
    }

    private double share(Predicate<ModeVerdict> holds) {
        return (double) count(holds) / judged();
    }

    private long count(Predicate<ModeVerdict> holds) {
        return verdicts.stream()
                .flatMap(Optional::stream)
                .filter(ModeVerdict::isJudged)
                .filter(holds)
                .count();
    }
}
