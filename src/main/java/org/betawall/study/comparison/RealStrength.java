package org.betawall.study.comparison;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.betawall.input.Numbers;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.WallTest;
import org.betawall.study.ModelErrors;
import org.betawall.study.Provision;
import org.betawall.study.WallStudy;
import org.betawall.study.limitstate.Reuse;
import org.betawall.study.limitstate.WallLimitState;

/**
 * Which equation stands for the walls' real strength in a comparison. A ballot changes no wall, so one serves for all.
 *
 * @param rivals the other compared equations, under which the verdict is tried again
 * @param reason a sentence that says how it was chosen
 */
public record RealStrength(ShearModel model, List<ShearModel> rivals, String reason) {
    /** Two equations whose scores differ by less than this predict the same strengths. */
    private static final double TIE = 1e-6;

    /** The study's true model, or else the compared equation whose fitted error best predicts held-out series of tests. */
    static RealStrength of(WallStudy study, Reuse reuse) {
        List<ShearModel> compared =
                study.provisions().stream().map(Provision::model).distinct().toList();
        if (study.trueModel().isPresent()) {
            return chosen(study.trueModel().get(), compared, "the study names it as its true_model");
        }
        if (compared.size() == 1) {
            return chosen(compared.get(0), compared, "every provision uses that equation");
        }
        List<Grouting> groups = study.wallsByGrouting().keySet().stream()
                .map(Grouting::group)
                .distinct()
                .toList();
        if (compared.stream()
                .anyMatch(model -> groups.stream()
                        .anyMatch(
                                group -> study.modelErrors().given(model, group).isPresent()))) {
            return chosen(
                    compared.get(0),
                    compared,
                    "it is the current one, and a model error that the study gives cannot be judged by the tests");
        }
        double[] scores = scores(reuse.limitState(study), compared, groups);
        int best = 0;
        for (int i = 1; i < scores.length; i++) {
            best = scores[i] > scores[best] + TIE ? i : best;
        }
        double top = scores[best];
        OptionalDouble next =
                Arrays.stream(scores).filter(score -> score < top - TIE).max();
        if (next.isEmpty()) {
            return chosen(compared.get(best), compared, "the tests cannot tell the compared equations apart");
        }
        return chosen(
                compared.get(best),
                compared,
                "it is the compared equation that best predicts each series of tests from the others, by "
                        + Numbers.fixed(top - next.getAsDouble(), 1) + " in log likelihood");
    }

    /**
     * The equation that gives the real strengths in sliding and flexure. A wall can slide whether or not today's code checks
     * that, so in a series system it is the first provision among those that have the most modes.
     */
    static ShearModel inOtherModes(WallStudy study) {
        ShearModel widest = study.provisions().get(0).model();
        for (Provision provision : study.provisions()) {
            if (study.seriesSystem()
                    && provision.model().modes().size() > widest.modes().size()) {
                widest = provision.model();
            }
        }
        return widest;
    }

    private static RealStrength chosen(ShearModel model, List<ShearModel> compared, String because) {
        return new RealStrength(
                model,
                compared.stream()
                        .filter(other -> !other.id().equals(model.id()))
                        .toList(),
                "The real strength is that of " + model.id() + " times its model error, because " + because + ".");
    }

    /** Each model's held-out log likelihood, over the series in which every model gives every test a strength. */
    private static double[] scores(WallLimitState limitState, List<ShearModel> models, List<Grouting> groups) {
        ModelErrors errors = limitState.study().modelErrors();
        Set<String> leftOut = new HashSet<>();
        models.forEach(model -> groups.forEach(group ->
                leftOut.addAll(limitState.fitted(model, group).orElseThrow().leftOut())));
        Set<String> uneven = errors.tests().stream()
                .filter(test -> leftOut.contains(test.wall().id()))
                .map(WallTest::series)
                .collect(Collectors.toSet());
        List<String> series = limitState.fitter(models.get(0)).series();
        double[] scores = new double[models.size()];
        // Under a shared series effect, one grouting's figures cover both.
        for (Grouting group :
                errors.fitMethod().seriesEffect() == FitMethod.SeriesEffect.SHARED ? groups.subList(0, 1) : groups) {
            List<double[]> bySeries = models.parallelStream()
                    .map(model -> limitState.fitter(model).heldOutLogLikelihoods(errors.fitMethod(), group))
                    .toList();
            for (int j = 0; j < series.size(); j++) {
                int index = j;
                if (!uneven.contains(series.get(j))
                        && bySeries.stream().allMatch(values -> Double.isFinite(values[index]))) {
                    Arrays.setAll(scores, m -> scores[m] + bySeries.get(m)[index]);
                }
            }
        }
        return scores;
    }
}
