package org.hullbound.api.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An immutable sparse row {@code lower <= sum of coefficient * column <= upper}. No column appears twice. */
public final class Row {
    private final int[] columns;
    private final double[] coefficients;
    private final double lower;
    private final double upper;

    private Row(int[] columns, double[] coefficients, double lower, double upper) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int size() {
        return columns.length;
    }

    /** The column of a term. Terms are in rising order of column. */
    public int column(int term) {
        return columns[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public Row withBounds(double newLower, double newUpper) {
        return new Row(columns, coefficients, newLower, newUpper);
    }

    /** The weighted sum at a point. */
    public double activity(double[] point) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += coefficients[k] * point[columns[k]];
        }
        return sum;
    }

    /** How far the weighted sum is outside the row's bounds. Negative where it is strictly inside. */
    public double violation(double[] point) {
        double activity = activity(point);
        return Math.max(lower - activity, activity - upper);
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(k -> coefficients[k] + " c" + columns[k])
                .collect(Collectors.joining(" + ", lower + " <= ", " <= " + upper));
    }

    /** Collects terms, adding up those of one column and dropping zeros. Making a row empties it for the next one. */
    public static final class Builder {
        /** A column in the high half and its position in the low half, so that one primitive sort orders both. */
        private long[] keys = new long[8];

        private double[] values = new double[8];
        private int size;

        private Builder() {}

        public Builder add(int column, double coefficient) {
            if (coefficient == 0) {
                return this;
            }
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            keys[size] = (long) column << 32 | size;
            values[size++] = coefficient;
            return this;
        }

        public Row atMost(double upper) {
            return between(NEGATIVE_INFINITY, upper);
        }

        public Row atLeast(double lower) {
            return between(lower, POSITIVE_INFINITY);
        }

        public Row equalTo(double value) {
            return between(value, value);
        }

        public Row between(double lower, double upper) {
            Arrays.sort(keys, 0, size);
            int[] columns = new int[size];
            double[] coefficients = new double[size];
            int count = 0;
            int next = 0;
            while (next < size) {
                int column = (int) (keys[next] >> 32);
                double sum = 0;
                while (next < size && (int) (keys[next] >> 32) == column) {
                    sum += values[(int) keys[next++]];
                }
                if (sum != 0) {
                    columns[count] = column;
                    coefficients[count++] = sum;
                }
            }
            size = 0;
            return count == columns.length
                    ? new Row(columns, coefficients, lower, upper)
                    : new Row(Arrays.copyOf(columns, count), Arrays.copyOf(coefficients, count), lower, upper);
        }
    }
}
