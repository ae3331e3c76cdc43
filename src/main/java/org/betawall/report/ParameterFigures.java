package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.betawall.input.Numbers;
import org.betawall.io.Units;
import org.betawall.io.results.Wording;
import org.betawall.masonry.FitMethod.LowerBound;
import org.betawall.masonry.Unit;
import org.betawall.masonry.Wall;
import org.betawall.masonry.WallFormula;
import org.betawall.masonry.modelerror.ErrorTrend;
import org.betawall.masonry.modelerror.FittedError;
import org.betawall.masonry.modelerror.LowerBounds;
import org.betawall.masonry.modelerror.TestRatio;
import org.betawall.masonry.modelerror.Trait;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.statistics.Thinning;

/** Test/predicted against each parameter of the wall, with the lower bounds marked. */
final class ParameterFigures {
    private static final int MOST_POINTS = 400;

    /** An open square, in a colour that neither grouting has. */
    private static final int BOUND_STYLE = 2;

    private final FittedError fit;
    private final Units units;
    private final List<TestRatio> shown;

    private ParameterFigures(FittedError fit, Units units) {
        this.fit = fit;
        this.units = units;
        List<TestRatio> ratios = fit.ratios();
        if (fit.method().lowerBounds().isEmpty()) {
            Set<LowerBound> kinds = LowerBounds.toShow(fit.method());
            ratios = ratios.stream()
                    .map(ratio -> new TestRatio(
                            ratio.prediction(),
                            LowerBounds.isBound(ratio.prediction().test(), kinds)))
                    .toList();
        }
        this.shown = Thinning.evenly(
                ratios.stream()
                        .sorted(Comparator.comparingDouble(TestRatio::ratio))
                        .toList(),
                MOST_POINTS);
    }

    /**
     * A half-width figure for each parameter that varies among the fit's tests, and for each other term of its trend.
     * The first has the key to them all. A fit that has no lower bounds gets the recommended ones marked.
     */
    static List<Chart> of(FittedError fit, Units units) {
        return of(fit, units, formula -> true);
    }

    /** The figures of those parameters whose formula is {@code known} for the tests. */
    static List<Chart> of(FittedError fit, Units units, Predicate<WallFormula> known) {
        ParameterFigures figures = new ParameterFigures(fit, units);
        List<Chart> charts = new ArrayList<>();
        for (Parameter parameter : parameters(fit, new Wording(units))) {
            if (known.test(WallFormula.parse("term", parameter.term)) && figures.varies(parameter)) {
                Chart chart = figures.chart(parameter);
                figures.sayEvidence(chart, parameter);
                charts.add(chart);
            }
        }
        charts.stream().findFirst().ifPresent(figures::sayKey);
        return charts;
    }

    private static List<Parameter> parameters(FittedError fit, Wording wording) {
        List<Parameter> parameters = new ArrayList<>();
        for (Trait trait : Trait.values()) {
            parameters.add(new Parameter(trait.label(), trait.unit(), trait::of, trait.term()));
        }
        for (ErrorTrend.Term term : fit.trend().terms()) {
            String text = term.formula().text();
            if (parameters.stream().noneMatch(parameter -> parameter.hasTerm(text))) {
                double size = wording.size(text);
                parameters.add(new Parameter(
                        wording.term(text) + ", in " + wording.system(),
                        Unit.NONE,
                        wall -> term.formula().value(wall) / size,
                        text));
            }
        }
        return parameters;
    }

    private boolean varies(Parameter parameter) {
        return shown.stream()
                        .mapToDouble(ratio -> parameter.value.applyAsDouble(ratio.wall()))
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                > 1;
    }

    private Chart chart(Parameter parameter) {
        String label = parameter.unit == Unit.NONE ? parameter.name : Phrases.in(parameter.name, parameter.unit, units);
        Chart chart = new Chart(
                parameter.name + ": " + Phrases.grouted(fit.grouting()) + ", " + fit.model(),
                Axis.of(label),
                Axis.of(RatioFigures.RATIO));
        chart.add(Mark.POINTS, "Failed in shear", fit.grouting().ordinal(), data(parameter, false));
        chart.add(Mark.POINTS, "Lower bound", BOUND_STYLE, data(parameter, true));
        chart.add(Mark.LEVEL, "Test = predicted", Chart.GUIDE, 1);
        chart.halve();
        return chart;
    }

    private List<Datum> data(Parameter parameter, boolean bounds) {
        return shown.stream()
                .filter(ratio ->
                        ratio.lowerBound() == bounds && !Double.isNaN(parameter.value.applyAsDouble(ratio.wall())))
                .map(ratio -> new Datum(
                        (ratio.wall().id() + " " + ratio.prediction().test().study()).strip(),
                        units.convert(parameter.value.applyAsDouble(ratio.wall()), parameter.unit),
                        ratio.ratio()))
                .toList();
    }

    private void sayKey(Chart chart) {
        if (shown.stream().anyMatch(TestRatio::lowerBound)) {
            chart.say("A lower bound did not fail in shear alone, so its true ratio lies at or above its marker."
                    + (fit.method().lowerBounds().isEmpty() ? " This fit takes it as exact." : ""));
        }
        chart.say("The tests of one series share an error, so a slope here may be no trend.");
        RatioFigures.thinned(chart, shown.size(), fit.tests());
    }

    private void sayEvidence(Chart chart, Parameter parameter) {
        for (ErrorTrend.Term term : fit.trend().terms()) {
            if (parameter.hasTerm(term.formula().text())) {
                chart.say("Between walls that are otherwise alike, the fitted ratio "
                        + (term.coefficient() < 0 ? "falls" : "rises") + " by "
                        + Numbers.fixed(100 * Math.abs(term.rise() - 1), 0) + "% over this range.");
            }
        }
        for (ErrorTrend.Candidate candidate : fit.candidates()) {
            if (parameter.hasTerm(candidate.term()) && Double.isFinite(candidate.gain())) {
                chart.say((candidate.entered() ? "Selected as a trend" : "Not selected as a trend")
                        + ": it changes the held-out log likelihood by " + Numbers.fixed(candidate.gain(), 1) + " ± "
                        + Numbers.fixed(candidate.standardError(), 1) + ".");
            }
        }
    }

    /**
     * What one figure has along its axis.
     *
     * @param value gives a wall's value in {@code unit}; NaN for a wall that lacks it
     * @param term the term of a trend that stands for the parameter
     */
    private record Parameter(String name, Unit unit, ToDoubleFunction<Wall> value, String term) {
        boolean hasTerm(String text) {
            return text.replace(" ", "").equals(term.replace(" ", ""));
        }
    }
}
