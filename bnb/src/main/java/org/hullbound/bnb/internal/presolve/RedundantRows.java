package org.hullbound.bnb.internal.presolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Drops the rows that say nothing new. Dropping a row can only relax the model, and points are checked against all. */
final class RedundantRows implements PresolveStep {
    /** Rows this close to parallel count as one. */
    private static final double PARALLEL = 1e-8;

    /** Looking at a few keeps a model of dense rows from costing the square of their number. */
    private static final int MAX_COMPARED = 8;

    @Override
    public BuiltInTechnique technique() {
        return BuiltInTechnique.REDUNDANT_ROWS;
    }

    @Override
    public Problem apply(Problem problem, Meter.Part part) {
        LinearProgram reduced = problem.program().withoutRows(List.of());
        Map<List<Integer>, List<Row>> byColumns = new HashMap<>();
        for (Constraint constraint : problem.program().constraints()) {
            Row row = constraint.row();
            List<Row> alike = byColumns.computeIfAbsent(
                    IntStream.range(0, row.size()).mapToObj(row::column).toList(), unused -> new ArrayList<>());
            if (alwaysHolds(row, reduced)
                    || alike.stream().limit(MAX_COMPARED).anyMatch(other -> implies(other, row))) {
                part.achieved(1);
            } else {
                alike.add(row);
                reduced.addRow(constraint.name(), row);
            }
        }
        return problem.with(reduced);
    }

    private static boolean alwaysHolds(Row row, Box box) {
        double least = 0;
        double most = 0;
        for (int k = 0; k < row.size(); k++) {
            double coefficient = row.coefficient(k);
            least += coefficient * (coefficient > 0 ? box.lower(row.column(k)) : box.upper(row.column(k)));
            most += coefficient * (coefficient > 0 ? box.upper(row.column(k)) : box.lower(row.column(k)));
        }
        return least >= row.lower() && most <= row.upper();
    }

    /** Both rows have the same columns. */
    private static boolean implies(Row known, Row row) {
        if (row.size() == 0) {
            return false;
        }
        double ratio = row.coefficient(0) / known.coefficient(0);
        double lower = ratio * (ratio > 0 ? known.lower() : known.upper());
        double upper = ratio * (ratio > 0 ? known.upper() : known.lower());
        return IntStream.range(0, row.size())
                        .allMatch(k -> Math.abs(ratio * known.coefficient(k) / row.coefficient(k) - 1) <= PARALLEL)
                && lower >= row.lower() - PARALLEL * Math.abs(row.lower())
                && upper <= row.upper() + PARALLEL * Math.abs(row.upper());
    }
}
