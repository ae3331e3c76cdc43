package org.betawall.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.betawall.statistics.Point;
import org.betawall.statistics.Thinning;

/**
 * The mean β of partially grouted walls over a grid of φ and γg: a tile for each pair, and contours across them.
 *
 * <p>Internal: it serves the report, and may change in any release.
 */
public final class FactorMap {
    private static final int MOST_COLUMNS = 13;
    private static final int MOST_ROWS = 11;
    private static final int MOST_LEVELS = 4;
    private static final int CONTOUR_STEPS = 24;
    private static final List<Double> LEVEL_STEPS = List.of(0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0);

    /** A code prints its factors in twentieths. */
    private static final double TWENTIETHS = 20;

    private final BetaCurve curve;
    private final List<Double> phi;
    private final List<Double> gammaG;
    private final boolean thinned;

    /** Over two or more values of each factor, of which an even spread is kept if they are many. */
    public FactorMap(BetaCurve curve, List<Double> phi, List<Double> gammaG) {
        this.curve = curve;
        this.phi = Thinning.evenly(phi.stream().sorted().toList(), MOST_COLUMNS);
        this.gammaG = Thinning.evenly(gammaG.stream().sorted().toList(), MOST_ROWS);
        this.thinned = this.phi.size() < phi.size() || this.gammaG.size() < gammaG.size();
    }

    /** Over the printable factors near a calibrated pair. */
    public static FactorMap around(CalibratedFactor factor) {
        return new FactorMap(
                BetaCurve.of(factor),
                near(factor.rounded().phi(), 3),
                near(factor.rounded().gammaG(), 2));
    }

    /** Whether the map leaves out some of the study's pairs of factors. */
    public boolean isThinned() {
        return thinned;
    }

    /** A tile for each pair of factors that the map shows. */
    public List<Tile> tiles() {
        List<Tile> tiles = new ArrayList<>();
        for (int row = 0; row < gammaG.size(); row++) {
            for (int column = 0; column < phi.size(); column++) {
                tiles.add(new Tile(
                        new Point(phi.get(column), gammaG.get(row)),
                        new Point(edge(phi, column), edge(gammaG, row)),
                        new Point(edge(phi, column + 1), edge(gammaG, row + 1)),
                        curve.at(phi.get(column) * gammaG.get(row))));
            }
        }
        return tiles;
    }

    /** The pairs on the map whose product is {@code netFactor}, by rising φ; none if it is NaN or off the map. */
    public List<Point> contour(double netFactor) {
        double from = Math.max(edge(phi, 0), netFactor / edge(gammaG, gammaG.size()));
        double to = Math.min(edge(phi, phi.size()), netFactor / edge(gammaG, 0));
        return from < to
                ? IntStream.rangeClosed(0, CONTOUR_STEPS)
                        .mapToDouble(i -> from + (to - from) * i / CONTOUR_STEPS)
                        .mapToObj(x -> new Point(x, netFactor / x))
                        .toList()
                : List.of();
    }

    /** The same where β has that value. */
    public List<Point> contourOfBeta(double beta) {
        return contour(curve.netFactorAt(beta));
    }

    /** A few round values of β within those of the tiles. */
    public List<Double> levels() {
        double[] betas = tiles().stream()
                .mapToDouble(Tile::beta)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        for (double step : betas.length == 0 ? List.<Double>of() : LEVEL_STEPS) {
            int first = (int) Math.ceil(betas[0] / step);
            int last = (int) Math.floor(betas[betas.length - 1] / step);
            if (last - first < MOST_LEVELS) {
                return IntStream.rangeClosed(first, last)
                        .mapToObj(i -> i * step)
                        .toList();
            }
        }
        return List.of();
    }

    private static List<Double> near(double factor, int steps) {
        int centre = (int) Math.rint(factor * TWENTIETHS);
        return IntStream.rangeClosed(Math.max(1, centre - steps), centre + steps)
                .mapToObj(i -> i / TWENTIETHS)
                .toList();
    }

    /** Halfway between a value and the one before; the outer edges mirror the inner ones, but stay above 0. */
    private static double edge(List<Double> values, int index) {
        int last = values.size() - 1;
        if (index == 0) {
            return Math.max(values.get(0) / 2, 2 * values.get(0) - edge(values, 1));
        }
        return index > last
                ? 2 * values.get(last) - edge(values, last)
                : (values.get(index - 1) + values.get(index)) / 2;
    }

    /**
     * One pair of factors and the corners of its tile, with φ as x and γg as y.
     *
     * @param beta NaN where it is unknown or only a bound
     */
    public record Tile(Point pair, Point low, Point high, double beta) {}
}
