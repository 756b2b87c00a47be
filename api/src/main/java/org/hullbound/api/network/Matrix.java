package org.hullbound.api.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable dense matrix of weights, with one row per neuron. */
public final class Matrix {
    private final double[][] rows;

    /** The caller has checked that the rows are equally long and that there is one at least. */
    Matrix(double[][] rows) {
        this.rows = copy(rows);
    }

    public int rows() {
        return rows.length;
    }

    public int columns() {
        return rows[0].length;
    }

    public double get(int row, int column) {
        return rows[row][column];
    }

    public double[][] toArray() {
        return copy(rows);
    }

    Matrix keepRows(int[] kept) {
        return new Matrix(Arrays.stream(kept).mapToObj(r -> rows[r]).toArray(double[][]::new));
    }

    /** Adds {@code this * x} to {@code sum}. */
    void addProduct(double[] x, double[] sum) {
        for (int r = 0; r < rows.length; r++) {
            double[] row = rows[r];
            double dot = 0;
            for (int c = 0; c < row.length; c++) {
                dot += row[c] * x[c];
            }
            sum[r] += dot;
        }
    }

    /** Adds {@code transpose(this) * y} to {@code sum}. */
    void addTransposedProduct(double[] y, double[] sum) {
        for (int r = 0; r < rows.length; r++) {
            double factor = y[r];
            if (factor != 0) {
                double[] row = rows[r];
                for (int c = 0; c < row.length; c++) {
                    sum[c] += factor * row[c];
                }
            }
        }
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that && Arrays.deepEquals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }
}
