package org.hullbound.embedding.internal.smooth;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.hullbound.api.network.Activation;

/** A smooth activation. Each is convex on one stretch, and concave to either side of that. */
final class Bend implements Transfer {
    /** Beyond this, the slope of a gated activation is 0 or 1 within round-off. */
    private static final double FLAT = 50;

    private final Activation activation;
    private final double convexFrom;
    private final double convexTo;
    private final double trough;

    Bend(Activation activation) {
        this.activation = activation;
        this.convexTo = switch (activation) {
            case TANH, SIGMOID -> 0;
            case SOFTPLUS, ELU, EXP -> POSITIVE_INFINITY;
            case SILU -> 2.3993572805154675;
            case GELU -> Math.sqrt(2);
            case GELU_TANH -> 1.4185040087908283;
        };
        boolean gated = convexTo > 0 && convexTo < POSITIVE_INFINITY;
        this.convexFrom = gated ? -convexTo : NEGATIVE_INFINITY;
        this.trough = gated ? search(0, convexFrom, convexTo) : NEGATIVE_INFINITY;
    }

    @Override
    public double value(double a) {
        return activation.value(a);
    }

    @Override
    public double slope(double a) {
        return activation.slope(a);
    }

    @Override
    public boolean isEasy(int side) {
        return side < 0 && convexTo == POSITIVE_INFINITY;
    }

    @Override
    public double trough() {
        return trough;
    }

    @Override
    public double peak(int side, double slope, double lower, double upper) {
        if (slope == 0) {
            return side < 0 ? Math.max(lower, Math.min(upper, trough)) : value(lower) > value(upper) ? lower : upper;
        }
        double best = higher(side, slope, lower, upper);
        if (side < 0) {
            return better(side, slope, best, Math.max(lower, convexFrom), Math.min(upper, convexTo));
        }
        best = better(side, slope, best, lower, Math.min(upper, convexFrom));
        return better(side, slope, best, Math.max(lower, convexTo), upper);
    }

    /** The best so far, or else the point with this slope on a stretch where the slope is monotone. */
    private double better(int side, double slope, double best, double from, double to) {
        return from < to ? higher(side, slope, best, Math.max(from, Math.min(to, whereSlope(slope, from, to)))) : best;
    }

    private double higher(int side, double slope, double one, double other) {
        return side * (value(other) - slope * other) > side * (value(one) - slope * one) ? other : one;
    }

    /** It may lie outside the stretch, and is then beyond the end whose slope is nearer. */
    private double whereSlope(double slope, double from, double to) {
        double positive = Math.max(slope, 0);
        return switch (activation) {
            case TANH -> (to > 0 ? 0.5 : -0.5) * whereSigmoidSlope(positive / 4);
            case SIGMOID -> (to > 0 ? 1 : -1) * whereSigmoidSlope(positive);
            case SOFTPLUS -> slope >= 1 ? to : Math.log(positive / (1 - slope));
            case ELU -> slope > 1 ? to : Math.log(positive);
            case EXP -> Math.log(positive);
            case SILU, GELU, GELU_TANH -> search(slope, Math.max(from, -FLAT), Math.min(to, FLAT));
        };
    }

    /** The solution that is not negative. */
    private static double whereSigmoidSlope(double slope) {
        if (slope >= 0.25) {
            return 0;
        }
        double high = 0.5 + Math.sqrt(0.25 - slope);
        return Math.log(high * high / slope);
    }

    /** The Illinois method. The height is flat at the point sought, so its error is the square of the point's. */
    private double search(double slope, double from, double to) {
        double old = from;
        double latest = to;
        double oldMiss = slope(old) - slope;
        double miss = slope(latest) - slope;
        if (from >= to || (oldMiss > 0) == (miss > 0)) {
            return Math.abs(oldMiss) < Math.abs(miss) ? from : to;
        }
        for (int step = 0; step < 200 && Math.abs(miss * (latest - old)) > 0.01 * SAFETY; step++) {
            boolean wide = Math.abs(latest - old) > 2;
            double next = wide ? 0.5 * (old + latest) : latest - miss * (latest - old) / (miss - oldMiss);
            double nextMiss = slope(next) - slope;
            if ((nextMiss > 0) != (miss > 0)) {
                old = latest;
                oldMiss = miss;
            } else if (!wide) {
                oldMiss /= 2;
            }
            latest = next;
            miss = nextMiss;
        }
        return latest;
    }
}
