package org.hullbound.embedding.internal.fold;

import org.hullbound.embedding.internal.net.Vectors;

/** Adds multiples of rows to an array, four of equal length at a time, which saves three of four loads and stores. */
final class RowSum {
    private final int[] picks;
    private final double[] factors;
    private int count;

    RowSum(int maxRows) {
        this.picks = new int[maxRows + 1];
        this.factors = new double[maxRows + 1];
    }

    /** Notes a row, which is no shorter than the last. A factor of 0 drops it without a branch, as that is hard to predict. */
    void pick(int row, double factor) {
        picks[count] = row;
        factors[count] = factor;
        long size = Double.doubleToRawLongBits(factor) & Long.MAX_VALUE;
        count += (int) (-size >>> 63);
    }

    /** Adds the rows that were picked, and forgets them. */
    void addTo(double[] sum, double[][] rows) {
        for (int p = 0; p < count; ) {
            double[] row = rows[picks[p]];
            if (p + 3 < count && rows[picks[p + 3]].length == row.length) {
                Vectors.addMultiples(
                        factors, p, row, rows[picks[p + 1]], rows[picks[p + 2]], rows[picks[p + 3]], sum, row.length);
                p += 4;
            } else {
                Vectors.addMultiple(factors[p++], row, sum, 0, row.length);
            }
        }
        count = 0;
    }
}
