package org.hullbound.cli.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hullbound.cli.internal.text.Text;

/**
 * A chart laid out for the templates. Places are in percent of the plotting area, so that the area can stretch to any
 * screen while text and strokes keep their size.
 */
public final class Plot {
    private static final int PALETTE_SIZE = 8;
    private static final int CROWD = 200;
    private static final int CHARACTER_WIDTH = 7;

    private final Chart chart;
    private final Scale x;
    private final Scale y;

    public Plot(Chart chart) {
        this.chart = chart;
        List<Series.Point> points = chart.series().stream()
                .flatMap(series -> series.points().stream())
                .toList();
        x = new Scale(chart.x(), points.stream().mapToDouble(Series.Point::x));
        y = new Scale(chart.y(), points.stream().mapToDouble(Series.Point::y));
    }

    public record Tick(String at, String label) {}

    public record Dot(String x, String y) {}

    public record Stretch(String from, String width) {}

    /** A series as drawn: {@code classes} give its colour and style, and {@code path} may be empty. */
    public record Trace(Series series, String classes, String path, List<Dot> dots, String radius) {}

    public Chart chart() {
        return chart;
    }

    /** Long labels would run into each other on a phone, so every second one goes. */
    public List<Tick> xTicks() {
        List<Tick> ticks = ticks(x, this::left);
        boolean crowded =
                ticks.stream().mapToInt(tick -> tick.label().length() + 1).sum() > 36;
        return IntStream.range(0, ticks.size())
                .filter(i -> !crowded || i % 2 == 0)
                .mapToObj(ticks::get)
                .toList();
    }

    public List<Tick> yTicks() {
        return ticks(y, this::top);
    }

    /** The pixels that the labels of the vertical axis need. */
    public int gutter() {
        return 12
                + CHARACTER_WIDTH
                        * yTicks().stream()
                                .mapToInt(tick -> tick.label().length())
                                .max()
                                .orElse(0);
    }

    public List<Stretch> bands() {
        List<Stretch> stretches = new ArrayList<>();
        for (Chart.Band band : chart.bands()) {
            double from = Math.max(0, left(band.range().lower()));
            double to = Math.min(100, left(band.range().upper()));
            if (from <= to) {
                stretches.add(new Stretch(format(from), format(Math.max(to - from, 0.5))));
            }
        }
        return stretches;
    }

    public List<Trace> traces() {
        return IntStream.range(0, chart.series().size()).mapToObj(this::trace).toList();
    }

    public List<Trace> legend() {
        List<Trace> named = traces().stream()
                .filter(trace -> !trace.series().name().isEmpty())
                .toList();
        return chart.series().size() + chart.bands().size() > 1 ? named : List.of();
    }

    public List<String> bandNames() {
        return chart.bands().stream()
                .map(Chart.Band::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private Trace trace(int place) {
        Series series = chart.series().get(place);
        boolean crowded = series.points().size() > CROWD;
        String classes = "series c" + Math.floorMod(series.colour().orElse(place), PALETTE_SIZE)
                + (series.isDashed() ? " dashed" : "")
                + (series.marker() == Series.Marker.RING ? " ring" : "")
                + (crowded ? " crowd" : "");
        List<Dot> dots = series.points().stream()
                .filter(point -> series.marker() != Series.Marker.NONE && isInside(point))
                .map(point -> new Dot(format(left(point.x())), format(top(point.y()))))
                .toList();
        return new Trace(series, classes, path(series), dots, crowded ? "1.8" : "3.5");
    }

    private String path(Series series) {
        if (series.stroke() == Series.Stroke.NONE) {
            return "";
        }
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (Series.Point point : series.points()) {
            double left = left(point.x());
            double top = top(point.y());
            boolean finite = Double.isFinite(left) && Double.isFinite(top);
            if (finite && joined && series.stroke() == Series.Stroke.STEP) {
                path.append('H').append(format(left)).append('V').append(format(top));
            } else if (finite) {
                path.append(joined ? 'L' : 'M').append(format(left)).append(' ').append(format(top));
            }
            joined = finite;
        }
        return path.toString();
    }

    private boolean isInside(Series.Point point) {
        return Math.abs(left(point.x()) - 50) <= 50.001 && Math.abs(top(point.y()) - 50) <= 50.001;
    }

    private double left(double value) {
        return 100 * x.position(value);
    }

    private double top(double value) {
        return 100 - 100 * y.position(value);
    }

    private static List<Tick> ticks(Scale scale, DoubleUnaryOperator place) {
        return scale.ticks().stream()
                .map(tick -> new Tick(format(place.applyAsDouble(tick)), label(tick)))
                .toList();
    }

    /** With the fewest digits that are exact, so that large round numbers get an exponent. */
    private static String label(double tick) {
        return Double.parseDouble(Text.number(tick)) == tick ? Text.number(tick) : Text.number(tick, 12);
    }

    /** Browsers drop paths with huge coordinates, so what is far outside is drawn less far outside. */
    private static String format(double percent) {
        return Text.number(Math.rint(100 * Math.max(-1e5, Math.min(1e5, percent))) / 100);
    }
}
