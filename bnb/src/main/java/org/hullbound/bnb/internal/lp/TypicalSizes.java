package org.hullbound.bnb.internal.lp;

import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;

/**
 * Tells the scale of a column that has no bounds from the rows that it is in: its term should be about as large as the
 * others there. Without that, a backend's absolute tolerances can hide a ray. A size is never used as a bound.
 */
final class TypicalSizes {
    /** Each round goes one row further from the columns whose sizes are known. */
    private static final int MAX_ROUNDS = 20;

    /** A small size shrinks the column's cost, which must keep this share of the objective or the backend takes it for 0. */
    private static final double VISIBLE_COST = 1e-4;

    private TypicalSizes() {}

    /** Replaces the LP's infinite sizes, where its rows suggest any. */
    static void estimate(LpData lp) {
        int[] unknown = IntStream.range(0, lp.columns())
                .filter(j -> Double.isInfinite(lp.sizes[j]))
                .toArray();
        if (unknown.length == 0) {
            return;
        }
        fromRows(lp.rows, lp.sizes);
        double worth = IntStream.range(0, lp.columns())
                .mapToDouble(j -> finitePart(lp.costs[j] * lp.sizes[j]))
                .max()
                .orElse(0);
        for (int j : unknown) {
            double visible = lp.costs[j] == 0 ? 0 : Math.min(1, VISIBLE_COST * worth / Math.abs(lp.costs[j]));
            lp.sizes[j] = Math.max(lp.sizes[j], lp.integers.get(j) ? 1 : visible);
        }
    }

    /** Takes the geometric mean of what the rows suggest. */
    private static void fromRows(List<Row> rows, double[] sizes) {
        double[] logSums = new double[sizes.length];
        int[] counts = new int[sizes.length];
        boolean progress = true;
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
