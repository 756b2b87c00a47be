package org.hullbound.solver.ojalgo.internal;

import java.util.Arrays;
import org.hullbound.api.model.Row;

/** A way to put an LP to ojAlgo. Its tolerances are absolute, so another scaling often mends a failure. */
enum Tactic {
    /** Columns are measured in widths of their range, where they have one. */
    BY_RANGE,
    /** Columns are scaled so that their coefficients are near 1. */
    BY_COEFFICIENTS,
    /** Columns stay as they are, and the revised method replaces the tableau. */
    REVISED;

    /** The unit of each column: a power of two, so that scaling loses nothing. */
    double[] units(Lp lp) {
        double[] units = new double[lp.columns()];
        Arrays.fill(units, 1);
        if (this == BY_RANGE) {
            Arrays.setAll(units, j -> powerOfTwo(Math.min(1e6, width(lp, j))));
        } else if (this == BY_COEFFICIENTS) {
            for (int pass = 0; pass < 4; pass++) {
                balance(lp, units);
            }
        }
        return units;
    }

    private static double width(Lp lp, int column) {
        double width = lp.upper()[column] - lp.lower()[column];
        return Double.isFinite(width) ? Math.max(width, 1e-3) : 1;
    }

    /** One pass of geometric scaling, in binary exponents. */
    private static void balance(Lp lp, double[] units) {
        double[] excess = new double[units.length];
        int[] counts = new int[units.length];
        for (Row row : lp.rows()) {
            double mean = 0;
            for (int k = 0; k < row.size(); k++) {
                mean += (double) Math.getExponent(row.coefficient(k) * units[row.column(k)]) / row.size();
            }
            for (int k = 0; k < row.size(); k++) {
                excess[row.column(k)] += Math.getExponent(row.coefficient(k) * units[row.column(k)]) - mean;
                counts[row.column(k)]++;
            }
        }
        for (int j = 0; j < units.length; j++) {
            units[j] = Math.scalb(units[j], (int) -Math.round(excess[j] / Math.max(1, counts[j])));
        }
    }

    /** The largest power of two that is no larger, or 1 for zero. */
    static double powerOfTwo(double size) {
        return size == 0 ? 1 : Math.scalb(1.0, Math.getExponent(size));
    }
}
