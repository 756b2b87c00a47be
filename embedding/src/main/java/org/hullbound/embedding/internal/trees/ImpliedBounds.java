package org.hullbound.embedding.internal.trees;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.model.Row;

/**
 * A column that short rows tie to an input has a bound in each of the input's cells, and is at least their weighted
 * mean. Without that, a mix of cells on both sides of a counterfactual's start would count as no change at all.
 */
final class ImpliedBounds {
    private static final int SHORT = 3;

    /** Bounds are rounded down to this share of their range, so that no coefficient is tiny. */
    private static final double GRAIN = 1e-8;

    /** A column, times 1 for its lower bound or -1 for its upper. */
    private record Side(int column, int sign) {}

    private ImpliedBounds() {}

    static void addRows(LiftedEnsemble lifted, Formulation formulation, int a) {
        Axis axis = lifted.grid.axis(a);
        if (axis.cells() == 1) {
            return;
        }
        Map<Side, double[]> bounds = new LinkedHashMap<>();
        for (Row row : List.copyOf(formulation.rowsOf(axis.column()))) {
            boolean isOwn = row.column(row.size() - 1) >= lifted.indicator(a, 0);
            for (int k = 0; k < row.size() && row.size() <= SHORT && !isOwn; k++) {
                if (row.column(k) != axis.column()) {
                    raise(bounds, row, k, 1, axis, formulation);
                    raise(bounds, row, k, -1, axis, formulation);
                }
            }
        }
        bounds.forEach((side, heights) -> {
            double least = Arrays.stream(heights).min().orElseThrow();
            double grain = GRAIN * (Arrays.stream(heights).max().orElseThrow() - least);
            if (!Double.isFinite(grain) || grain <= 1e-6 * GRAIN * Math.abs(least) || grain == 0) {
                return;
            }
            Arrays.setAll(heights, k -> Math.floor((heights[k] - least) / grain));
            Row.Builder row = Row.builder().add(side.column(), side.sign());
            for (int k = 0; k + 1 < heights.length; k++) {
                row.add(lifted.indicator(a, k), grain * (heights[k + 1] - heights[k]));
            }
            formulation.addRow(
                    lifted.name("x" + a + "_implies"), row.atLeast(least + grain * heights[heights.length - 1]));
        });
    }

    /** Takes what {@code direction * row >= its limit} says of one term's column in each cell. */
    private static void raise(
            Map<Side, double[]> bounds, Row row, int term, int direction, Axis axis, Formulation box) {
        double rest = direction > 0 ? row.lower() : -row.upper();
        double slope = 0;
        for (int k = 0; k < row.size(); k++) {
            double coefficient = direction * row.coefficient(k);
            if (row.column(k) == axis.column()) {
                slope = coefficient;
            } else if (k != term) {
                rest -= coefficient * (coefficient > 0 ? box.upper(row.column(k)) : box.lower(row.column(k)));
            }
        }
        if (!Double.isFinite(rest)) {
            return;
        }
        int column = row.column(term);
        double coefficient = direction * row.coefficient(term);
        double[] heights = bounds.computeIfAbsent(new Side(column, coefficient > 0 ? 1 : -1), side -> {
            double[] own = new double[axis.cells()];
            Arrays.fill(own, side.sign() > 0 ? box.lower(column) : -box.upper(column));
            return own;
        });
        for (int cell = 0; cell < heights.length; cell++) {
            double edge = slope > 0 ? axis.upper(cell) : axis.lower(cell);
            heights[cell] = Math.max(heights[cell], (rest - slope * edge) / Math.abs(coefficient));
        }
    }
}
