package org.hullbound.cli.internal.page;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Points, and how to draw them. A point that is not finite leaves a gap.
 *
 * @param name its entry in the legend, or empty for none
 * @param stroke what joins the points
 * @param marker what marks each point
 * @param points in the order in which they are joined
 * @param isDashed whether the stroke is broken
 * @param colour a place in the palette. Where empty, the series' place in its chart.
 */
public record Series(
        String name, Stroke stroke, Marker marker, List<Point> points, boolean isDashed, OptionalInt colour) {
    /** The place in the palette of a colour for what belongs to no series. */
    public static final int GREY = 7;

    /** What joins the points. */
    public enum Stroke {
        NONE,
        STRAIGHT,
        /** Each value holds until the next. */
        STEP
    }

    /** What marks each point. */
    public enum Marker {
        NONE,
        DOT,
        RING
    }

    /** A point in the units of the axes. */
    public record Point(double x, double y) {}

    public Series {
        points = List.copyOf(points);
    }

    public static Series line(String name, double[] x, double[] y) {
        return of(name, Stroke.STRAIGHT, Marker.NONE, x, y);
    }

    public static Series step(String name, double[] x, double[] y) {
        return of(name, Stroke.STEP, Marker.NONE, x, y);
    }

    public static Series scatter(String name, double[] x, double[] y) {
        return of(name, Stroke.NONE, Marker.DOT, x, y);
    }

    public Series marked(Marker newMarker) {
        return new Series(name, stroke, newMarker, points, isDashed, colour);
    }

    public Series dashed() {
        return new Series(name, stroke, marker, points, true, colour);
    }

    /** For giving related series one colour, within a chart or across several. */
    public Series coloured(int place) {
        return new Series(name, stroke, marker, points, isDashed, OptionalInt.of(place));
    }

    private static Series of(String name, Stroke stroke, Marker marker, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("Series '" + name + "' has " + x.length + " x and " + y.length + " y");
        }
        List<Point> points = IntStream.range(0, x.length)
                .mapToObj(i -> new Point(x[i], y[i]))
                .toList();
        return new Series(name, stroke, marker, points, false, OptionalInt.empty());
    }
}
