package org.hullbound.formats.internal.table;

import java.util.List;

/** Tells a spreadsheet's closing row of sums, which would pass for one more observation far from the others. */
public final class Totals {
    /** With fewer rows or columns, the sums may match by chance. */
    private static final int FEWEST_ROWS = 5;

    private static final int FEWEST_COLUMNS = 2;

    /** The cells may have been saved with fewer digits than they were added with. */
    private static final double ROUNDING = 1e-3;

    private Totals() {}

    public static boolean areSumsOf(double[] last, List<double[]> above) {
        int telling = 0;
        for (int c = 0; c < last.length; c++) {
            double sum = 0;
            double largest = 0;
            for (double[] row : above) {
                sum += row[c];
                largest = Math.max(largest, Math.abs(row[c]));
            }
            if (Math.abs(last[c] - sum) > ROUNDING * Math.max(Math.abs(sum), largest)) {
                return false;
            }
            telling += Math.abs(last[c]) > 2 * largest ? 1 : 0;
        }
        return above.size() >= FEWEST_ROWS && telling >= FEWEST_COLUMNS;
    }
}
