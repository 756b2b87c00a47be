package org.hullbound.embedding.internal.fold;

import java.util.Arrays;
import org.hullbound.embedding.internal.net.Vectors;

/**
 * A dual simplex with bound flipping, on the dense tableau of a few rows over a finite box. It only suggests multipliers
 * and points: whoever uses them proves the bound anew, so nothing rests on its accuracy. For one thread.
 */
final class DenseLp {
    private static final double FEASIBILITY = 1e-11;
    private static final double PIVOT = 1e-9;

    /** Variables are the columns, scaled to run from 0 to 1, and then the rows, scaled to vary by 1. */
    private final int n;

    private final double[] origin;
    private final double[] widths;
    private final double[] costs;

    /** For each place among the nonbasic variables: which is there, and the way in which it can move. */
    private final int[] nonbasic;

    private final double[] directions;
    private final int[] candidates;
    private final double[] ratios;

    /** Row r says how basic variable r moves with each nonbasic one. */
    private double[][] tableau = new double[0][];

    private int[] basic = new int[0];
    private double[] basicValues = new double[0];
    private double[] rowScales = new double[0];

    /** For each variable, its nonbasic place, or -1 less its row. */
    private int[] places;

    private int rows;
    private int rayRow;
    private double raySign;

    DenseLp(int columns) {
        this.n = columns;
        this.origin = new double[n];
        this.widths = new double[n];
        this.costs = new double[n];
        this.nonbasic = new int[n];
        this.directions = new double[n];
        this.candidates = new int[n];
        this.ratios = new double[n];
        this.places = new int[n];
    }

    /** Call it for every column, after {@link #clear} and before any row. */
    void setColumn(int column, double lower, double upper, double cost) {
        origin[column] = lower;
        widths[column] = upper - lower;
        costs[column] = cost * widths[column];
        nonbasic[column] = column;
        places[column] = column;
        directions[column] = cost < 0 ? -1 : 1;
    }

    void clear() {
        rows = 0;
    }

    /** Requires {@code weights * x + constant <= 0}. The next solve goes on from the last. */
    void addRow(double[] weights, double constant) {
        makeRoom();
        double range = 0;
        double value = constant;
        for (int j = 0; j < n; j++) {
            range += Math.abs(weights[j]) * widths[j];
            value += weights[j] * (origin[j] + widths[j] * scaledValue(j));
        }
        double scale = range > 0 ? 1 / range : 1;
        double[] row = tableau[rows];
        for (int place = 0; place < n; place++) {
            int j = nonbasic[place];
            row[place] = j < n ? scale * weights[j] * widths[j] : 0;
        }
        for (int r = 0; r < rows; r++) {
            if (basic[r] < n) {
                Vectors.addMultiple(scale * weights[basic[r]] * widths[basic[r]], tableau[r], row, 0, n);
            }
        }
        basic[rows] = n + rows;
        places[n + rows] = -1 - rows;
        rowScales[rows] = scale;
        basicValues[rows++] = scale * value;
    }

    /** Returns false where the rows seem to leave no point. The multipliers are then those that show it. */
    boolean solve() {
        rayRow = -1;
        for (int pivots = 0; pivots < 50 + 20 * rows; pivots++) {
            int leaving = -1;
            double worst = FEASIBILITY;
            for (int r = 0; r < rows; r++) {
                double excess = basic[r] < n ? Math.max(-basicValues[r], basicValues[r] - 1) : basicValues[r];
                if (excess > worst) {
                    worst = excess;
                    leaving = r;
                }
            }
            if (leaving < 0) {
                return true;
            }
            double sign = basic[leaving] < n && basicValues[leaving] < 0 ? 1 : -1;
            int entering = ratioTest(leaving, sign, worst);
            if (entering < 0) {
                rayRow = leaving;
                raySign = sign;
                return false;
            }
            pivot(leaving, entering, sign);
        }
        return true;
    }

    double value(int column) {
        return origin[column] + widths[column] * Math.max(0, Math.min(1, scaledValue(column)));
    }

    /** Never negative. */
    double multiplier(int row) {
        int place = places[n + row];
        double scaled;
        if (rayRow < 0) {
            scaled = place < 0 ? 0 : -costs[place];
        } else {
            scaled = place < 0 ? (place == -1 - rayRow ? 1 : 0) : raySign * tableau[rayRow][place];
        }
        return scaled > 0 ? scaled * rowScales[row] : 0;
    }

    private double scaledValue(int column) {
        int place = places[column];
        return place < 0 ? basicValues[-1 - place] : directions[place] > 0 ? 0 : 1;
    }

    /** The place that enters, after flipping those that cannot make up the excess alone. */
    private int ratioTest(int leaving, double sign, double excess) {
        double[] row = tableau[leaving];
        int count = 0;
        for (int place = 0; place < n; place++) {
            double rate = sign * directions[place] * row[place];
            if (rate > PIVOT) {
                candidates[count] = place;
                // The small offset breaks degenerate ties in favour of large pivots.
                ratios[count++] = (Math.max(0, directions[place] * costs[place]) + Double.MIN_NORMAL) / rate;
            }
        }
        double left = excess;
        while (count > 0) {
            int best = 0;
            for (int k = 1; k < count; k++) {
                best = ratios[k] < ratios[best] ? k : best;
            }
            int place = candidates[best];
            if (nonbasic[place] >= n || Math.abs(row[place]) >= left - FEASIBILITY) {
                return place;
            }
            left -= Math.abs(row[place]);
            move(place, directions[place]);
            directions[place] = -directions[place];
            candidates[best] = candidates[--count];
            ratios[best] = ratios[count];
        }
        return -1;
    }

    private void move(int place, double step) {
        for (int r = 0; r < rows; r++) {
            basicValues[r] += step * tableau[r][place];
        }
    }

    private void pivot(int leaving, int place, double sign) {
        double[] row = tableau[leaving];
        int out = basic[leaving];
        int in = nonbasic[place];
        double inverse = 1 / row[place];
        double step = ((out < n && sign < 0 ? 1 : 0) - basicValues[leaving]) * inverse;
        move(place, step);
        basicValues[leaving] = (in < n && directions[place] < 0 ? 1 : 0) + step;
        for (int j = 0; j < n; j++) {
            row[j] *= -inverse;
        }
        row[place] = inverse;
        for (int r = 0; r <= rows; r++) {
            double[] other = r < rows ? tableau[r] : costs;
            double factor = other[place];
            if (r != leaving && factor != 0) {
                other[place] = 0;
                Vectors.addMultiple(factor, row, other, 0, n);
            }
        }
        basic[leaving] = in;
        nonbasic[place] = out;
        places[in] = -1 - leaving;
        places[out] = place;
        directions[place] = sign;
    }

    private void makeRoom() {
        if (rows == tableau.length) {
            int capacity = 2 * rows + 8;
            tableau = Arrays.copyOf(tableau, capacity);
            for (int r = rows; r < capacity; r++) {
                tableau[r] = new double[n];
            }
            basic = Arrays.copyOf(basic, capacity);
            basicValues = Arrays.copyOf(basicValues, capacity);
            rowScales = Arrays.copyOf(rowScales, capacity);
            places = Arrays.copyOf(places, n + capacity);
        }
    }
}
