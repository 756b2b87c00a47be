package org.hullbound.cli.internal.page;

import java.util.Optional;
import org.hullbound.api.network.Interval;

/**
 * One axis of a chart.
 *
 * @param label what it measures
 * @param spacing how values are laid out
 * @param range its ends. Where empty, they fit the data.
 */
public record Axis(String label, Spacing spacing, Optional<Interval> range) {
    /** How values are laid out along an axis. */
    public enum Spacing {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        /** Logarithmic. Values of 0 or less are left out. */
        LOG
    }

    public static Axis linear(String label) {
        return new Axis(label, Spacing.LINEAR, Optional.empty());
    }

    public static Axis whole(String label) {
        return new Axis(label, Spacing.WHOLE, Optional.empty());
    }

    public static Axis log(String label) {
        return new Axis(label, Spacing.LOG, Optional.empty());
    }

    /** Fixes the ends. What lies outside them is cut off. */
    public Axis between(double lower, double upper) {
        return new Axis(label, spacing, Optional.of(new Interval(lower, upper)));
    }
}
