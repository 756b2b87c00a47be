package org.hullbound.api.network;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** An immutable matrix of weights, with one row per neuron. It stores only its terms, the weights that are not 0. */
public final class Matrix {
    private final int columns;

    /** The column of each term, rising within a row. The rows that have no zero share one array. */
    private final int[][] places;

    private final double[][] weights;

    private Matrix(int columns, int[][] places, double[][] weights) {
        this.columns = columns;
        this.places = places;
        this.weights = weights;
    }

    /** The caller has checked that the rows are equally long and that there is one at least. */
    static Matrix dense(double[][] rows) {
        int[] all = IntStream.range(0, rows[0].length).toArray();
        int[][] places = new int[rows.length][];
        Arrays.fill(places, all);
        return withoutZeros(all.length, places, rows);
    }

    /**
     * From each row's terms, for a layer such as a convolution. Arrays are copied.
     *
     * @param places for each row, the columns of its terms in rising order
     * @param weights for each row, the weights in those columns
     */
    public static Matrix sparse(int columns, int[][] places, double[][] weights) {
        for (int r = 0; r < Math.max(places.length, weights.length); r++) {
            if (r >= Math.min(places.length, weights.length)
                    || places[r].length != weights[r].length
                    || !risesWithin(places[r], columns)
                    || !Arrays.stream(weights[r]).allMatch(Double::isFinite)) {
                throw new InvalidInputException(
                        "Row " + r + " of a sparse matrix is malformed.",
                        "Give it rising columns from 0 to " + (columns - 1) + ", and a finite weight for each.");
            }
        }
        return withoutZeros(columns, places, weights);
    }

    public int rows() {
        return weights.length;
    }

    public int columns() {
        return columns;
    }

    public double get(int row, int column) {
        Objects.checkIndex(column, columns);
        int term = terms(row) == columns ? column : Arrays.binarySearch(places[row], column);
        return term < 0 ? 0 : weights[row][term];
    }

    /** How many of a row's weights are not 0. */
    public int terms(int row) {
        return weights[row].length;
    }

    /** The column of one of a row's terms. They are in rising order of column. */
    public int column(int row, int term) {
        return places[row][term];
    }

    public double weight(int row, int term) {
        return weights[row][term];
    }

    /** With its zeros, which can take far more memory than the matrix does. */
    public double[][] toArray() {
        double[][] array = new double[rows()][columns];
        for (int r = 0; r < array.length; r++) {
            for (int k = 0; k < terms(r); k++) {
                array[r][places[r][k]] = weights[r][k];
            }
        }
        return array;
    }

    Matrix keepRows(int[] kept) {
        return new Matrix(
                columns,
                Arrays.stream(kept).mapToObj(r -> places[r]).toArray(int[][]::new),
                Arrays.stream(kept).mapToObj(r -> weights[r]).toArray(double[][]::new));
    }

    /** Adds {@code this * x} to {@code sum}. */
    void addProduct(double[] x, double[] sum) {
        for (int r = 0; r < weights.length; r++) {
            double[] row = weights[r];
            int[] at = places[r];
            double dot = 0;
            for (int k = 0; k < row.length; k++) {
                dot += row[k] * x[at[k]];
            }
            sum[r] += dot;
        }
    }

    /** Adds {@code transpose(this) * y} to {@code sum}. */
    void addTransposedProduct(double[] y, double[] sum) {
        for (int r = 0; r < weights.length; r++) {
            double factor = y[r];
            if (factor != 0) {
                double[] row = weights[r];
                int[] at = places[r];
                for (int k = 0; k < row.length; k++) {
                    sum[at[k]] += factor * row[k];
                }
            }
        }
    }

    private static Matrix withoutZeros(int columns, int[][] places, double[][] weights) {
        int[][] keptPlaces = new int[places.length][];
        double[][] keptWeights = new double[places.length][];
        int[] full = {};
        for (int r = 0; r < places.length; r++) {
            int[] at = new int[weights[r].length];
            double[] row = new double[at.length];
            int terms = 0;
            for (int k = 0; k < at.length; k++) {
                if (weights[r][k] != 0) {
                    at[terms] = places[r][k];
                    row[terms++] = weights[r][k];
                }
            }
            if (terms == columns && full.length == 0) {
                full = at;
            }
            keptPlaces[r] = terms == columns ? full : Arrays.copyOf(at, terms);
            keptWeights[r] = terms == row.length ? row : Arrays.copyOf(row, terms);
        }
        return new Matrix(columns, keptPlaces, keptWeights);
    }

    private static boolean risesWithin(int[] places, int columns) {
        return IntStream.range(0, places.length)
                .allMatch(k -> places[k] > (k == 0 ? -1 : places[k - 1]) && places[k] < columns);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that
                && columns == that.columns
                && Arrays.deepEquals(weights, that.weights)
                && Arrays.deepEquals(places, that.places);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(weights);
    }
}
