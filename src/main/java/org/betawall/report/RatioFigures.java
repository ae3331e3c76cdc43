package org.betawall.report;

import java.util.Comparator;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Units;
import org.betawall.masonry.ErrorFit;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.TestRatios;
import org.betawall.masonry.Unit;
import org.betawall.masonry.assessment.Assessment;
import org.betawall.random.Distribution;
import org.betawall.random.Family;
import org.betawall.random.Variable;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.statistics.Moments;
import org.betawall.statistics.Point;
import org.betawall.statistics.SampleShape;
import org.betawall.statistics.Thinning;

/** An equation against wall tests. */
final class RatioFigures {
    static final String RATIO = "Test / predicted strength";

    private static final int MOST_POINTS = 1000;

    private RatioFigures() {}

    static Chart testAgainstPredicted(String title, List<Prediction> predictions, Units units) {
        List<Prediction> counted =
                predictions.stream().filter(Prediction::hasStrength).toList();
        List<Prediction> shown = Thinning.evenly(
                counted.stream()
                        .sorted(Comparator.comparingDouble(Prediction::ratio))
                        .toList(),
                MOST_POINTS);
        Chart chart = new Chart(
                title,
                Axis.of(Phrases.in("Predicted strength", Unit.KN, units)),
                Axis.of(Phrases.in("Test strength", Unit.KN, units)));
        for (Grouting group : Assessment.GROUPS) {
            chart.add(
                    Mark.POINTS,
                    Phrases.legend(group),
                    group.ordinal(),
                    shown.stream()
                            .filter(each -> each.test().wall().grouting().group() == group)
                            .map(each -> new Datum(
                                    (each.test().wall().id() + " " + each.test().study()).strip(),
                                    units.convert(each.predictedKn(), Unit.KN),
                                    units.convert(each.test().testKn(), Unit.KN)))
                            .toList());
        }
        shown.stream()
                .mapToDouble(each ->
                        units.convert(Math.max(each.predictedKn(), each.test().testKn()), Unit.KN))
                .max()
                .ifPresent(most -> chart.add(
                        Mark.CURVE, "Test = predicted", Chart.TARGET, List.of(Datum.of(0, 0), Datum.of(most, most))));
        chart.say("A wall below the line was weaker than predicted.");
        thinned(chart, shown.size(), counted.size());
        if (counted.size() < predictions.size()) {
            chart.say("Not drawn: " + Phrases.count(predictions.size() - counted.size(), "wall")
                    + " with no predicted strength.");
        }
        return chart;
    }

    /** The histogram and the probability plot, each with the unweighted fits; none if there is too little to fit. */
    static List<Chart> shape(TestRatios ratios) {
        if (ratios.counted().size() < ErrorFit.FEWEST_TESTS
                || !(ratios.moments(Family.NORMAL, false).cov() > 1e-6)) {
            return List.of();
        }
        SampleShape shape = new SampleShape(ratios.values());
        String of = ": " + Phrases.grouted(ratios.group()) + ", " + ratios.model();
        int style = ratios.group().ordinal();
        Chart histogram = new Chart("Histogram of the ratio" + of, Axis.of(RATIO), Axis.of("Probability density"));
        Chart paper = new Chart("Probability plot" + of, Axis.of("Normal score (standard deviations)"), Axis.of(RATIO));
        List<Point> quantiles = Thinning.evenly(shape.quantiles(), MOST_POINTS);
        String tests = Phrases.count(ratios.counted().size(), "test");
        histogram.add(tests, style, shape.histogram());
        paper.add(Mark.POINTS, tests, style, Datum.all(quantiles));
        for (Family family : List.of(Family.NORMAL, Family.LOGNORMAL)) {
            Moments moments = ratios.moments(family, false);
            Distribution fit =
                    Variable.of(family, moments.mean(), moments.cov()).distribution();
            String name = Phrases.capital(Words.of(family));
            int line = family == Family.NORMAL ? Chart.GUIDE : Chart.TARGET;
            histogram.add(Mark.CURVE, name, line, Datum.all(shape.density(fit)));
            paper.add(Mark.CURVE, name, line, Datum.all(shape.quantiles(fit)));
        }
        histogram.say("The fits are unweighted.");
        paper.say("Failures come from the lower left, so the fit there counts most.");
        thinned(paper, quantiles.size(), ratios.counted().size());
        histogram.halve();
        paper.halve();
        return List.of(histogram, paper);
    }

    /** Says in the caption that only some of the tests are drawn, if that is so. */
    static void thinned(Chart chart, int shown, int count) {
        if (shown < count) {
            chart.say("Thinned to " + Numbers.grouped(shown) + " of " + Numbers.grouped(count)
                    + " tests, evenly from the least ratio to the greatest.");
        }
    }
}
