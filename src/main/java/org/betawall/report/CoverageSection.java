package org.betawall.report;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betawall.input.Numbers;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.modelerror.Trait;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.study.limitstate.TestCoverage;

/** Sets the designed walls beside the wall tests, parameter by parameter. It is left out if no model error is fitted. */
record CoverageSection(List<TestCoverage> rows, Units units) {
    /** Adds a figure for each grouting, and a table of the parameters in which walls lie outside the tests. */
    void addTo(Report report) {
        report.heading("Where the tests end");
        rows.stream()
                .map(TestCoverage::grouting)
                .distinct()
                .forEach(grouting -> report.figure(coverage(
                        rows.stream().filter(row -> row.grouting() == grouting).toList())));
        report.table(
                List.of(
                        Column.text("Walls", row -> Phrases.legend(row.grouting())),
                        Column.text(
                                "Parameter",
                                row -> Phrases.in(
                                        row.trait().label(), row.trait().unit(), units)),
                        new Column<>("Tests", true, row -> span(row.tests(), row.trait())),
                        new Column<>("Designed walls", true, row -> span(row.walls(), row.trait())),
                        new Column<>("Outside the tests", true, row -> Numbers.fixed(100 * row.outside(), 0) + "%")),
                rows.stream().filter(row -> row.outside() > 0).toList(),
                row -> row.outside() >= TestCoverage.LARGE - 1e-9);
        if (rows.stream().anyMatch(row -> row.outside() > 0)) {
            report.note(
                    "The shares are by weight. Only the parameters in which some wall lies outside the tests are listed; betawall calibrate writes them all to test-range.csv.");
        } else if (!rows.isEmpty()) {
            report.paragraph("Every designed wall lies within the range of the tests, in each parameter taken alone.");
        }
    }

    /** Each parameter is scaled so that the tests run from 0 to 1. */
    private static Chart coverage(List<TestCoverage> all) {
        List<TestCoverage> rows = all.stream()
                .filter(row -> row.tests().high() > row.tests().low())
                .toList();
        Grouting grouting = all.get(0).grouting();
        Chart chart = new Chart(
                "The " + Phrases.walls(grouting) + " beside their tests",
                Axis.of("0 is the least value in any test, and 1 the greatest"),
                Axis.rows(
                        "Parameter",
                        rows.stream()
                                .map(row -> row.trait() == Trait.FM
                                        ? row.trait().label()
                                        : Phrases.capital(row.trait().words()))
                                .toList()));
        chart.add(Mark.RANGE, "Tests", 2, scaled(rows, TestCoverage::tests));
        chart.add(Mark.RANGE, "Designed walls", grouting.ordinal(), scaled(rows, TestCoverage::walls));
        chart.say("A line runs from the least value to the greatest, and its marker is the median.");
        return chart;
    }

    private static List<Datum> scaled(List<TestCoverage> rows, Function<TestCoverage, TestCoverage.Span> which) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    TestCoverage.Span tests = rows.get(i).tests();
                    TestCoverage.Span span = which.apply(rows.get(i));
                    DoubleUnaryOperator place = value -> (value - tests.low()) / (tests.high() - tests.low());
                    return Datum.of(
                            i,
                            place.applyAsDouble(span.low()),
                            place.applyAsDouble(span.median()),
                            place.applyAsDouble(span.high()));
                })
                .toList();
    }

    private String span(TestCoverage.Span span, Trait trait) {
        return DoubleStream.of(span.low(), span.high())
                .mapToObj(value -> Numbers.significant(units.convert(value, trait.unit()), 3))
                .distinct()
                .collect(Collectors.joining(" to "));
    }
}
