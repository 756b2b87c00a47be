package org.hullbound.embedding.internal.net;

import java.util.Arrays;
import org.hullbound.api.encoder.Box;

/** A copy of a site's input bounds, which tells whether work done for a box can be used again. For one thread. */
public final class InputBox {
    private final int[] columns;
    private final double[] lower;
    private final double[] upper;

    public InputBox(int[] columns) {
        this.columns = columns;
        this.lower = new double[columns.length];
        this.upper = new double[columns.length];
        Arrays.fill(lower, Double.NaN);
    }

    /** Copies the bounds, and returns whether they differ from the last copy. */
    public boolean update(Box box) {
        boolean changed = false;
        for (int i = 0; i < lower.length; i++) {
            int column = columns[i];
            changed |= lower[i] != box.lower(column) || upper[i] != box.upper(column);
            lower[i] = box.lower(column);
            upper[i] = box.upper(column);
        }
        return changed;
    }

    /** Whether this copy holds the box, and the box has at least this share of its volume. */
    public boolean covers(Box box, double share) {
        double volume = 1;
        for (int i = 0; i < lower.length; i++) {
            if (!(lower[i] <= box.lower(columns[i]) && box.upper(columns[i]) <= upper[i])) {
                return false;
            }
            volume *= width(i) > 0 ? box.width(columns[i]) / width(i) : 1;
        }
        return volume >= share;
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

    /** An input's value at a corner. Bit i of the corner is set where input i is at its upper bound. */
    public double atCorner(int corner, int input) {
        return (corner >> input & 1) == 0 ? lower[input] : upper[input];
    }

    /** An input's value at a share of the way from its lower to its upper bound. */
    public double at(double share, int input) {
        return (1 - share) * lower[input] + share * upper[input];
    }

    boolean isBounded() {
        for (int i = 0; i < lower.length; i++) {
            if (!Double.isFinite(width(i))) {
                return false;
            }
        }
        return true;
    }
}
