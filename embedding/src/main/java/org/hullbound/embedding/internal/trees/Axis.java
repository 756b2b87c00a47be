package org.hullbound.embedding.internal.trees;

import java.util.Arrays;

/** A column's range, cut into cells by thresholds. Cells are closed, and no double lies in two. Immutable. */
final class Axis {
    private final int column;
    private final boolean integer;
    private final double least;

    /** The last value of each cell. */
    private final double[] ends;

    Axis(int column, boolean integer, double lower, double upper, double[] thresholds) {
        this.column = column;
        this.integer = integer;
        this.least = lower;
        double[] sorted = Arrays.copyOf(thresholds, thresholds.length);
        Arrays.sort(sorted);
        double[] inside = new double[sorted.length + 1];
        int count = 0;
        for (double threshold : sorted) {
            double end = integer ? Math.floor(threshold) + 0.0 : threshold;
            if (lower <= end && end < upper && (count == 0 || end > inside[count - 1])) {
                inside[count++] = end;
            }
        }
        inside[count] = upper + 0.0;
        this.ends = Arrays.copyOf(inside, count + 1);
    }

    int column() {
        return column;
    }

    int cells() {
        return ends.length;
    }

    double lower(int cell) {
        if (cell == 0) {
            return least;
        }
        return Math.max(Math.nextUp(ends[cell - 1]), ends[cell - 1] + (integer ? 1 : 0));
    }

    double upper(int cell) {
        return ends[cell];
    }

    /** The cell of a value, or the nearest one. Between two integers' cells, it is the higher. */
    int cellOf(double value) {
        int found = Arrays.binarySearch(ends, value + 0.0);
        return Math.min(found >= 0 ? found : -found - 1, ends.length - 1);
    }

    /** How many cells lie wholly at or below a threshold that this axis was cut by. */
    int cellsUpTo(double threshold) {
        int found = Arrays.binarySearch(ends, integer ? Math.floor(threshold) + 0.0 : threshold);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
