package org.betawall.masonry.assessment.errors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.betawall.masonry.assessment.ModelAssessment;
import org.betawall.masonry.assessment.ParameterTrend;
import org.betawall.masonry.modelerror.TestRatio;
import org.betawall.statistics.Moments;
import org.betawall.statistics.mixed.CensoredSample;
import org.betawall.statistics.mixed.ForwardSelection;
import org.betawall.statistics.mixed.ForwardSelection.Gain;
import org.betawall.statistics.mixed.RandomInterceptFit;

/**
 * A significant line of the ratio against a parameter, tried again in a fit with lower bounds and a series effect. Walls
 * that yielded in flexure and series that differ can each make a line where the shear equation has no fault.
 *
 * @param gain the rise in held-out log likelihood that the parameter brings to that fit
 */
public record TrendCheck(ParameterTrend trend, Gain gain) {
    /** Whether the parameter helps to predict new series by more than its standard error, and in the line's direction. */
    public boolean survives() {
        return gain.isClear() && gain.coefficient() * trend.line().slope() > 0;
    }

    /** Checks each significant trend of a row, whose counted tests are {@code ratios}. */
    static List<TrendCheck> of(ModelAssessment row, List<TestRatio> ratios) {
        // Parameters that the same walls have are judged against the same fit without them.
        Map<List<Integer>, List<ParameterTrend>> byWalls = new LinkedHashMap<>();
        for (ParameterTrend trend : row.trends()) {
            if (trend.isSignificant()) {
                Predicate<TestRatio> has = ratio -> !Double.isNaN(value(trend, ratio));
                List<Integer> walls = IntStream.range(0, ratios.size())
                        .filter(i -> has.test(ratios.get(i)))
                        .boxed()
                        .toList();
                byWalls.computeIfAbsent(walls, first -> new ArrayList<>()).add(trend);
            }
        }
        List<TrendCheck> checks = new ArrayList<>();
        byWalls.forEach((walls, trends) ->
                checks.addAll(check(walls.stream().map(ratios::get).toList(), trends)));
        return checks;
    }

    private static List<TrendCheck> check(List<TestRatio> ratios, List<ParameterTrend> trends) {
        CensoredSample sample = TestRatio.sample(ratios).with(Moments.equalWeights(ratios.size()));
        List<double[]> columns = trends.stream()
                .map(trend -> ratios.stream()
                        .mapToDouble(ratio -> value(trend, ratio))
                        .toArray())
                .toList();
        Optional<List<Gain>> gains = RandomInterceptFit.of(sample, sample.hasReplicates())
                .map(fit -> ForwardSelection.gainsAlone(fit, columns));
        return IntStream.range(0, trends.size())
                .mapToObj(k -> new TrendCheck(
                        trends.get(k), gains.map(all -> all.get(k)).orElse(Gain.UNKNOWN)))
                .toList();
    }

    private static double value(ParameterTrend trend, TestRatio ratio) {
        return trend.parameter().value().applyAsDouble(ratio.wall());
    }
}
