package org.betawall.study.limitstate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betawall.input.Numbers;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Wall;
import org.betawall.masonry.modelerror.FittedError;
import org.betawall.masonry.modelerror.TestRatio;
import org.betawall.masonry.modelerror.Trait;
import org.betawall.study.WeightedWall;

/**
 * How far the designed walls of one grouting lie outside the tests behind their model error, in one parameter.
 *
 * @param tests the parameter over the tests that have it, in its unit, as {@code walls} is over the designed walls
 * @param below the share of the designed walls, by weight, that lies below every test; as {@code above} lies above
 */
public record TestCoverage(
        String model, Grouting grouting, Trait trait, Span tests, Span walls, double below, double above) {
    /** With this share of the walls outside the tests, the study gets a warning. */
    public static final double LARGE = 0.25;

    /** A wall this close to the end of the tests' range differs from it only by rounding. */
    private static final double ROUNDING = 1e-3;

    /** A row for each parameter that both the tests and the walls have. */
    public static List<TestCoverage> of(FittedError fitted, List<WeightedWall> walls) {
        List<TestCoverage> rows = new ArrayList<>();
        double allWeight = walls.stream().mapToDouble(WeightedWall::weight).sum();
        for (Trait trait : Trait.values()) {
            double[] tested = values(trait, fitted.ratios().stream().map(TestRatio::wall));
            double[] designed = values(trait, walls.stream().map(WeightedWall::wall));
            if (tested.length == 0 || designed.length == 0) {
                continue;
            }
            double least = tested[0] - ROUNDING * Math.abs(tested[0]);
            double greatest = tested[tested.length - 1] + ROUNDING * Math.abs(tested[tested.length - 1]);
            double below = 0;
            double above = 0;
            for (WeightedWall wall : walls) {
                double value = trait.of(wall.wall());
                below += value < least ? wall.weight() : 0;
                above += value > greatest ? wall.weight() : 0;
            }
            rows.add(new TestCoverage(
                    fitted.model(),
                    fitted.grouting(),
                    trait,
                    Span.of(tested),
                    Span.of(designed),
                    below / allWeight,
                    above / allWeight));
        }
        return rows;
    }

    /** The rows of a study, for each grouting whose error is fitted. The first model that is fitted stands for all. */
    public static List<TestCoverage> of(WallLimitState limitState) {
        List<TestCoverage> rows = new ArrayList<>();
        for (Grouting group : List.of(Grouting.FULL, Grouting.PARTIAL)) {
            List<WeightedWall> walls = limitState.study().walls().stream()
                    .filter(wall -> wall.wall().grouting().group() == group)
                    .toList();
            if (!walls.isEmpty()) {
                limitState.study().models().stream()
                        .flatMap(model -> limitState.fitted(model, group).stream())
                        .findFirst()
                        .ifPresent(fitted -> rows.addAll(of(fitted, walls)));
            }
        }
        return rows;
    }

    /** One sentence on all the parameters in which a large share of the walls lies outside the tests, if there are any. */
    public static Optional<String> warning(List<TestCoverage> rows) {
        List<String> parts = new ArrayList<>();
        for (Grouting group : List.of(Grouting.FULL, Grouting.PARTIAL)) {
            List<String> shares = rows.stream()
                    .filter(row -> row.grouting == group && row.outside() >= LARGE - 1e-9)
                    .sorted(Comparator.comparingDouble(row -> -row.outside()))
                    .map(row -> Numbers.fixed(100 * row.outside(), 0) + "% in " + row.trait.words())
                    .toList();
            if (!shares.isEmpty()) {
                parts.add("of the " + group.words() + " walls, " + String.join(", ", shares));
            }
        }
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Many walls lie outside the range of the tests, so their model error is an extrapolation: "
                + String.join("; ", parts) + ".");
    }

    /** The share of the designed walls, by weight, that lies outside the tests' range. */
    public double outside() {
        return below + above;
    }

    private static double[] values(Trait trait, Stream<Wall> walls) {
        return walls.mapToDouble(trait::of).filter(Double::isFinite).sorted().toArray();
    }

    /** The least, the median and the greatest of some values. */
    public record Span(double low, double median, double high) {
        private static Span of(double[] sorted) {
            return new Span(sorted[0], sorted[sorted.length / 2], sorted[sorted.length - 1]);
        }
    }
}
