package org.betawall.masonry.assessment;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.Unit;
import org.betawall.statistics.Groups;
import org.betawall.statistics.Trend;

/**
 * The line of test/predicted against one parameter. A sound model's is level.
 *
 * @param parameter what the line runs along
 * @param count the number of walls that have the parameter
 * @param least its smallest value among them, in its own unit
 * @param greatest its largest value among them, in its own unit
 * @param line the least-squares line, with the parameter in its own unit
 */
public record ParameterTrend(WallParameter parameter, int count, double least, double greatest, Trend line) {
    /**
     * The p below which a slope is significant. Some 25 parameters are tried on each model, so the usual 0.05 would
     * find a trend in most by chance.
     */
    public static final double SIGNIFICANT = 0.01;

    static Optional<ParameterTrend> of(WallParameter parameter, List<Prediction> counted) {
        List<Prediction> walls = counted.stream()
                .filter(prediction -> !Double.isNaN(value(parameter, prediction)))
                .toList();
        double[] x = walls.stream().mapToDouble(wall -> value(parameter, wall)).toArray();
        double[] ratios = walls.stream().mapToDouble(Prediction::ratio).toArray();
        Groups series =
                Groups.of(walls.stream().map(wall -> wall.test().series()).toList());
        return Trend.of(x, ratios, series)
                .map(line -> new ParameterTrend(
                        parameter,
                        x.length,
                        DoubleStream.of(x).min().orElseThrow(),
                        DoubleStream.of(x).max().orElseThrow(),
                        line));
    }

    /** Whether the slope stands once the errors that a series shares are allowed for. */
    public boolean isSignificant() {
        return line.groupP() < SIGNIFICANT;
    }

    /**
     * The change in the ratio for one {@code unit} of the parameter, which must measure the same quantity as its own.
     */
    public double slopePer(Unit unit) {
        return line.slope() * unit.to(parameter.unit(), 1);
    }

    /** How far the line rises from the least value to the greatest. */
    public double rise() {
        return line.slope() * (greatest - least);
    }

    private static double value(WallParameter parameter, Prediction prediction) {
        return parameter.value().applyAsDouble(prediction.test().wall());
    }
}
