package org.hullbound.embedding.internal.fold;

import org.hullbound.embedding.internal.net.Vectors;

/** Adds multiples of rows to an array, four of equal length at a time, which saves three of four loads and stores. */
final class RowSum {
    private final double[][] rows = new double[4][0];
    private final double[] factors = new double[4];
    private double[] sum = new double[0];
    private int waiting;

    void begin(double[] into) {
        sum = into;
    }

    /** The sum is up to date only after {@link #flush}. */
    void add(double factor, double[] row) {
        if (waiting > 0 && rows[0].length != row.length) {
            flush();
        }
        rows[waiting] = row;
        factors[waiting++] = factor;
        if (waiting == 4) {
            Vectors.addMultiples(factors, rows[0], rows[1], rows[2], rows[3], sum);
            waiting = 0;
        }
    }

    void flush() {
        if (waiting == 1) {
            Vectors.addMultiple(factors[0], rows[0], sum, 0, rows[0].length);
        } else if (waiting > 1) {
            factors[2] = waiting == 2 ? 0 : factors[2];
            factors[3] = 0;
            Vectors.addMultiples(factors, rows[0], rows[1], rows[waiting - 1], rows[0], sum);
        }
        waiting = 0;
    }
}
