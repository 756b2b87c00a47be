package org.hullbound.bnb.internal.lp;

import java.util.Arrays;
import java.util.List;
import org.hullbound.api.model.Row;

/**
 * Tells the scale of a column that has no bounds from the rows that it is in: its term should be about as large as the
 * others there. Without that, a backend's absolute tolerances can hide a ray. A size is never used as a bound.
 */
final class TypicalSizes {
    /** Each round goes one row further from the columns whose sizes are known. */
    private static final int MAX_ROUNDS = 20;

    private TypicalSizes() {}

    /** Replaces infinite sizes by the geometric mean of what the rows suggest, where they suggest anything. */
    static void estimate(List<Row> rows, double[] sizes) {
        double[] logSums = new double[sizes.length];
        int[] counts = new int[sizes.length];
        boolean progress = Arrays.stream(sizes).anyMatch(Double::isInfinite);
        for (int round = 0; progress && round < MAX_ROUNDS; round++) {
            for (Row row : rows) {
                double largest = largestKnownTerm(row, sizes);
                for (int k = 0; largest > 0 && k < row.size(); k++) {
                    if (Double.isInfinite(sizes[row.column(k)])) {
                        logSums[row.column(k)] += Math.log(largest / Math.abs(row.coefficient(k)));
                        counts[row.column(k)]++;
                    }
                }
            }
            progress = false;
            for (int j = 0; j < sizes.length; j++) {
                if (Double.isInfinite(sizes[j]) && counts[j] > 0) {
                    sizes[j] = Math.exp(logSums[j] / counts[j]);
                    progress = true;
                }
            }
        }
    }

    static double largestKnownTerm(Row row, double[] sizes) {
        double largest = Math.max(finitePart(row.lower()), finitePart(row.upper()));
        for (int k = 0; k < row.size(); k++) {
            largest = Math.max(largest, finitePart(row.coefficient(k) * sizes[row.column(k)]));
        }
        return largest;
    }

    private static double finitePart(double value) {
        return Double.isFinite(value) ? Math.abs(value) : 0;
    }
}
