package org.hullbound.formats.internal.table;

import java.util.Iterator;

/** Tells a spreadsheet's closing row of sums, which would pass for one more observation far from the others. */
final class Totals {
    /** With fewer rows or columns, the sums may match by chance. */
    private static final int FEWEST_ROWS = 5;

    private static final int FEWEST_COLUMNS = 2;

    /** The cells may have been saved with fewer digits than they were added with. */
    private static final double ROUNDING = 1e-3;

    private Totals() {}

    /** Takes the columns one at a time, since the first mostly settles it. */
    static boolean endInSums(Iterator<double[]> columns) {
        int telling = 0;
        while (columns.hasNext()) {
            double[] column = columns.next();
            int above = column.length - 1;
            double sum = 0;
            double largest = 0;
            for (int r = 0; r < above; r++) {
                sum += column[r];
                largest = Math.max(largest, Math.abs(column[r]));
            }
            if (above < FEWEST_ROWS || Math.abs(column[above] - sum) > ROUNDING * Math.max(Math.abs(sum), largest)) {
                return false;
            }
            telling += Math.abs(column[above]) > 2 * largest ? 1 : 0;
        }
        return telling >= FEWEST_COLUMNS;
    }
}
