package org.hullbound.bnb.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.model.Row;

/**
 * Shows an LP to a backend in units that suit its absolute tolerances. Columns with tiny values are magnified, and so
 * are rows and objectives with tiny terms. Factors are powers of two, so nothing is rounded.
 */
final class ScaledSolver {
    /** Sizes above this need no help. */
    private static final double SMALL = 1.0 / 64;

    /** A column wider than this would turn the backend's tolerance on reduced costs into a gap. */
    private static final double LARGE = 1024;

    /** On a row with a larger side than this, the backend's tolerance would be finer than round-off. */
    private static final double LARGE_SIDE = 8192;

    /** Twice the share by which an LP must miss to count as infeasible, so that a padded one is clearly one or the other. */
    private static final double PADDING = 2 * DualBound.CLEAR_MISS;

    private final LinearSolver solver;
    private final boolean padded;
    private final LpData lp;
    private final Row.Builder builder = Row.builder();

    /** A column's value is its scale times the backend's value. */
    private double[] columnScales = new double[0];

    /** The backend's row is ours times its scale. */
    private double[] rowScales = new double[16];

    private double costScale = 1;
    private int rows;
    private double[] first = new double[0];
    private double[] second = new double[0];
    private double[] sentCosts = new double[0];
    private int[] changed = new int[0];

    ScaledSolver(LinearSolver solver, LpData lp) {
        this(solver, lp, false);
    }

    /** Padding widens each row by a little more than round-off, for equations that pin a point more than once. */
    ScaledSolver(LinearSolver solver, LpData lp, boolean padded) {
        this.padded = padded;
        this.solver = solver;
        this.lp = lp;
        TypicalSizes.estimate(lp);
    }

    LinearSolver backend() {
        return solver;
    }

    /** Sends the columns and rows that the LP has gained. */
    void sendAdditions() {
        if (columnScales.length < lp.columns()) {
            sendNewColumns();
        }
        if (rows < lp.rows.size()) {
            if (rowScales.length < lp.rows.size()) {
                rowScales = Arrays.copyOf(rowScales, 2 * lp.rows.size());
            }
            List<Row> scaled = new ArrayList<>(lp.rows.size() - rows);
            for (; rows < lp.rows.size(); rows++) {
                scaled.add(scaled(rows));
            }
            solver.addRows(scaled);
        }
    }

    void deleteRows(int count, int[] doomed) {
        int kept = 0;
        for (int row = 0, k = 0; row < rows; row++) {
            if (k < count && doomed[k] == row) {
                k++;
            } else {
                rowScales[kept++] = rowScales[row];
            }
        }
        rows = kept;
        solver.deleteRows(count, doomed);
    }

    void sendColumnBounds(int count, int[] columns) {
        for (int k = 0; k < count; k++) {
            first[k] = lp.lower[columns[k]] / columnScales[columns[k]];
            second[k] = lp.upper[columns[k]] / columnScales[columns[k]];
        }
        solver.setColumnBounds(count, columns, first, second);
    }

    void sendRowBounds(int row) {
        Row shown = shown(row);
        solver.setRowBounds(row, shown.lower() * rowScales[row], shown.upper() * rowScales[row]);
    }

    void sendCosts() {
        double largest = 0;
        for (int j = 0; j < columnScales.length; j++) {
            largest = Math.max(largest, term(j, lp.costs[j]));
        }
        costScale = scaleFor(largest);
        int count = 0;
        for (int j = 0; j < columnScales.length; j++) {
            double cost = lp.costs[j] * columnScales[j] * costScale;
            if (cost != sentCosts[j]) {
                sentCosts[j] = cost;
                changed[count] = j;
                first[count++] = cost;
            }
        }
        if (count > 0) {
            solver.setCosts(count, changed, first);
        }
    }

    void point(double[] into) {
        solver.point(into);
        unscalePoint(into);
    }

    void suggest(double[] point) {
        Arrays.setAll(first, j -> (j < point.length ? point[j] : lp.lower[j]) / columnScales[j]);
        solver.suggest(first);
    }

    double bound() {
        return solver.bound() / costScale;
    }

    /** Passes on a MIP solve's news in our units. */
    void observe(MipObserver observer) {
        solver.observe(new MipObserver() {
            @Override
            public void onBound(long nodes, double bound) {
                observer.onBound(nodes, bound / costScale);
            }

            @Override
            public void onPoint(double[] point) {
                unscalePoint(point);
                observer.onPoint(point);
            }
        });
    }

    private void unscalePoint(double[] into) {
        for (int j = 0; j < columnScales.length; j++) {
            into[j] *= columnScales[j];
        }
    }

    double objective() {
        return solver.objective() / costScale;
    }

    void rowDuals(double[] into) {
        solver.rowDuals(into);
        unscale(into);
    }

    boolean infeasibilityProof(double[] into) {
        boolean found = solver.infeasibilityProof(into);
        unscale(into);
        return found;
    }

    private void unscale(double[] multipliers) {
        for (int i = 0; i < rows; i++) {
            multipliers[i] *= rowScales[i] / costScale;
        }
    }

    private void sendNewColumns() {
        int old = columnScales.length;
        int count = lp.columns();
        columnScales = Arrays.copyOf(columnScales, count);
        sentCosts = Arrays.copyOf(sentCosts, count);
        first = new double[count];
        second = new double[count];
        changed = new int[count];
        double[] lower = new double[count - old];
        double[] upper = new double[count - old];
        for (int j = old; j < count; j++) {
            double size = lp.sizes[j];
            boolean wide = size > LARGE && size < POSITIVE_INFINITY;
            double scale = wide ? Math.min(powerOfTwo(size) / LARGE, LARGE) : 1 / magnification(size);
            // A scaled integer would be whole in the wrong units.
            columnScales[j] = lp.integers.get(j) ? 1 : scale;
            lower[j - old] = lp.lower[j] / columnScales[j];
            upper[j - old] = lp.upper[j] / columnScales[j];
        }
        solver.addColumns(lower, upper, new double[count - old]);
        sendCosts();
    }

    /** The size of a coefficient as the backend sees it. One on a column that is always 0 says nothing about scale. */
    private double term(int column, double coefficient) {
        return lp.sizes[column] == 0 ? 0 : Math.abs(coefficient * columnScales[column]);
    }

    private Row shown(int index) {
        Row row = lp.rows.get(index);
        if (!padded) {
            return row;
        }
        double pad = PADDING * TypicalSizes.largestKnownTerm(row, lp.sizes);
        return row.withBounds(row.lower() - pad, row.upper() + pad);
    }

    private Row scaled(int index) {
        Row row = shown(index);
        double largest = 0;
        boolean plain = true;
        for (int k = 0; k < row.size(); k++) {
            double scale = columnScales[row.column(k)];
            largest = Math.max(largest, term(row.column(k), row.coefficient(k)));
            plain &= scale == 1;
        }
        double side = Math.min(Math.abs(row.lower()), Math.abs(row.upper()));
        double scale = scaleFor(largest);
        if (side * scale > LARGE_SIDE && side < POSITIVE_INFINITY) {
            scale = Math.max(LARGE_SIDE / powerOfTwo(side), scale / LARGE);
        }
        rowScales[index] = scale;
        if (plain && scale == 1) {
            return row;
        }
        for (int k = 0; k < row.size(); k++) {
            builder.add(row.column(k), row.coefficient(k) * columnScales[row.column(k)] * scale);
        }
        return builder.between(row.lower() * scale, row.upper() * scale);
    }

    /** The factor for a row or an objective with this largest term. Shrinking one loosens it, so only huge ones are. */
    private static double scaleFor(double largest) {
        return largest > LARGE * LARGE ? LARGE * LARGE / powerOfTwo(largest) : magnification(largest);
    }

    /** Brings a small size to about 1. Sizes that are only round-off stay small. */
    private static double magnification(double size) {
        return size == 0 || size >= SMALL ? 1 : Math.min(1 / powerOfTwo(size), 1 << 26);
    }

    private static double powerOfTwo(double size) {
        return Math.scalb(1.0, Math.getExponent(size));
    }
}
