package org.betawall.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.betawall.input.Numbers;
import org.betawall.io.results.Bounds;
import org.betawall.io.results.Page;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.study.BetaCurve;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Calibration;
import org.betawall.study.FactorMap;
import org.betawall.study.Goal;
import org.betawall.study.Interval;
import org.betawall.study.curves.ReliabilityIndex;

/**
 * The figures of one model's calibration: β against each factor, and a map of β over both. A factor that is out of reach
 * has no curve, and is left out.
 */
record CalibrationFigures(Goal goal, ShearModel model, List<CalibratedFactor> factors) {
    CalibrationFigures {
        factors = factors.stream().filter(factor -> !factor.curve().isEmpty()).toList();
    }

    static Chart byModel(Calibration calibration) {
        Goal.Unknown unknown = calibration.goal().solve();
        List<String> models =
                calibration.study().models().stream().map(ShearModel::id).toList();
        Chart chart = new Chart(
                "The calibrated " + Phrases.symbol(unknown) + " by model",
                Axis.of(unknown == Goal.Unknown.PHI ? Phrases.PHI_AXIS : Phrases.GAMMA_AXIS),
                Axis.rows("Model", models));
        for (Grouting grouting : Grouting.values()) {
            chart.add(
                    Mark.RANGE,
                    Phrases.legend(grouting),
                    grouting.ordinal(),
                    calibration.factors().stream()
                            .filter(factor -> factor.solved() && factor.grouting() == grouting)
                            .map(factor -> Datum.of(
                                    models.indexOf(factor.model()),
                                    factor.factorTests().low(),
                                    factor.exact().factor(unknown),
                                    factor.factorTests().high()))
                            .toList());
        }
        chart.say("A line is the 95% band from resampling the wall tests, where there is one.");
        if (calibration.factors().stream().anyMatch(CalibratedFactor::isOutOfReach)) {
            chart.say("Where no factor reaches the target, nothing is drawn.");
        }
        return chart;
    }

    /** Where an equation places its own factors, β is known only along the one that was solved for. */
    List<Chart> all() {
        boolean byProduct = !model.placesOwnFactors();
        List<Chart> charts = new ArrayList<>();
        if (goal.solve() == Goal.Unknown.PHI || byProduct) {
            charts.add(againstPhi());
        }
        for (CalibratedFactor factor : factors) {
            if (factor.grouting() == Grouting.PARTIAL && factor.solved()) {
                if (goal.solve() == Goal.Unknown.GAMMA_G) {
                    charts.add(0, againstGamma(factor));
                }
                if (byProduct) {
                    charts.add(grid(factor));
                }
            }
        }
        return charts;
    }

    private Chart againstPhi() {
        Chart chart = new Chart("β against φ, by " + model.id(), Axis.of(Phrases.PHI_AXIS), betaAxis());
        for (CalibratedFactor factor : factors) {
            boolean partial = factor.grouting() == Grouting.PARTIAL;
            double gammaG = factor.rounded().gammaG();
            String name = Phrases.legend(factor.grouting());
            curve(
                    chart,
                    partial ? name + ", γg = " + Page.factor(gammaG) : name,
                    factor,
                    point -> BetaCurve.phi(point, gammaG));
            if (partial && gammaG != 1 && goal.solve() == Goal.Unknown.GAMMA_G) {
                chart.add(
                        Mark.CURVE,
                        name + ", without γg",
                        Chart.GUIDE,
                        means(factor, CalibratedFactor.Point::netFactor));
            }
        }
        finish(chart, goal.solve() == Goal.Unknown.PHI ? factors : List.of());
        return chart;
    }

    private Chart againstGamma(CalibratedFactor factor) {
        Chart chart = new Chart(
                "β against γg at φ = " + Page.factor(factor.exact().phi()) + ", by " + model.id(),
                Axis.of(Phrases.GAMMA_AXIS),
                betaAxis());
        curve(chart, Phrases.legend(Grouting.PARTIAL), factor, CalibratedFactor.Point::gammaG);
        finish(chart, List.of(factor));
        return chart;
    }

    private Chart grid(CalibratedFactor factor) {
        FactorMap map = FactorMap.around(factor);
        Chart chart = FactorFigures.tiles(model.id(), map);
        double net = factor.exact().netFactor();
        chart.add(Mark.CONTOUR, "Target: φ·γg = " + Numbers.fixed(net, 3), Chart.TARGET, Datum.all(map.contour(net)));
        chart.say(
                "Only the product of the factors counts, so every pair on the contour serves as well as the calibrated"
                        + " one, and those below it give a higher β. Each tile’s mean β is interpolated along the curve of β against the factor.");
        return chart;
    }

    /** Adds the target's line, a marker at each of the {@code marked} factors, and what the bands mean. */
    private void finish(Chart chart, List<CalibratedFactor> marked) {
        if (factors.isEmpty()) {
            return;
        }
        double target = drawable(factors.get(0).targetBeta());
        chart.add(Mark.LEVEL, "Target β = " + Phrases.beta(target), Chart.TARGET, target);
        String symbol = Phrases.symbol(goal.solve());
        chart.add(
                Mark.RESULT,
                "Calibrated " + symbol,
                Chart.TARGET,
                marked.stream()
                        .filter(CalibratedFactor::solved)
                        .map(CalibratedFactor::exact)
                        .map(exact -> new Datum(
                                symbol + " = " + Numbers.fixed(exact.factor(goal.solve()), 3),
                                exact.factor(goal.solve()),
                                Bounds.mean(exact.beta()).exactOrNaN(),
                                Double.NaN,
                                Double.NaN))
                        .toList());
        if (hasTestBands()) {
            chart.say(
                    "A band holds 95% of the results when the wall tests behind the model error are resampled by series.");
        } else if (hasManyCases()) {
            chart.say("A band runs from the least β to the greatest over the walls and combinations.");
        }
    }

    private void curve(Chart chart, String name, CalibratedFactor factor, ToDoubleFunction<CalibratedFactor.Point> x) {
        int style = factor.grouting().ordinal();
        if (hasTestBands() || hasManyCases()) {
            chart.add(
                    Mark.BAND,
                    "",
                    style,
                    factor.curve().stream()
                            .map(point -> band(x.applyAsDouble(point), point))
                            .toList());
        }
        chart.add(Mark.LINE, name, style, means(factor, x));
    }

    private Datum band(double x, CalibratedFactor.Point point) {
        Interval band = hasTestBands()
                ? point.betaTests()
                : new Interval(point.beta().min(), point.beta().max());
        return Datum.of(x, drawable(band.low()), drawable(band.high()));
    }

    private static List<Datum> means(CalibratedFactor factor, ToDoubleFunction<CalibratedFactor.Point> x) {
        return factor.curve().stream()
                .map(point -> Datum.of(
                        x.applyAsDouble(point), Bounds.mean(point.beta()).exactOrNaN()))
                .toList();
    }

    /** Returns NaN, which no chart draws, for a β that was clamped to its limit. */
    private static double drawable(double beta) {
        return ReliabilityIndex.ofClamped(beta).exactOrNaN();
    }

    private Axis betaAxis() {
        return Axis.of(hasManyCases() ? Phrases.MEAN_BETA_AXIS : Phrases.BETA_AXIS);
    }

    private boolean hasTestBands() {
        return factors.stream().anyMatch(factor -> factor.exact().betaTests().isKnown());
    }

    private boolean hasManyCases() {
        return factors.stream().anyMatch(factor -> factor.exact().beta().count() > 1);
    }
}
