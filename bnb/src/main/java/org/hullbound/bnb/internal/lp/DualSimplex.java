package org.hullbound.bnb.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.model.Row;
import org.hullbound.embedding.internal.net.Vectors;

/** The dual simplex method on a {@link Tableau} whose columns are bounded, with steepest edges and bound flipping. */
final class DualSimplex {
    private static final double FEASIBILITY = 1e-9;
    private static final double OPTIMALITY = 1e-10;

    private final Tableau tableau;
    private final int[] candidates;

    /** The line that showed the LP to be infeasible, and 1 where its variable is too low, or -1 where too high. */
    int rayLine;

    int raySign;

    DualSimplex(Tableau tableau) {
        this.tableau = tableau;
        this.candidates = new int[tableau.columns.length];
    }

    LinearStatus solve() {
        for (int place = 0; place < candidates.length; place++) {
            double end = betterEnd(tableau.nonbasic[place], tableau.reducedCosts[place]);
            if (!Double.isFinite(end)) {
                return LinearStatus.UNKNOWN;
            }
            tableau.move(place, end);
        }
        for (int budget = 100 + 5 * tableau.rows.size(); budget > 0; budget--) {
            int line = steepestLine();
            if (line < 0) {
                return LinearStatus.OPTIMAL;
            }
            Tableau.Variable leaving = tableau.basic[line];
            int sign = leaving.value < leaving.lower ? 1 : -1;
            double target = sign > 0 ? leaving.lower : leaving.upper;
            int place = ratioTest(line, sign, target);
            if (place < 0) {
                rayLine = line;
                raySign = sign;
                return LinearStatus.INFEASIBLE;
            }
            tableau.move(place, tableau.nonbasic[place].value + (target - leaving.value) / tableau.lines[line][place]);
            leaving.value = target;
            tableau.pivot(line, place);
        }
        return LinearStatus.UNKNOWN;
    }

    /** The end at which a nonbasic variable is dual feasible. A row with no such end gets one that no point can reach. */
    private double betterEnd(Tableau.Variable variable, double cost) {
        boolean up = Math.abs(cost) > 10 * OPTIMALITY
                ? cost < 0
                : variable.upper - variable.value < variable.value - variable.lower;
        double end = up ? variable.upper : variable.lower;
        Row row = variable.row;
        if (Double.isFinite(end) || row == null) {
            return end;
        }
        double reach = 1;
        for (int k = 0; k < row.size(); k++) {
            Tableau.Variable column = tableau.columns[row.column(k)];
            reach += Math.abs(row.coefficient(k)) * Math.max(Math.abs(column.lower), Math.abs(column.upper));
        }
        return up ? Math.max(reach, variable.lower + 1) : Math.min(-reach, variable.upper - 1);
    }

    private int steepestLine() {
        int best = -1;
        double steepest = 0;
        for (int i = 0; i < tableau.rows.size(); i++) {
            Tableau.Variable variable = tableau.basic[i];
            double excess =
                    variable.value < variable.lower ? variable.lower - variable.value : variable.value - variable.upper;
            if (excess > FEASIBILITY && excess * excess > steepest) {
                double[] line = tableau.lines[i];
                double slope = excess * excess / (1 + Vectors.dot(line, line, 0, line.length));
                if (slope > steepest) {
                    steepest = slope;
                    best = i;
                }
            }
        }
        return best;
    }

    /** The place that enters. Those that cannot make up the excess even at their other end are flipped on the way. */
    private int ratioTest(int line, int sign, double target) {
        double[] entries = tableau.lines[line];
        int count = 0;
        for (int place = 0; place < entries.length; place++) {
            Tableau.Variable variable = tableau.nonbasic[place];
            if (variable.lower < variable.upper && sign * direction(variable) * entries[place] > Tableau.MIN_PIVOT) {
                candidates[count++] = place;
            }
        }
        while (count > 0) {
            int chosen = largestAmongNearest(entries, count);
            int place = candidates[chosen];
            Tableau.Variable variable = tableau.nonbasic[place];
            double otherEnd = direction(variable) > 0 ? variable.upper : variable.lower;
            double left = sign * (target - tableau.basic[line].value);
            if (Math.abs(entries[place] * (otherEnd - variable.value)) >= left - FEASIBILITY) {
                return place;
            }
            tableau.move(place, otherEnd);
            candidates[chosen] = candidates[--count];
        }
        return -1;
    }

    /** Harris's two passes: of the ratios that tie within the tolerance, the one with the largest pivot. */
    private int largestAmongNearest(double[] entries, int count) {
        double limit = POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            double ratio = (slack(candidates[k]) + OPTIMALITY) / Math.abs(entries[candidates[k]]);
            limit = ratio < limit ? ratio : limit;
        }
        int chosen = 0;
        double largest = 0;
        for (int k = 0; k < count; k++) {
            double size = Math.abs(entries[candidates[k]]);
            if (size > largest && slack(candidates[k]) <= limit * size) {
                largest = size;
                chosen = k;
            }
        }
        return chosen;
    }

    private double slack(int place) {
        double slack = direction(tableau.nonbasic[place]) * tableau.reducedCosts[place];
        return slack > 0 ? slack : 0;
    }

    /** The way in which a nonbasic variable can move. At an end that is not its own, that is towards the one that is. */
    private static int direction(Tableau.Variable variable) {
        if (variable.value == variable.lower || variable.value == variable.upper) {
            return variable.value == variable.lower ? 1 : -1;
        }
        boolean above = Double.isFinite(variable.lower) || (!Double.isFinite(variable.upper) && variable.value > 0);
        return above ? -1 : 1;
    }
}
