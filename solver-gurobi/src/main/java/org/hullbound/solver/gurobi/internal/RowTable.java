package org.hullbound.solver.gurobi.internal;

import com.gurobi.gurobi.GRB;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.model.Row;
import org.hullbound.solver.gurobi.internal.GurobiModel.Inequality;

/**
 * Maps rows to Gurobi's constraints, which have one side each. A row has none, one or two. Gurobi's own ranges would add
 * columns, whose bounds and basis the caller knows nothing of.
 */
final class RowTable {
    /** Gurobi ignores coefficients below 1e-13. */
    private static final double SMALLEST_COEFFICIENT = 2e-13;

    private static final double LARGEST_LIFTED_COEFFICIENT = 1e6;

    private record Side(int row, Inequality constraint) {}

    private final GurobiModel model;
    private final List<Row> rows = new ArrayList<>();

    /** In the order of Gurobi's constraints. */
    private final List<Side> sides = new ArrayList<>();

    RowTable(GurobiModel model) {
        this.model = model;
    }

    int size() {
        return rows.size();
    }

    void add(List<Row> added) {
        List<Side> fresh = new ArrayList<>();
        for (Row row : added) {
            fresh.addAll(sidesOf(rows.size(), row));
            rows.add(row);
        }
        append(fresh);
    }

    void delete(int[] deleted) {
        remove(positionsOf(deleted));
        // For a row that stays, the search gives the number of deleted rows before it.
        sides.replaceAll(
                side -> new Side(side.row() + 1 + Arrays.binarySearch(deleted, side.row()), side.constraint()));
        for (int k = deleted.length - 1; k >= 0; k--) {
            rows.remove(deleted[k]);
        }
    }

    void setBounds(int row, double lower, double upper) {
        rows.set(row, rows.get(row).withBounds(lower, upper));
        List<Side> wanted = sidesOf(row, rows.get(row));
        int[] present = positionsOf(new int[] {row});
        boolean sameSenses = present.length == wanted.size()
                && IntStream.range(0, present.length)
                        .allMatch(k -> sense(sides.get(present[k])) == sense(wanted.get(k)));
        if (sameSenses) {
            for (int k = 0; k < present.length; k++) {
                model.setRightSide(present[k], wanted.get(k).constraint().rightSide());
            }
        } else {
            remove(present);
            append(wanted);
        }
    }

    /** Sums the constraints' multipliers, times a sign, into their rows. */
    void gather(double[] multipliers, int sign, double[] into) {
        Arrays.fill(into, 0, rows.size(), 0);
        for (int k = 0; k < sides.size(); k++) {
            into[sides.get(k).row()] +=
                    sign * multipliers[k] * sides.get(k).constraint().scale();
        }
    }

    /** Gurobi says only whether a constraint's slack is basic. Its sense gives the side. */
    void readBasis(int[] cBasis, BasisStatus[] into) {
        Arrays.fill(into, 0, rows.size(), BasisStatus.BASIC);
        for (int k = 0; k < sides.size(); k++) {
            if (cBasis[k] != GRB.BASIC) {
                Side side = sides.get(k);
                into[side.row()] = sense(side) == GRB.LESS_EQUAL ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
            }
        }
    }

    int[] cBasis(BasisStatus[] statuses) {
        return sides.stream()
                .mapToInt(side -> binds(side, statuses[side.row()]) ? GRB.NONBASIC_LOWER : GRB.BASIC)
                .toArray();
    }

    private static boolean binds(Side side, BasisStatus status) {
        return switch (sense(side)) {
            case GRB.LESS_EQUAL -> status == BasisStatus.AT_UPPER;
            case GRB.GREATER_EQUAL -> status == BasisStatus.AT_LOWER;
            default -> status != BasisStatus.BASIC;
        };
    }

    private int[] positionsOf(int[] risingRows) {
        return IntStream.range(0, sides.size())
                .filter(k -> Arrays.binarySearch(risingRows, sides.get(k).row()) >= 0)
                .toArray();
    }

    private void append(List<Side> fresh) {
        if (!fresh.isEmpty()) {
            model.addConstraints(fresh.stream().map(Side::constraint).toList());
            sides.addAll(fresh);
        }
    }

    private void remove(int[] positions) {
        model.removeConstraints(positions);
        for (int k = positions.length - 1; k >= 0; k--) {
            sides.remove(positions[k]);
        }
    }

    private static List<Side> sidesOf(int index, Row row) {
        double scale = lift(row);
        if (row.lower() == row.upper()) {
            return List.of(new Side(index, new Inequality(row, scale, GRB.EQUAL, scale * row.lower())));
        }
        return Stream.of(
                        new Inequality(row, scale, GRB.GREATER_EQUAL, scale * row.lower()),
                        new Inequality(row, scale, GRB.LESS_EQUAL, scale * row.upper()))
                .filter(constraint -> Double.isFinite(constraint.rightSide()))
                .map(constraint -> new Side(index, constraint))
                .toList();
    }

    /** The power of two that keeps the row's smallest coefficient, unless that is mere round-off beside its largest. */
    private static double lift(Row row) {
        DoubleSummaryStatistics sizes = IntStream.range(0, row.size())
                .mapToDouble(k -> Math.abs(row.coefficient(k)))
                .summaryStatistics();
        if (sizes.getMin() >= SMALLEST_COEFFICIENT) {
            return 1;
        }
        double lift = Math.scalb(2.0, Math.getExponent(SMALLEST_COEFFICIENT / sizes.getMin()));
        return lift * sizes.getMax() <= LARGEST_LIFTED_COEFFICIENT ? lift : 1;
    }

    private static char sense(Side side) {
        return side.constraint().sense();
    }
}
