package org.hullbound.it.exactness;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;

/**
 * Tells whether a few rows have a point, far sooner than a backend and with no code of the search. It is the simplex
 * method of Dutertre and de Moura, "A fast linear-arithmetic solver for DPLL(T)". A row that round-off leaves in
 * doubt is dropped, so it errs towards there being a point.
 */
final class Polyhedron {
    private static final double TOLERANCE = 1e-8;
    private static final double LEAST_PIVOT = 1e-7;
    private static final double ROUND_OFF = 1e-12;
    private static final int GREEDY_PIVOTS = 50;
    private static final int MAX_PIVOTS = 500;

    /** A column or a row's activity. Columns come first in the order of the ids. */
    private record Quantity(int id, double lower, double upper) {}

    /** Each basic quantity is a weighted sum of the others, which have values within their bounds. */
    private final Quantity[] basic;

    private final double[][] weights;
    private final Quantity[] others;
    private final double[] values;

    private Polyhedron(Quantity[] basic, double[][] weights, Quantity[] others, double[] values) {
        this.basic = basic;
        this.weights = weights;
        this.others = others;
        this.values = values;
    }

    static Polyhedron box(double[] lower, double[] upper) {
        Quantity[] columns = new Quantity[lower.length];
        Arrays.setAll(columns, j -> new Quantity(j, lower[j], upper[j]));
        double[] values = IntStream.range(0, lower.length)
                .mapToDouble(j -> Math.max(lower[j], Math.min(upper[j], 0)))
                .toArray();
        return new Polyhedron(new Quantity[0], new double[0][], columns, values);
    }

    /** The part that satisfies one more row. This one stays as it is. */
    Polyhedron and(Row row) {
        double[] terms = new double[others.length];
        for (int k = 0; k < row.size(); k++) {
            terms[row.column(k)] = row.coefficient(k);
        }
        double[] sum = new double[others.length];
        for (int j = 0; j < sum.length; j++) {
            sum[j] = others[j].id() < terms.length ? terms[others[j].id()] : 0;
        }
        for (int r = 0; r < basic.length; r++) {
            if (basic[r].id() < terms.length) {
                add(sum, terms[basic[r].id()], weights[r]);
            }
        }
        Polyhedron part = new Polyhedron(
                Arrays.copyOf(basic, basic.length + 1),
                Arrays.copyOf(weights, basic.length + 1),
                others.clone(),
                values.clone());
        part.basic[basic.length] = new Quantity(others.length + basic.length, row.lower(), row.upper());
        part.weights[basic.length] = sum;
        return part;
    }

    boolean isSurelyEmpty() {
        for (int pivots = 0; pivots < MAX_PIVOTS; pivots++) {
            int row = -1;
            for (int r = 0; r < basic.length; r++) {
                if ((row < 0 || basic[r].id() < basic[row].id()) && Math.abs(shortfall(r)) > TOLERANCE) {
                    row = r;
                }
            }
            if (row < 0) {
                return false;
            }
            double direction = Math.signum(shortfall(row));
            int column = entering(row, direction, pivots >= GREEDY_PIVOTS);
            if (column < 0) {
                return true;
            }
            if (Math.abs(weights[row][column]) > LEAST_PIVOT) {
                pivot(row, column, direction > 0 ? basic[row].lower() : basic[row].upper());
            } else {
                basic[row] = new Quantity(basic[row].id(), NEGATIVE_INFINITY, POSITIVE_INFINITY);
            }
        }
        return false;
    }

    /** How far a basic quantity must rise to be within its bounds. */
    private double shortfall(int row) {
        double value = 0;
        for (int j = 0; j < values.length; j++) {
            value += weights[row][j] * values[j];
        }
        return value < basic[row].lower() ? basic[row].lower() - value : Math.min(basic[row].upper() - value, 0);
    }

    /** What can move the row in the direction: the strongest, or by Bland's rule, which cannot cycle, the first. */
    private int entering(int row, double direction, boolean bland) {
        int best = -1;
        for (int j = 0; j < others.length; j++) {
            double gain = direction * weights[row][j];
            boolean helps = (gain > ROUND_OFF && values[j] < others[j].upper())
                    || (gain < -ROUND_OFF && values[j] > others[j].lower());
            if (helps && best < 0) {
                best = j;
            } else if (helps) {
                boolean stronger = Math.abs(gain) > Math.abs(weights[row][best]);
                best = (bland ? others[j].id() < others[best].id() : stronger) ? j : best;
            }
        }
        return best;
    }

    /** Rows of weights are shared with the polyhedra that this one came from, so they are replaced and never changed. */
    private void pivot(int row, int column, double value) {
        double[] solved = new double[others.length];
        add(solved, -1 / weights[row][column], weights[row]);
        solved[column] = 1 / weights[row][column];
        for (int r = 0; r < basic.length; r++) {
            double factor = weights[r][column];
            if (r != row && factor != 0) {
                weights[r] = weights[r].clone();
                weights[r][column] = 0;
                add(weights[r], factor, solved);
            }
        }
        weights[row] = solved;
        Quantity leaving = basic[row];
        basic[row] = others[column];
        others[column] = leaving;
        values[column] = value;
    }

    private static void add(double[] sum, double factor, double[] terms) {
        for (int j = 0; j < sum.length; j++) {
            double term = factor * terms[j];
            sum[j] = Math.abs(sum[j] + term) < ROUND_OFF * Math.abs(term) ? 0 : sum[j] + term;
        }
    }
}
