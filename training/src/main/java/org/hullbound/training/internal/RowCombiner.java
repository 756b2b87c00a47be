package org.hullbound.training.internal;

import java.util.Arrays;

/**
 * The one kernel behind every matrix product of training: a weighted sum of rows.
 *
 * <p>HotSpot 17 vectorises neither a floating-point dot product nor a loop over arrays at different offsets. So each
 * row is an array of its own, and the inner loop adds four rows at one index. Rows with a zero weight are skipped,
 * which behind a ReLU is half of them or more.
 */
final class RowCombiner {
    private final int[] active;
    private final double[] factors;

    RowCombiner(int mostRows) {
        active = new int[mostRows + 4];
        factors = new double[mostRows + 4];
    }

    /** Sets {@code sum} to the first {@code count} rows, each times its weight. */
    void combine(double[] weights, double[][] rows, int count, double[] sum) {
        if (sum.length == 1) {
            sum[0] = dot(weights, rows, count);
            return;
        }
        int used = 0;
        for (int k = 0; k < count; k++) {
            active[used] = k;
            factors[used] = weights[k];
            // 1 unless the weight is zero. A branch here would be mispredicted half of the time.
            used += (int) (-(Double.doubleToRawLongBits(weights[k]) & Long.MAX_VALUE) >>> 63);
        }
        for (int k = used; k < used + 3; k++) {
            active[k] = 0;
            factors[k] = 0;
        }
        Arrays.fill(sum, 0);
        for (int k = 0; k < used; k += 4) {
            addFour(rows, k, sum);
        }
    }

    private void addFour(double[][] rows, int k, double[] sum) {
        double[] a = rows[active[k]];
        double[] b = rows[active[k + 1]];
        double[] c = rows[active[k + 2]];
        double[] d = rows[active[k + 3]];
        double fa = factors[k];
        double fb = factors[k + 1];
        double fc = factors[k + 2];
        double fd = factors[k + 3];
        for (int j = 0; j < sum.length; j++) {
            sum[j] += (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
        }
    }

    private static double dot(double[] weights, double[][] rows, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += weights[k] * rows[k][0];
        }
        return sum;
    }
}
