package org.betawall.study.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.modelerror.FittedError;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Calibration;
import org.betawall.study.Goal;
import org.betawall.study.limitstate.TestCoverage;

/**
 * A calibration with all that a committee needs to judge it.
 *
 * @param analyses by model, then analysis, then grouting, with the study's own fit first
 * @param underTrends by model id, each situation's β at the rounded factors under the analysis with trends
 */
public record Decision(
        Calibration calibration,
        List<AnalysisRow> analyses,
        List<Candidate> candidates,
        List<FilterEffect> filters,
        List<TestCoverage> coverage,
        Map<String, List<CalibratedFactor.SituationBeta>> underTrends) {
    /** The rows of the named analyses for the walls of one answer. */
    public List<AnalysisRow> namedAnalyses(CalibratedFactor answer) {
        return analyses.stream()
                .filter(row -> row.analysis().isPresent()
                        && row.model().equals(answer.model())
                        && row.grouting() == answer.grouting())
                .toList();
    }

    /** The rows of those analyses that found a factor, by rising factor. */
    public List<AnalysisRow> byFactor(CalibratedFactor answer) {
        Goal.Unknown unknown = calibration.goal().solve();
        return namedAnalyses(answer).stream()
                .filter(row -> Double.isFinite(row.factor(unknown)))
                .sorted(Comparator.comparingDouble(row -> row.factor(unknown)))
                .toList();
    }

    /** The β of each of an answer's situations under the analysis with trends; none if that could not be made. */
    public List<CalibratedFactor.SituationBeta> underTrends(CalibratedFactor answer) {
        return underTrends.getOrDefault(answer.model(), List.of()).stream()
                .filter(each -> each.situation().wall().grouting() == answer.grouting())
                .toList();
    }

    /** The fit behind an answer by one analysis, or by the study's own if that is empty. */
    public Optional<FittedError> fitted(CalibratedFactor answer, Optional<FitMethod.Analysis> analysis) {
        return analyses.stream()
                .filter(row -> row.analysis().equals(analysis)
                        && row.model().equals(answer.model())
                        && row.grouting() == answer.grouting())
                .flatMap(row -> row.fitted().stream())
                .findFirst();
    }

    /** The answers whose factor was solved for. */
    public List<CalibratedFactor> solved() {
        return calibration.factors().stream().filter(CalibratedFactor::solved).toList();
    }

    public List<Candidate> candidates(CalibratedFactor answer) {
        return candidates.stream()
                .filter(row -> row.model().equals(answer.model()) && row.grouting() == answer.grouting())
                .toList();
    }
}
