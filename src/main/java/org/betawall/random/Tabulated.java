package org.betawall.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A distribution held as points (value, normal score), with the cubic through the nearest four between them. The points
 * reach scores of ±{@value #REACH}, or the end of the support; beyond them it goes on in a straight line.
 */
final class Tabulated implements Distribution {
    /** The furthest normal score in the table, which is a probability of 2e-33. */
    private static final double REACH = 12;

    private static final double SCORE_STEP = 0.04;

    /** Where two points this close still differ in score, the support ends or the distribution has an atom. */
    private static final double FINEST = 1e-11;

    private static final int MOST_POINTS_A_SIDE = 4000;

    private final Supplier<Curves> maker;

    /** Made when first read, since a fit tries many distributions and samples none. Two threads would make equal ones. */
    private volatile @Nullable Curves curves;

    private Tabulated(Supplier<Curves> maker) {
        this.maker = maker;
    }

    /** Tabulates a distribution that has no bounds, and whose values are slow to compute. */
    static Tabulated copyOf(DoubleUnaryOperator valueOfScore) {
        double[] scores = new double[2 * (int) (REACH / SCORE_STEP) + 1];
        Arrays.setAll(scores, i -> i * SCORE_STEP - REACH);
        return new Tabulated(
                () -> Curves.of(Arrays.stream(scores).map(valueOfScore).toArray(), scores));
    }

    /**
     * Walks out both ways from a value near the median, in steps that keep the scores about evenly spaced.
     *
     * @param spread roughly the standard deviation
     */
    static Tabulated fromScores(DoubleUnaryOperator score, double centre, double spread) {
        return new Tabulated(() -> walkOut(score, centre, spread));
    }

    private static Curves walkOut(DoubleUnaryOperator score, double centre, double spread) {
        double[] start = {centre, score.applyAsDouble(centre)};
        List<double[]> points = new ArrayList<>(List.of(start));
        points.addAll(walk(score, start, -spread * SCORE_STEP));
        points.addAll(walk(score, start, spread * SCORE_STEP));
        points.sort((a, b) -> Double.compare(a[0], b[0]));
        return Curves.of(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    private static List<double[]> walk(DoubleUnaryOperator score, double[] start, double firstStep) {
        List<double[]> points = new ArrayList<>();
        double[] last = start;
        double step = firstStep;
        for (int tries = 0; tries < MOST_POINTS_A_SIDE && Math.signum(step) * last[1] < REACH; tries++) {
            double[] next = {last[0] + step, score.applyAsDouble(last[0] + step)};
            double rise = Math.signum(step) * (next[1] - last[1]);
            // Far out, longer steps lose nothing that matters.
            double wanted = SCORE_STEP * Math.max(1, Math.abs(last[1]) - 5);
            if (!(rise <= 2 * wanted)) {
                step /= 2;
                if (Math.abs(step) < FINEST * Math.abs(last[0]) + Double.MIN_NORMAL) {
                    break;
                }
                continue;
            }
            if (rise > 0) {
                points.add(next);
                last = next;
            }
            // A step that grows slowly keeps the cubics from swinging.
            step *= rise > 0 ? Math.min(1.15, wanted / rise) : 2;
            if (Double.isInfinite(last[0] + 2 * step)) {
                break;
            }
        }
        return points;
    }

    @Override
    public double fromNormal(double z) {
        return curves().valueOfScore().at(z);
    }

    @Override
    public double toNormal(double x) {
        return curves().scoreOfValue().at(x);
    }

    private Curves curves() {
        Curves made = curves;
        if (made == null) {
            made = maker.get();
            curves = made;
        }
        return made;
    }

    private record Curves(Curve valueOfScore, Curve scoreOfValue) {
        static Curves of(double[] values, double[] scores) {
            return new Curves(new Curve(scores, values), new Curve(values, scores));
        }
    }

    /**
     * A rising function through points.
     *
     * @param guide for each of some equal parts of the range of x, the index of the last point in an earlier part
     */
    private record Curve(double[] x, double[] y, double[] slopes, double[] second, double[] third, int[] guide) {
        Curve(double[] x, double[] y) {
            this(x, y, differences(x, y, 1));
        }

        private Curve(double[] x, double[] y, double[] slopes) {
            this(
                    x,
                    y,
                    slopes,
                    differences(x, slopes, 2),
                    differences(x, differences(x, slopes, 2), 3),
                    new int[2 * x.length + 2]);
            for (int i = 1; i < x.length; i++) {
                guide[part(x[i]) + 1]++;
            }
            for (int k = 1; k < guide.length; k++) {
                guide[k] += guide[k - 1];
            }
        }

        /** Newton's divided differences of that order, from those of the order below. */
        private static double[] differences(double[] x, double[] lower, int order) {
            double[] result = new double[lower.length - 1];
            Arrays.setAll(result, i -> (lower[i + 1] - lower[i]) / (x[i + order] - x[i]));
            return result;
        }

        private int part(double t) {
            int parts = guide.length - 2;
            return Math.max(0, Math.min(parts, (int) ((t - x[0]) / (x[x.length - 1] - x[0]) * parts)));
        }

        /** Returns the index of the last point at or below {@code t}. */
        private int cell(double t) {
            int part = part(t);
            int cell = guide[part];
            // Nearly every search then takes exactly one step, which the processor can predict.
            for (int span = Math.max(2, guide[part + 1] - cell + 1); span > 1; span -= span / 2) {
                cell += x[cell + span / 2] <= t ? span / 2 : 0;
            }
            return cell;
        }

        double at(double t) {
            int last = x.length - 1;
            if (!(t > x[0] && t < x[last])) {
                return t <= x[0] ? y[0] + slopes[0] * (t - x[0]) : y[last] + slopes[last - 1] * (t - x[last]);
            }
            int cell = cell(t);
            int i = Math.max(0, Math.min(cell - 1, last - 3));
            double cubic = y[i] + (t - x[i]) * (slopes[i] + (t - x[i + 1]) * (second[i] + (t - x[i + 2]) * third[i]));
            return Math.max(y[cell], Math.min(y[cell + 1], cubic));
        }
    }
}
