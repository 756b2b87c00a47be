package org.hullbound.solver.highs.internal;

import java.util.Arrays;
import java.util.List;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.SolverArguments;
import org.hullbound.api.model.Row;

/** Writes columns and rows into an instance, such that HiGHS neither drops nor misreads a number that matters. */
final class NativeModel {
    /** HiGHS reads a bound or cost of this size as infinite. */
    private static final double HUGE = 1e20;

    /** HiGHS drops coefficients up to {@code small_matrix_value}. These are its default and its least value. */
    private static final double DROPPED_BY_DEFAULT = 1e-9;

    private static final double ALWAYS_DROPPED = 1e-12;

    /** A term that stays below this over its column's range is far inside the feasibility tolerance. */
    private static final double NEGLIGIBLE_TERM = 1e-11;

    private static final double LARGEST_LIFTED_COEFFICIENT = 1e12;

    private final Instance highs;
    private double dropped = DROPPED_BY_DEFAULT;
    private int columns;
    private int rows;

    /** The largest size that each column was ever allowed. */
    private double[] reach = new double[0];

    /** The power of two by which each row was multiplied to keep its smallest coefficients. Nearly always 1. */
    private double[] lifts = new double[0];

    private boolean lifted;
    private boolean loosened;

    NativeModel(Instance highs) {
        this.highs = highs;
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** Whether HiGHS took a finite bound for none, so that it may wrongly find the model unbounded. */
    boolean isLoosened() {
        return loosened;
    }

    /** For a MIP this option also sets the solver's epsilon, so a single solve changes it only at need. */
    void keepSmallCoefficients() {
        if (dropped > ALWAYS_DROPPED) {
            dropped = ALWAYS_DROPPED;
            highs.setDouble(Key.SMALL_MATRIX_VALUE, dropped);
        }
    }

    void addColumns(double[] lower, double[] upper, double[] costs) {
        int count = costs.length;
        if (columns + count > reach.length) {
            reach = Arrays.copyOf(reach, 2 * (columns + count));
        }
        for (int k = 0; k < count; k++) {
            checkCost(costs[k]);
            noteColumnBounds(columns + k, lower[k], upper[k]);
        }
        long handle = highs.handle();
        long costsAt = highs.values.of(costs, count);
        long lowerAt = highs.lower.of(lower, count);
        long upperAt = highs.upper.of(upper, count);
        highs.check(
                CApi.Highs_addCols(handle, count, costsAt, lowerAt, upperAt, 0, CApi.NULL, CApi.NULL, CApi.NULL),
                "add columns");
        columns += count;
    }

    void removeLastColumn() {
        columns--;
        highs.check(CApi.Highs_deleteColsByRange(highs.handle(), columns, columns), "delete a column");
    }

    void addRows(List<Row> added) {
        long handle = highs.handle();
        int count = added.size();
        int terms = 0;
        for (int r = 0; r < count; r++) {
            terms += added.get(r).size();
        }
        if (rows + count > lifts.length) {
            lifts = Arrays.copyOf(lifts, 2 * (rows + count));
        }
        long starts = highs.starts.reserve(count).address();
        long lower = highs.lower.reserve(count).address();
        long upper = highs.upper.reserve(count).address();
        long indices = highs.indices.reserve(terms).address();
        long values = highs.values.reserve(terms).address();
        int start = 0;
        for (int r = 0; r < count; r++) {
            stage(added.get(r), r, start);
            start += added.get(r).size();
        }
        highs.check(
                CApi.Highs_addRows(handle, count, lower, upper, terms, starts, indices, values),
                "add rows. It takes no coefficient of 1e15 or more");
        rows += count;
    }

    private void stage(Row row, int position, int start) {
        SolverArguments.checkRow(row, columns);
        double lift = liftFor(row);
        lifts[rows + position] = lift;
        lifted |= lift != 1;
        checkBounds(lift * row.lower(), lift * row.upper());
        highs.starts.setInt(position, start);
        highs.lower.setDouble(position, lift * row.lower());
        highs.upper.setDouble(position, lift * row.upper());
        for (int k = 0; k < row.size(); k++) {
            highs.indices.setInt(start + k, row.column(k));
            highs.values.setDouble(start + k, lift * row.coefficient(k));
        }
    }

    private double liftFor(Row row) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int k = 0; k < row.size(); k++) {
            double size = Math.abs(row.coefficient(k));
            largest = size > largest ? size : largest;
            if (size < smallest && size * reach[row.column(k)] > NEGLIGIBLE_TERM) {
                smallest = size;
            }
        }
        if (smallest <= dropped) {
            keepSmallCoefficients();
        }
        double lift = 1;
        while (lift * smallest <= dropped && lift * largest < LARGEST_LIFTED_COEFFICIENT) {
            lift *= 2;
        }
        // A term that is 24 orders of magnitude below its neighbour is round-off, and no lift saves it.
        return lift * smallest > dropped ? lift : 1;
    }

    void deleteRows(int count, int[] deleted) {
        SolverArguments.checkIndices(count, deleted, rows);
        long handle = highs.handle();
        highs.check(CApi.Highs_deleteRowsBySet(handle, count, highs.indices.of(deleted, count)), "delete rows");
        if (lifted) {
            for (int k = 0; k < count; k++) {
                int end = k + 1 < count ? deleted[k + 1] : rows;
                System.arraycopy(lifts, deleted[k] + 1, lifts, deleted[k] - k, end - deleted[k] - 1);
            }
        }
        rows -= count;
    }

    void setColumnBounds(int count, int[] changed, double[] lower, double[] upper) {
        SolverArguments.checkIndices(count, changed, columns);
        for (int k = 0; k < count; k++) {
            noteColumnBounds(changed[k], lower[k], upper[k]);
        }
        highs.check(
                CApi.Highs_changeColsBoundsBySet(
                        highs.handle(),
                        count,
                        highs.indices.of(changed, count),
                        highs.lower.of(lower, count),
                        highs.upper.of(upper, count)),
                "change bounds");
    }

    void setRowBounds(int row, double lower, double upper) {
        SolverArguments.checkIndex(row, rows);
        double lift = lifts[row];
        checkBounds(lift * lower, lift * upper);
        highs.check(CApi.Highs_changeRowBounds(highs.handle(), row, lift * lower, lift * upper), "change a row");
    }

    void setCosts(int count, int[] changed, double[] costs) {
        SolverArguments.checkIndices(count, changed, columns);
        for (int k = 0; k < count; k++) {
            checkCost(costs[k]);
        }
        highs.check(
                CApi.Highs_changeColsCostBySet(
                        highs.handle(), count, highs.indices.of(changed, count), highs.values.of(costs, count)),
                "change costs");
    }

    void makeInteger(int[] changed) {
        int count = changed.length;
        SolverArguments.checkIndices(count, changed, columns);
        int[] kinds = new int[count];
        Arrays.fill(kinds, 1);
        highs.check(
                CApi.Highs_changeColsIntegralityBySet(
                        highs.handle(), count, highs.indices.of(changed, count), highs.starts.of(kinds, count)),
                "make columns integer");
    }

    /** Turns multipliers of HiGHS's rows into multipliers of the caller's. */
    void unlift(double[] multipliers) {
        if (lifted) {
            for (int row = 0; row < rows; row++) {
                multipliers[row] *= lifts[row];
            }
        }
    }

    private void noteColumnBounds(int column, double lower, double upper) {
        checkBounds(lower, upper);
        reach[column] = Math.max(reach[column], Math.max(Math.abs(lower), Math.abs(upper)));
    }

    private void checkBounds(double lower, double upper) {
        if (!(lower < HUGE && upper > -HUGE)) {
            throw new BackendException("HiGHS cannot hold a value between " + lower + " and " + upper + ".");
        }
        loosened |= (lower <= -HUGE && Double.isFinite(lower)) || (upper >= HUGE && Double.isFinite(upper));
    }

    private static void checkCost(double cost) {
        if (!(Math.abs(cost) < HUGE)) {
            throw new BackendException("HiGHS cannot take the cost " + cost + ".");
        }
    }
}
