package org.betawall.report;

import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.io.Units;
import org.betawall.masonry.Unit;
import org.betawall.reliability.Estimate;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.statistics.Histogram;
import org.betawall.study.CloseUp;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;

/** The figures of one result: its resistance and load, or its margin, and how its estimate settles with more samples. */
final class CloseUpFigures {
    private CloseUpFigures() {}

    static Chart distributions(Study study, CloseUp closeUp, Units units) {
        Chart chart = study instanceof WallStudy walls ? forces(walls, closeUp, units) : margin(closeUp);
        chart.say("The figure is drawn from " + Numbers.grouped(closeUp.samples())
                + " samples taken for it alone, less the outer 0.1% at each end, so rare failures may not show.");
        return chart;
    }

    static Chart convergence(CloseUp closeUp) {
        Estimate result = closeUp.cell().estimate();
        List<Estimate> trace = closeUp.convergence();
        Chart chart = new Chart("Convergence of β", Axis.log("Samples"), Axis.of(Phrases.BETA_AXIS));
        if (trace.size() < 2) {
            return chart;
        }
        chart.add(
                Mark.BAND,
                "",
                0,
                trace.stream()
                        .map(step -> Datum.of((double) step.samples(), step.betaLow(), step.betaHigh()))
                        .toList());
        chart.add(
                Mark.LINE,
                "Short reruns, with their 95% interval",
                0,
                trace.stream()
                        .map(step -> Datum.of((double) step.samples(), step.beta()))
                        .toList());
        chart.add(Mark.LEVEL, "", Chart.GUIDE, result.beta());
        chart.add(
                Mark.RESULT,
                "The reported result",
                Chart.TARGET,
                (double) result.samples(),
                result.beta(),
                result.betaLow(),
                result.betaHigh());
        chart.say("The line is not the run’s own history: it is this one case worked again by "
                + Phrases.method(result.method()) + " on a few samples. The reported result, β = "
                + Numbers.fixed(result.beta(), 3) + ", rests on " + Phrases.count(result.samples(), "sample") + ".");
        return chart;
    }

    private static Chart forces(WallStudy study, CloseUp closeUp, Units units) {
        Unit unit = units.of(Unit.KN);
        CloseUp.Forces forces = closeUp.forces(unit);
        Chart chart = new Chart(
                "Resistance and load of wall "
                        + closeUp.cell().situation().orElseThrow().wall().id(),
                Axis.of(Phrases.in("Shear force", unit, units)),
                Axis.of("Probability density (per " + unit.symbol() + ")"));
        add(chart, "Resistance R", 0, forces.resistance());
        add(chart, "Load S", 1, forces.load());
        chart.add(
                Mark.UPRIGHT,
                "Factored shear",
                Chart.GUIDE,
                units.convert(closeUp.cell().check().demandKn(), Unit.KN));
        chart.say("The wall fails when R, which includes the model error, is less than S.");
        study.trueModel()
                .ifPresent(truth -> chart.say("The strength in diagonal shear is that of " + truth.id() + "."));
        if (study.seriesSystem()
                && closeUp.cell().situation().orElseThrow().model().modes().size() > 1) {
            chart.say("R is the least of the strengths in the modes that the model checks.");
        }
        return chart;
    }

    private static Chart margin(CloseUp closeUp) {
        Chart chart = new Chart(
                "The safety margin",
                Axis.of("Margin, in the formula’s own units"),
                Axis.of("Probability density (per unit of margin)"));
        add(chart, "Margin", 0, closeUp.margin());
        chart.add(Mark.UPRIGHT, "Failure to the left", Chart.TARGET, 0);
        return chart;
    }

    private static void add(Chart chart, String name, int style, Histogram histogram) {
        if (histogram.bins().isEmpty()) {
            chart.add(Mark.UPRIGHT, name + ", the same in nearly every sample or in all", style, histogram.median());
        } else {
            chart.add(name, style, histogram);
        }
    }
}
