package org.hullbound.embedding.internal.fold;

import org.hullbound.api.solve.Tolerances;

/** The bounds of a network's inputs, as arrays. For one thread. */
public final class InputRanges {
    /** A clipped bound is loosened by this share of the terms that gave it. */
    private static final double ROUND_OFF = 1e-15;

    final double[] lower;
    final double[] upper;
    final boolean[] integer;

    /** The flags are kept, and not changed. */
    public InputRanges(boolean[] integer) {
        this.integer = integer;
        this.lower = new double[integer.length];
        this.upper = new double[integer.length];
    }

    public int size() {
        return lower.length;
    }

    public double lower(int input) {
        return lower[input];
    }

    public double upper(int input) {
        return upper[input];
    }

    public double width(int input) {
        return upper[input] - lower[input];
    }

    public boolean isInteger(int input) {
        return integer[input];
    }

    /** Whether the range is wider than round-off, so that halving it gains something. */
    public boolean isDivisible(int input) {
        return width(input) > 1e-10 * (Math.abs(lower[input]) + Math.abs(upper[input]));
    }

    public void set(int input, double newLower, double newUpper) {
        lower[input] = newLower;
        upper[input] = newUpper;
    }

    /** The least value here of a plane: its slopes, and then its constant. */
    double least(double[] plane) {
        double sum = plane[lower.length];
        for (int i = 0; i < lower.length; i++) {
            double slope = plane[i];
            sum += slope * (slope > 0 ? lower[i] : upper[i]);
        }
        return sum;
    }

    /** Cuts the box down to where a plane is at most {@code room} above its least value. */
    void clip(double[] plane, double room) {
        for (int i = 0; i < lower.length; i++) {
            double slope = Math.abs(plane[i]);
            if (slope * (upper[i] - lower[i]) > room) {
                double reach = room / slope + ROUND_OFF * (Math.abs(lower[i]) + Math.abs(upper[i]));
                reach = integer[i] ? Math.floor(reach + Tolerances.FEASIBILITY) : reach;
                if (plane[i] > 0) {
                    upper[i] = Math.min(upper[i], lower[i] + reach);
                } else {
                    lower[i] = Math.max(lower[i], upper[i] - reach);
                }
            }
        }
    }
}
