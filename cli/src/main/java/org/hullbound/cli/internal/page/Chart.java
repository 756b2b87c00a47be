package org.hullbound.cli.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.network.Interval;

/**
 * Series over two axes.
 *
 * <pre>{@code
 * Chart.builder("Learning curve", Axis.whole("Epoch"), Axis.log("Mean squared error"))
 *         .add(Series.line("training", epochs, training))
 *         .add(Series.line("validation", epochs, validation).dashed())
 *         .build();
 * }</pre>
 *
 * @param title shown above it
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series drawn in this order. Two or more with names get a legend.
 * @param bands shaded stretches of the horizontal axis
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Band> bands) {
    public Chart {
        series = List.copyOf(series);
        bands = List.copyOf(bands);
    }

    public static Builder builder(String title, Axis x, Axis y) {
        return new Builder(title, x, y);
    }

    /** The chart as an SVG file of its own. */
    public String svg() {
        return Templates.image(this);
    }

    /**
     * A shaded stretch. It does not widen the axis.
     *
     * @param name its entry in the legend, or empty for none
     * @param range where it lies
     */
    public record Band(String name, Interval range) {}

    /** Collects series and bands. */
    public static final class Builder {
        private final String title;
        private final Axis x;
        private final Axis y;
        private final List<Series> series = new ArrayList<>();
        private final List<Band> bands = new ArrayList<>();

        private Builder(String title, Axis x, Axis y) {
            this.title = title;
            this.x = x;
            this.y = y;
        }

        public Builder add(Series one) {
            series.add(one);
            return this;
        }

        public Builder band(String name, Interval range) {
            bands.add(new Band(name, range));
            return this;
        }

        public Chart build() {
            return new Chart(title, x, y, series, bands);
        }
    }
}
