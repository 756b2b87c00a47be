package org.hullbound.bnb.internal.blocks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.jspecify.annotations.Nullable;

/** Bounds on the coordinates of a block. Immutable, and compared by value. */
final class Limits implements Box {
    private final double[] lower;
    private final double[] upper;

    /** Keeps the arrays. */
    Limits(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    static Limits of(Box box, int[] columns) {
        double[] lower = new double[columns.length];
        double[] upper = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            lower[j] = box.lower(columns[j]);
            upper[j] = box.upper(columns[j]);
        }
        return new Limits(lower, upper);
    }

    @Override
    public double lower(int coordinate) {
        return lower[coordinate];
    }

    @Override
    public double upper(int coordinate) {
        return upper[coordinate];
    }

    Limits within(int coordinate, double newLower, double newUpper) {
        Limits narrower = new Limits(lower.clone(), upper.clone());
        narrower.lower[coordinate] = Math.max(lower[coordinate], newLower);
        narrower.upper[coordinate] = Math.min(upper[coordinate], newUpper);
        return narrower;
    }

    boolean contains(Limits other) {
        return IntStream.range(0, lower.length).allMatch(j -> lower[j] <= other.lower[j] && other.upper[j] <= upper[j]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits limits
                && Arrays.equals(lower, limits.lower)
                && Arrays.equals(upper, limits.upper);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(lower) + Arrays.hashCode(upper);
    }
}
