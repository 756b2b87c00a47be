package org.hullbound.embedding.internal.smooth;

import org.hullbound.api.network.Activation;

/** What one neuron makes of its pre-activation: a function that is convex and concave by turns. Immutable. */
sealed interface Transfer permits Kink, Bend {
    /** The share of its terms by which a bound is loosened, far above the round-off in computing it. */
    double SAFETY = 1e-12;

    /** How far a preimage is looked for in a range with no end. */
    double FAR = 1e3;

    static Transfer of(Activation activation) {
        return new Bend(activation);
    }

    double value(double a);

    double slope(double a);

    /** Whether {@code side * f} is concave everywhere, so that a tangent bounds it on that side, with 1 for above. */
    boolean isEasy(int side);

    /** Where {@code side * (f(a) - slope * a)} is highest on a range. That must be finite, unless the slope is 0. */
    double peak(int side, double slope, double lower, double upper);

    /** It does not fall from here on. Before that, it does not rise. */
    double trough();

    default boolean isLinear() {
        return isEasy(1) && isEasy(-1);
    }

    /** The offset that puts a line of this slope on one side of the function, over the whole range. */
    default double offset(int side, double slope, double lower, double upper) {
        double at = peak(side, slope, lower, upper);
        double value = value(at);
        double line = slope == 0 ? 0 : slope * at;
        return Double.isFinite(value) ? value - line + side * SAFETY * (1 + Math.abs(value) + Math.abs(line)) : value;
    }

    default double chordSlope(double lower, double upper) {
        boolean narrow = upper - lower <= 1e-7 * (1 + Math.abs(lower));
        return narrow ? slope(lower) : (value(upper) - value(lower)) / (upper - lower);
    }

    /**
     * The slope of the concave envelope at a point, for side 1, or of the convex one. It is the simplex method on the
     * points of the graph: a chord across the point gives up an end for the point of the graph that is furthest beyond it.
     */
    default double envelopeSlope(int side, double at, double lower, double upper) {
        double tangent = slope(at);
        double touch = peak(side, tangent, lower, upper);
        double tolerance = 1e-10 * (1 + Math.abs(value(at)));
        if (isEasy(side) || side * (value(touch) - value(at) - tangent * (touch - at)) <= tolerance) {
            return tangent;
        }
        double left = lower;
        double right = upper;
        double slope = chordSlope(left, right);
        for (int step = 0; step < 8; step++) {
            double beyond = peak(side, slope, lower, upper);
            if (side * (value(beyond) - value(left) - slope * (beyond - left)) <= tolerance) {
                break;
            }
            if (beyond < at || (beyond == at && at < upper)) {
                left = beyond;
            } else {
                right = beyond;
            }
            slope = chordSlope(left, right);
        }
        return slope;
    }

    /**
     * A bound on the pre-activation, in a range: an upper one for side 1, given that the value is at most the
     * level, and a lower one for side -1, given that it is at least the level.
     */
    default double preimage(int side, double level, double lower, double upper) {
        double loosened = level + side * 1e-9 * Math.abs(level) + side * 10 * SAFETY;
        double high = Double.isFinite(upper) ? upper : Math.max(lower, 0) + FAR;
        double start = Double.isFinite(lower) ? lower : Math.min(upper, 0) - FAR;
        double low = Math.min(Math.max(start, trough()), high);
        if (side > 0 ? value(high) <= loosened : Math.max(value(lower), value(low)) >= loosened) {
            return side > 0 ? upper : lower;
        }
        for (int step = 0; step < 50; step++) {
            double middle = 0.5 * low + 0.5 * high;
            if (value(middle) < loosened) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return side > 0 ? high : low;
    }
}
