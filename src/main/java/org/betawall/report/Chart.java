package org.betawall.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.statistics.Histogram;
import org.betawall.statistics.Point;

/** A figure as data: its axes and its marks. {@code report.js} draws it. */
final class Chart {
    /** The style of a line that only guides the eye. The styles of data count from 0; marks.js gives each its colour. */
    static final int GUIDE = -1;

    /** The style of a target, or of a result that must stand out. */
    static final int TARGET = -2;

    private static final int DIGITS = 7;

    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<String> series = new ArrayList<>();
    private final List<String> caption = new ArrayList<>();
    private boolean hasData;
    private boolean half;

    Chart(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** How a series is drawn. Each mark says what the numbers of one {@link Datum} are, in their order. */
    enum Mark {
        /** A line with a marker at each point. A datum is x and y. */
        LINE,
        /** A line without markers. A datum is x and y. */
        CURVE,
        /** Markers that are not joined. A datum is x and y. */
        POINTS,
        /** A large marker with its interval. A datum is x, y, and the low and high ends of the interval. */
        RESULT,
        /** A shaded band. A datum is x, and the low and high y there. */
        BAND,
        /** A histogram. A datum is a bin's left edge, right edge and height. */
        HISTOGRAM,
        /** A marker on a line across one row. A datum is the row, and the low, marked and high x. */
        RANGE,
        /** A bar that shares its row with those of other series. A datum is the row, and the x at each end. */
        BAR,
        /** A bar of a tornado chart, with its label at its far end. A datum is the row, and the x at each end. */
        SWING,
        /** A shaded rectangle. A datum is its left, bottom, right and top, its label's x and y, and its value. */
        TILE,
        /** A contour over tiles, which carries the name of its series. A datum is x and y. */
        CONTOUR,
        /** A horizontal line across the whole plot. The one datum is its y. */
        LEVEL,
        /** A vertical line up the whole plot. The one datum is its x. */
        UPRIGHT
    }

    /** One item of a series. A number that is not finite is not drawn. */
    record Datum(String label, double... values) {
        static Datum of(double... values) {
            return new Datum("", values);
        }

        static List<Datum> all(List<Point> points) {
            return points.stream().map(point -> of(point.x(), point.y())).toList();
        }
    }

    /**
     * An axis.
     *
     * @param rows the names of its rows from the top down; empty for an axis of numbers
     */
    record Axis(String label, boolean logarithmic, List<String> rows) {
        static Axis of(String label) {
            return new Axis(label, false, List.of());
        }

        static Axis log(String label) {
            return new Axis(label + ", log scale", true, List.of());
        }

        static Axis rows(String label, List<String> rows) {
            return new Axis(label, false, rows);
        }

        String json() {
            return "{\"label\":" + Markup.json(label) + ",\"log\":" + logarithmic + ",\"rows\":"
                    + rows.stream().map(Markup::json).collect(Collectors.joining(",", "[", "]")) + "}";
        }
    }

    /** Adds a series, unless it has nothing to draw. A series with a name is listed in the legend. */
    void add(Mark mark, String name, int style, List<Datum> data) {
        if (data.stream().noneMatch(datum -> isDrawn(mark, datum))) {
            return;
        }
        hasData |= mark != Mark.LEVEL && mark != Mark.UPRIGHT;
        series.add("{\"mark\":\"" + Words.of(mark) + "\",\"name\":" + Markup.json(name) + ",\"style\":" + style
                + ",\"data\":" + data.stream().map(Chart::json).collect(Collectors.joining(",", "[", "]")) + "}");
    }

    void add(Mark mark, String name, int style, double... values) {
        add(mark, name, style, List.of(Datum.of(values)));
    }

    void add(String name, int style, Histogram histogram) {
        add(
                Mark.HISTOGRAM,
                name,
                style,
                histogram.bins().stream()
                        .map(bin -> Datum.of(bin.from(), bin.to(), bin.density()))
                        .toList());
    }

    /** Adds sentences to the caption. */
    void say(String sentences) {
        caption.add(sentences);
    }

    /** Makes the figure half as wide as the page. */
    void halve() {
        half = true;
    }

    boolean isEmpty() {
        return !hasData;
    }

    String title() {
        return title;
    }

    String caption() {
        return String.join(" ", caption);
    }

    /** The words that a reader sees, but for the names of series and points. */
    String words() {
        return String.join("|", title, x.label(), y.label(), String.join("|", y.rows()), caption());
    }

    /** The axes and the marks as JSON, which are the same for two figures that look the same. */
    String drawing() {
        return "\"x\":" + x.json() + ",\"y\":" + y.json() + ",\"series\":[" + String.join(",", series) + "]";
    }

    String html(int number) {
        return html(number, caption());
    }

    String html(int number, String shownCaption) {
        return "<figure" + (half ? " class=\"half\"" : "") + ">\n<script type=\"application/json\">{\"title\":"
                + Markup.json(title) + "," + drawing() + "}</script>\n<figcaption><b>Figure " + number + ". "
                + Markup.prose(title) + ".</b> " + Markup.prose(shownCaption) + "</figcaption>\n</figure>\n";
    }

    private static boolean isDrawn(Mark mark, Datum datum) {
        return switch (mark) {
            case RESULT -> Double.isFinite(datum.values()[0]) && Double.isFinite(datum.values()[1]);
            case RANGE -> Double.isFinite(datum.values()[2]);
            default -> Arrays.stream(datum.values()).allMatch(Double::isFinite);
        };
    }

    private static String json(Datum datum) {
        StringBuilder json = new StringBuilder("[");
        for (double value : datum.values()) {
            json.append(json.length() > 1 ? "," : "")
                    .append(Double.isFinite(value) ? Numbers.significant(value, DIGITS) : "null");
        }
        return json.append(datum.label().isEmpty() ? "]" : "," + Markup.json(datum.label()) + "]")
                .toString();
    }
}
