package org.hullbound.solver.ojalgo.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;

/** An LP, and the arithmetic that checks an answer against it. It stays as it is during a solve. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lp(double[] lower, double[] upper, double[] costs, List<Row> rows) {
    private static final double FEASIBILITY = 1e-7;
    private static final double OPTIMALITY = 1e-7;

    /** What a sum may lose to round-off, relative to the sizes of its terms. */
    private static final double ROUND_OFF = 1e-12;

    /** A reduced cost is noise where it is this small beside the terms that make it up. */
    private static final double CANCELLATION = 1e-9;

    int columns() {
        return costs.length;
    }

    Lp withBounds(double[] newLower, double[] newUpper) {
        return new Lp(newLower, newUpper, costs, rows);
    }

    Lp withCosts(double[] newCosts) {
        return new Lp(lower, upper, newCosts, rows);
    }

    Lp withRows(List<Row> newRows) {
        return new Lp(lower, upper, costs, newRows);
    }

    boolean hasCrossedBounds() {
        return IntStream.range(0, columns()).anyMatch(j -> lower[j] > upper[j])
                || rows.stream().anyMatch(row -> row.lower() > row.upper());
    }

    double clamp(int column, double value) {
        return Math.max(lower[column], Math.min(upper[column], value));
    }

    double objective(double[] point) {
        double sum = 0;
        for (int j = 0; j < costs.length; j++) {
            sum += costs[j] * point[j];
        }
        return sum;
    }

    /** Whether the row holds within this share of the tolerance, which shrinks with a row's coefficients. */
    static boolean holds(Row row, double[] point, double share) {
        double violation = row.violation(point);
        if (violation <= 0) {
            return true;
        }
        double size = 0;
        for (int k = 0; k < row.size(); k++) {
            size += Math.abs(row.coefficient(k) * point[row.column(k)]);
        }
        return violation <= share * FEASIBILITY * Math.min(1, largestCoefficient(row)) + ROUND_OFF * size;
    }

    /** 1 for a row without terms. */
    static double largestCoefficient(Row row) {
        double largest = row.size() == 0 ? 1 : 0;
        for (int k = 0; k < row.size(); k++) {
            largest = Math.max(largest, Math.abs(row.coefficient(k)));
        }
        return largest;
    }

    /** Whether the point, which is inside the columns' bounds, fits all rows and the duals leave no gap below it. */
    boolean isOptimal(double[] point, double[] duals) {
        double objective = objective(point);
        Sum bound = dualBound(costs, duals);
        return rows.stream().allMatch(row -> holds(row, point, 1))
                && objective - bound.value <= OPTIMALITY * (1 + Math.abs(objective)) + bound.error();
    }

    /** Whether the multipliers combine the rows into one that no point of the box satisfies. */
    boolean isDisprovedBy(double[] multipliers) {
        Sum bound = dualBound(new double[columns()], multipliers);
        return bound.value > bound.error();
    }

    /** The Lagrangian bound, which is true for any multipliers. */
    private Sum dualBound(double[] objective, double[] multipliers) {
        double[] reduced = objective.clone();
        double[] sizes = new double[reduced.length];
        Sum bound = new Sum();
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0) {
                Row row = rows.get(i);
                bound.add(multipliers[i] * (multipliers[i] > 0 ? row.lower() : row.upper()));
                for (int k = 0; k < row.size(); k++) {
                    double term = multipliers[i] * row.coefficient(k);
                    reduced[row.column(k)] -= term;
                    sizes[row.column(k)] += Math.abs(term);
                }
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            double end = reduced[j] > 0 ? lower[j] : upper[j];
            boolean noise = Math.abs(reduced[j]) <= (Double.isFinite(end) ? ROUND_OFF : CANCELLATION) * sizes[j];
            if (!noise) {
                bound.add(reduced[j] * end);
            }
        }
        return bound;
    }

    private static final class Sum {
        double value;
        private double size;

        void add(double term) {
            value += term;
            size += Double.isFinite(term) ? Math.abs(term) : 0;
        }

        double error() {
            return ROUND_OFF * size;
        }
    }
}
