package org.hullbound.formats.internal.json;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullbound.api.network.Matrix;
import org.hullbound.formats.internal.SizeLimits;

/** A matrix of weights: a list of rows, or where it is large and mostly zeros, an object that lists its terms. */
final class MatrixJson {
    private static final long LARGE = 100_000;
    private static final int SPARSE = 4;

    private MatrixJson() {}

    static Matrix readSparse(Json matrix) {
        matrix.allowOnly("width", "columns", "values");
        int width = whole(matrix.get("width"), matrix.get("width").number());
        Json columns = matrix.get("columns");
        int[][] places = Arrays.stream(columns.matrix())
                .map(row -> Arrays.stream(row)
                        .mapToInt(column -> whole(columns, column))
                        .toArray())
                .toArray(int[][]::new);
        double[][] values = matrix.get("values").matrix();
        return matrix.placing(() -> Matrix.sparse(width, places, values));
    }

    static Object format(Matrix matrix) {
        long entries = (long) matrix.rows() * matrix.columns();
        long terms = IntStream.range(0, matrix.rows()).mapToLong(matrix::terms).sum();
        if (entries < LARGE || entries < SPARSE * terms) {
            return matrix.toArray();
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("width", matrix.columns());
        fields.put("columns", rows(matrix, true));
        fields.put("values", rows(matrix, false));
        return fields;
    }

    private static List<double[]> rows(Matrix matrix, boolean columns) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(r -> IntStream.range(0, matrix.terms(r))
                        .mapToDouble(k -> columns ? matrix.column(r, k) : matrix.weight(r, k))
                        .toArray())
                .toList();
    }

    private static int whole(Json place, double number) {
        if (number != Math.rint(number) || number < 0 || number > SizeLimits.NEURONS) {
            throw place.error(
                    number + " is not a width or a column.",
                    "Give whole numbers from 0 to " + SizeLimits.NEURONS + ".");
        }
        return (int) number;
    }
}
