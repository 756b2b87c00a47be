package org.hullbound.testkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.model.Row;

/** A live solver with a copy of its model, so that answers are checked by their certificates and need no oracle. */
final class Program implements AutoCloseable {
    static final double INF = POSITIVE_INFINITY;
    static final double TOLERANCE = 1e-6;

    final LinearSolver solver;
    final List<Row> rows = new ArrayList<>();
    private final List<Double> lower = new ArrayList<>();
    private final List<Double> upper = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();

    Program(LinearSolver solver) {
        this.solver = solver;
    }

    static Row row(double lower, double upper, double... coefficients) {
        Row.Builder row = Row.builder();
        for (int column = 0; column < coefficients.length; column++) {
            row.add(column, coefficients[column]);
        }
        return row.between(lower, upper);
    }

    int columns() {
        return costs.size();
    }

    Program column(double least, double most, double cost) {
        lower.add(least);
        upper.add(most);
        costs.add(cost);
        solver.addColumns(new double[] {least}, new double[] {most}, new double[] {cost});
        return this;
    }

    Program add(Row... added) {
        rows.addAll(List.of(added));
        solver.addRows(List.of(added));
        return this;
    }

    Program integer(int... columns) {
        solver.makeInteger(columns);
        return this;
    }

    // The arrays below are longer than their counts, as the contract allows.

    void delete(int row) {
        rows.remove(row);
        solver.deleteRows(1, new int[] {row, -1});
    }

    void bound(int column, double least, double most) {
        lower.set(column, least);
        upper.set(column, most);
        solver.setColumnBounds(1, new int[] {column, -1}, new double[] {least, INF}, new double[] {most, -INF});
    }

    void cost(int column, double cost) {
        costs.set(column, cost);
        solver.setCosts(1, new int[] {column, -1}, new double[] {cost, Double.NaN});
    }

    void boundRow(int row, double least, double most) {
        rows.set(row, rows.get(row).withBounds(least, most));
        solver.setRowBounds(row, least, most);
    }

    /** Writes the present model into an empty program. */
    Program copyInto(Program empty) {
        for (int j = 0; j < columns(); j++) {
            empty.column(lower.get(j), upper.get(j), costs.get(j));
        }
        return empty.add(rows.toArray(Row[]::new));
    }

    LinearStatus solve() {
        return solver.solve(Limits.NONE);
    }

    double[] point() {
        double[] point = new double[columns()];
        solver.point(point);
        return point;
    }

    double[] duals() {
        double[] duals = new double[rows.size()];
        solver.rowDuals(duals);
        return duals;
    }

    void assertOptimum(double expected) {
        assertThat(solve()).isEqualTo(LinearStatus.OPTIMAL);
        assertPointFits();
        assertNear(solver.objective(), expected);
        assertNear(solver.bound(), expected);
    }

    void assertPointFits() {
        assertThat(solver.hasPoint()).as("has a point").isTrue();
        assertNear(solver.objective(), assertFeasible(point()));
    }

    /** Returns the point's objective. */
    double assertFeasible(double[] point) {
        double objective = 0;
        for (int j = 0; j < columns(); j++) {
            assertThat(point[j]).as("column %d", j).isBetween(lower.get(j) - TOLERANCE, upper.get(j) + TOLERANCE);
            objective += costs.get(j) * point[j];
        }
        for (Row row : rows) {
            assertThat(row.violation(point)).as("violation of %s", row).isLessThan(10 * TOLERANCE);
        }
        return objective;
    }

    /** The lower bound that row multipliers prove: on the objective, or with no costs, on zero. */
    double provenBound(double[] multipliers, boolean withCosts) {
        double[] reduced =
                costs.stream().mapToDouble(cost -> withCosts ? cost : 0).toArray();
        double bound = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            bound += least(multipliers[i], row.lower(), row.upper());
            for (int k = 0; k < row.size(); k++) {
                reduced[row.column(k)] -= multipliers[i] * row.coefficient(k);
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            bound += least(reduced[j], lower.get(j), upper.get(j));
        }
        return bound;
    }

    private static double least(double factor, double from, double to) {
        double product = factor == 0 ? 0 : factor * (factor > 0 ? from : to);
        return product == NEGATIVE_INFINITY && Math.abs(factor) < TOLERANCE ? 0 : product;
    }

    static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(TOLERANCE * (1 + Math.abs(expected))));
    }

    @Override
    public void close() {
        solver.close();
    }
}
