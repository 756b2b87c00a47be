package org.hullbound.bnb.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.propagation.Propagator;

/** Our own copy of an LP, in the user's units, against which a backend's answers are checked. */
final class LpData {
    final List<Row> rows = new ArrayList<>();
    final BitSet integers = new BitSet();

    /** The largest absolute value that each column can take, or for one with no bound, a typical value if any. */
    double[] sizes = new double[0];

    double[] lower = new double[0];
    double[] upper = new double[0];
    double[] costs = new double[0];

    static LpData of(LinearProgram program) {
        LpData lp = new LpData();
        lp.lower = IntStream.range(0, program.columns())
                .mapToDouble(program::lower)
                .toArray();
        lp.upper = IntStream.range(0, program.columns())
                .mapToDouble(program::upper)
                .toArray();
        lp.costs =
                IntStream.range(0, program.columns()).mapToDouble(program::cost).toArray();
        lp.rows.addAll(program.rows());
        Arrays.stream(program.integers()).forEach(lp.integers::set);
        // Bounds that the rows imply show the scale of a column that has none of its own.
        Domain domain = new Domain(program);
        Propagator.ofRows(program, domain).propagateAll();
        lp.sizes = IntStream.range(0, program.columns())
                .mapToDouble(j -> size(domain.lower(j), domain.upper(j)))
                .toArray();
        return lp;
    }

    /** Whether some column with a cost has no bound on its better side. */
    boolean canBeUnbounded() {
        return IntStream.range(0, columns())
                .anyMatch(j -> costs[j] != 0 && Double.isInfinite(costs[j] > 0 ? lower[j] : upper[j]));
    }

    boolean hasCrossedBounds() {
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] > upper[j]) {
                return true;
            }
        }
        return rows.stream().anyMatch(row -> row.lower() > row.upper());
    }

    /** About how many small LPs take as long as a solve of this one. The factor is fitted to HiGHS. */
    double work(long pivots) {
        return Math.max(1, (rows.size() + columns() / 4.0) * (8.0 + (double) pivots) / 4_000);
    }

    int columns() {
        return costs.length;
    }

    void addColumns(double[] newLower, double[] newUpper, double[] newCosts) {
        lower = joined(lower, newLower);
        upper = joined(upper, newUpper);
        costs = joined(costs, newCosts);
        sizes = joined(
                sizes,
                IntStream.range(0, newLower.length)
                        .mapToDouble(j -> size(newLower[j], newUpper[j]))
                        .toArray());
    }

    void deleteRows(int count, int[] doomed) {
        int kept = 0;
        for (int row = 0, k = 0; row < rows.size(); row++) {
            if (k < count && doomed[k] == row) {
                k++;
            } else {
                rows.set(kept++, rows.get(row));
            }
        }
        rows.subList(kept, rows.size()).clear();
    }

    private static double size(double lower, double upper) {
        return Math.max(Math.abs(lower), Math.abs(upper));
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
