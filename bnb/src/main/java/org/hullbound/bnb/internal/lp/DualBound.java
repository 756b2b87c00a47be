package org.hullbound.bnb.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.stream.IntStream;
import org.hullbound.api.model.Row;

/**
 * Weak duality, after Neumaier and Shcherbina (2004): any row multipliers at all give a true bound once each column is
 * put at its worse end. So a backend's tolerances and mistakes can weaken a bound, and cannot make it false.
 */
final class DualBound {
    /** A reduced cost this small against its own terms is round-off. That matters only for a column with no bound. */
    private static final double NOISE = 1e-9;

    private static final double DUAL_TOLERANCE = 1e-7;

    /** Allows for the round-off in the sums here. */
    private static final double ROUND_OFF = 1e-14;

    /** The data have round-off of their own, so an LP must miss by this share of its terms to count as infeasible. */
    static final double CLEAR_MISS = 2e-10;

    private final LpData lp;
    private double[] reducedCosts = new double[0];
    private double[] sizes = new double[0];

    /** The sum of the absolute terms of the last bound. */
    private double size;

    /** The largest term of any reduced cost. */
    private double largest;

    /** NaN until it is needed. */
    private double weightiest;

    DualBound(LpData lp) {
        this.lp = lp;
    }

    /**
     * A lower bound on the objective. Negative infinity where the multipliers prove none.
     *
     * @param lenient whether a column with no bound may miss dual feasibility by the tolerance usual in LP solvers
     */
    double onObjective(double[] multipliers, boolean lenient) {
        double bound = compute(multipliers, 1, lenient ? DUAL_TOLERANCE : 10 * ROUND_OFF);
        return bound > NEGATIVE_INFINITY ? bound - ROUND_OFF * size : bound;
    }

    boolean provesInfeasible(double[] multipliers) {
        return compute(multipliers, 0, 10 * ROUND_OFF) > CLEAR_MISS * size;
    }

    /** What a unit move of the column away from its better end adds to the last bound. */
    double reducedCost(int column) {
        return reducedCosts[column];
    }

    private double compute(double[] multipliers, int costWeight, double tolerance) {
        int columns = lp.columns();
        if (reducedCosts.length != columns) {
            reducedCosts = new double[columns];
            sizes = new double[columns];
        }
        largest = 0;
        weightiest = Double.NaN;
        for (int j = 0; j < columns; j++) {
            reducedCosts[j] = costWeight * lp.costs[j];
            sizes[j] = Math.abs(reducedCosts[j]);
        }
        double bound = 0;
        size = 0;
        for (int i = 0; i < lp.rows.size(); i++) {
            double multiplier = multipliers[i];
            if (multiplier == 0) {
                continue;
            }
            Row row = lp.rows.get(i);
            double side = multiplier > 0 ? row.lower() : row.upper();
            if (Double.isFinite(side)) {
                bound += multiplier * side;
                size += Math.abs(multiplier * side);
                subtract(multiplier, row);
            }
        }
        for (int j = 0; j < columns; j++) {
            double cost = reducedCosts[j];
            if (cost != 0) {
                double end = cost > 0 ? lp.lower[j] : lp.upper[j];
                if (Double.isInfinite(end) && isNegligible(j, tolerance)) {
                    reducedCosts[j] = 0;
                } else {
                    bound += cost * end;
                    size += Math.abs(cost * end);
                }
            }
        }

        return Double.isFinite(bound) ? bound : NEGATIVE_INFINITY;
    }

    /** Beyond round-off, a reduced cost must also be small in the column's own units. */
    private boolean isNegligible(int column, double tolerance) {
        double excess = Math.abs(reducedCosts[column]) - NOISE * sizes[column];
        return excess <= tolerance * largest
                && (excess <= 10 * ROUND_OFF * largest || !(excess * lp.sizes[column] > DUAL_TOLERANCE * weightiest()));
    }

    /** The largest effect that the terms of any one column can have. */
    private double weightiest() {
        if (Double.isNaN(weightiest)) {
            weightiest = IntStream.range(0, sizes.length)
                    .mapToDouble(j -> sizes[j] * lp.sizes[j])
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
        }
        return weightiest;
    }

    private void subtract(double multiplier, Row row) {
        for (int k = 0; k < row.size(); k++) {
            double term = multiplier * row.coefficient(k);
            double magnitude = Math.abs(term);
            reducedCosts[row.column(k)] -= term;
            sizes[row.column(k)] += magnitude;
            largest = magnitude > largest ? magnitude : largest;
        }
    }
}
