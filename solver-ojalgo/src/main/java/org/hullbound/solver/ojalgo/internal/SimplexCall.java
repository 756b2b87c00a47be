package org.hullbound.solver.ojalgo.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.model.Row;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * One cold solve by ojAlgo's low-level simplex method, unchecked. Columns are shifted and scaled, and those that are
 * fixed or in no row stay out.
 */
final class SimplexCall {
    /** Sizes of the largest cost and coefficient, above 1 so that ojAlgo's tolerances come out below ours. */
    private static final double COST_SIZE = 256;

    private static final double ROW_SIZE = 16;

    /** Smaller multipliers of the scaled LP are round-off. */
    private static final double NOISE = 1e-11;

    /** One side of a row as ojAlgo sees it: {@code factor * row <= factor * bound}, or an equation. */
    private record Side(int row, double factor, double bound) {}

    private final Lp lp;
    private final Tactic tactic;
    private final double[] units;
    private final double[] origin;

    /** Each column's index in ojAlgo, or -1. */
    private final int[] places;

    private final int[] kept;
    private final List<Side> inequalities = new ArrayList<>();
    private final List<Side> equations = new ArrayList<>();
    private final double costFactor;

    SimplexCall(Lp lp, Tactic tactic) {
        this.lp = lp;
        this.tactic = tactic;
        units = tactic.units(lp);
        boolean[] inRow = new boolean[lp.columns()];
        for (Row row : lp.rows()) {
            for (int k = 0; k < row.size(); k++) {
                inRow[row.column(k)] = true;
            }
        }
        kept = IntStream.range(0, inRow.length)
                .filter(j -> inRow[j] && lp.lower()[j] < lp.upper()[j])
                .toArray();
        places = new int[inRow.length];
        Arrays.fill(places, -1);
        double largestCost = 0;
        for (int place = 0; place < kept.length; place++) {
            places[kept[place]] = place;
            largestCost = Math.max(largestCost, Math.abs(lp.costs()[kept[place]]) * units[kept[place]]);
        }
        costFactor = COST_SIZE / Tactic.powerOfTwo(largestCost);
        origin = new double[inRow.length];
        Arrays.setAll(
                origin, j -> lp.clamp(j, inRow[j] || lp.costs()[j] == 0 ? 0 : -lp.costs()[j] * POSITIVE_INFINITY));
    }

    Answer solve(Stopper stopper) {
        if (!Arrays.stream(origin).allMatch(Double::isFinite)) {
            return Answer.of(LinearStatus.UNBOUNDED);
        }
        for (int i = 0; i < lp.rows().size(); i++) {
            if (!addSides(i)) {
                return Answer.of(LinearStatus.INFEASIBLE);
            }
        }
        if (kept.length == 0) {
            return new Answer(LinearStatus.OPTIMAL, origin, new double[lp.rows().size()]);
        }
        Optimisation.Options options =
                stopper.options(1000 + 20 * (kept.length + lp.rows().size()));
        options.sparse = tactic == Tactic.REVISED ? Boolean.TRUE : null;
        try {
            LinearSolver solver = builder().build(options);
            Optimisation.Result result = solver.solve();
            return switch (result.getState()) {
                case OPTIMAL, DISTINCT -> new Answer(LinearStatus.OPTIMAL, point(result), duals(solver));
                case INFEASIBLE -> Answer.of(LinearStatus.INFEASIBLE);
                case UNBOUNDED -> Answer.of(LinearStatus.UNBOUNDED);
                default -> Answer.of(LinearStatus.UNKNOWN);
            };
        } catch (RuntimeException e) {
            // ojAlgo throws where its basis turns singular.
            return Answer.of(LinearStatus.UNKNOWN);
        }
    }

    /** Returns false for a row that has only fixed columns, and does not hold. */
    private boolean addSides(int index) {
        Row row = lp.rows().get(index);
        double largest = 0;
        for (int k = 0; k < row.size(); k++) {
            if (places[row.column(k)] >= 0) {
                largest = Math.max(largest, Math.abs(row.coefficient(k)) * units[row.column(k)]);
            }
        }
        if (largest == 0) {
            return Lp.holds(row, origin, 1);
        }
        double factor = ROW_SIZE / Tactic.powerOfTwo(largest);
        double shift = row.activity(origin);
        if (row.lower() == row.upper()) {
            equations.add(new Side(index, factor, row.upper() - shift));
            return true;
        }
        if (row.upper() < POSITIVE_INFINITY) {
            inequalities.add(new Side(index, factor, row.upper() - shift));
        }
        if (row.lower() > NEGATIVE_INFINITY) {
            inequalities.add(new Side(index, -factor, row.lower() - shift));
        }
        return true;
    }

    private LinearSolver.Builder builder() {
        LinearSolver.Builder builder = LinearSolver.newBuilder(Arrays.stream(kept)
                .mapToDouble(j -> costFactor * lp.costs()[j] * units[j])
                .toArray());
        builder.lower(scaled(lp.lower())).upper(scaled(lp.upper()));
        if (!inequalities.isEmpty()) {
            fill(builder.inequalities(rightSides(inequalities)), inequalities);
        }
        if (!equations.isEmpty()) {
            fill(builder.equalities(rightSides(equations)), equations);
        }
        return builder;
    }

    private double[] scaled(double[] bounds) {
        return Arrays.stream(kept)
                .mapToDouble(j -> (bounds[j] - origin[j]) / units[j])
                .toArray();
    }

    private static double[] rightSides(List<Side> sides) {
        return sides.stream().mapToDouble(side -> side.factor() * side.bound()).toArray();
    }

    private void fill(Mutate2D matrix, List<Side> sides) {
        for (int i = 0; i < sides.size(); i++) {
            Row row = lp.rows().get(sides.get(i).row());
            for (int k = 0; k < row.size(); k++) {
                int column = row.column(k);
                if (places[column] >= 0) {
                    matrix.set(i, places[column], sides.get(i).factor() * row.coefficient(k) * units[column]);
                }
            }
        }
    }

    private double[] point(Optimisation.Result result) {
        double[] point = origin.clone();
        for (int j : kept) {
            point[j] = lp.clamp(j, origin[j] + units[j] * result.doubleValue(places[j]));
        }
        return point;
    }

    /** ojAlgo lists inequalities first, and gives a binding one a positive multiplier. */
    private double[] duals(LinearSolver solver) {
        double[] duals = new double[lp.rows().size()];
        for (int i = 0; i < inequalities.size() + equations.size(); i++) {
            boolean equation = i >= inequalities.size();
            Side side = equation ? equations.get(i - inequalities.size()) : inequalities.get(i);
            double multiplier = solver.getDualMultiplier(i);
            if ((equation ? Math.abs(multiplier) : multiplier) > NOISE) {
                duals[side.row()] -= multiplier * side.factor() / costFactor;
            }
        }
        return duals;
    }
}
