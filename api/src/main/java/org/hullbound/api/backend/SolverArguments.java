package org.hullbound.api.backend;

import org.hullbound.api.model.Row;

/**
 * Checks for the authors of backends. A {@link LinearSolver} must reject a malformed call before its solver sees it.
 * Each check throws {@link BackendException}.
 */
public final class SolverArguments {
    private SolverArguments() {}

    /** The first {@code count} indices must rise, and lie below {@code size}. */
    public static void checkIndices(int count, int[] indices, int size) {
        for (int k = 0; k < count; k++) {
            checkIndex(indices[k], size);
            if (k > 0 && indices[k] <= indices[k - 1]) {
                throw new BackendException("The index " + indices[k] + " is not in rising order.");
            }
        }
    }

    public static void checkIndex(int index, int size) {
        if (index < 0 || index >= size) {
            throw new BackendException("There is no index " + index + " among " + size + " rows or columns.");
        }
    }

    /** Bounds may cross, but each must leave some finite value. */
    public static void checkBounds(double lower, double upper) {
        if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw new BackendException("No number lies between " + lower + " and " + upper + ".");
        }
    }

    /** A cost or coefficient must be finite. */
    public static void checkFactor(double factor) {
        if (!Double.isFinite(factor)) {
            throw new BackendException("A cost or coefficient is " + factor + ".");
        }
    }

    public static void checkRow(Row row, int columnCount) {
        checkBounds(row.lower(), row.upper());
        for (int k = 0; k < row.size(); k++) {
            checkIndex(row.column(k), columnCount);
            checkFactor(row.coefficient(k));
        }
    }
}
