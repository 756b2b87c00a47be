package org.hullbound.bnb.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.Meter;

/**
 * Solves small LPs, on which a sparse factorisation is several times slower than a plain
 * tableau. {@link CheckedLp} verifies its answers as it does a backend's, and asks the backend where one does not hold.
 */
final class DenseSolver implements LinearSolver {
    /** A larger tableau does not stay in a core's cache. */
    private static final int MAX_ENTRIES = 100_000;

    /** A pivot costs the whole tableau, where a backend pays for the weights and has a fixed cost besides. */
    private static final int ENTRIES_FOR_FIXED_COST = 30_000;

    private static final int ENTRIES_FOR_A_WEIGHT = 10;

    /** Round-off in the tableau beyond this has it computed anew. */
    private static final double MAX_DRIFT = 1e-9;

    private final Meter.Part part;
    private Tableau tableau = new Tableau(new double[0], new double[0], new double[0]);
    private DualSimplex simplex = new DualSimplex(tableau);
    private LinearStatus status = LinearStatus.UNKNOWN;
    private long pivotsBefore;

    DenseSolver(Meter.Part part) {
        this.part = part;
    }

    static boolean suits(LpData lp) {
        long entries = (long) lp.columns() * lp.rows.size();
        long nonzeros = lp.rows.stream().mapToLong(Row::size).sum();
        return entries <= Math.min(MAX_ENTRIES, ENTRIES_FOR_FIXED_COST + ENTRIES_FOR_A_WEIGHT * nonzeros)
                && IntStream.range(0, lp.columns()).allMatch(j -> Double.isFinite(lp.upper[j] - lp.lower[j]));
    }

    /** Once only, and before any row. */
    @Override
    public void addColumns(double[] lower, double[] upper, double[] costs) {
        tableau = new Tableau(lower, upper, costs);
        simplex = new DualSimplex(tableau);
    }

    @Override
    public void addRows(List<Row> rows) {
        rows.forEach(tableau::addRow);
    }

    @Override
    public void deleteRows(int count, int[] rows) {
        for (int k = count - 1; k >= 0; k--) {
            tableau.deleteRow(rows[k]);
        }
    }

    @Override
    public void setColumnBounds(int count, int[] columns, double[] lower, double[] upper) {
        for (int k = 0; k < count; k++) {
            tableau.columns[columns[k]].lower = lower[k];
            tableau.columns[columns[k]].upper = upper[k];
        }
    }

    @Override
    public void setRowBounds(int row, double lower, double upper) {
        tableau.rows.get(row).lower = lower;
        tableau.rows.get(row).upper = upper;
    }

    @Override
    public void setCosts(int count, int[] columns, double[] costs) {
        for (int k = 0; k < count; k++) {
            tableau.costs[columns[k]] = costs[k];
        }
        tableau.price();
    }

    @Override
    public LinearStatus solve(Limits limits) {
        pivotsBefore = tableau.pivots;
        part.enter();
        try {
            status = simplex.solve();
            if (!(tableau.drift() <= MAX_DRIFT)) {
                variables().forEach(variable -> variable.wantedBasic = variable.isBasic);
                tableau.reset();
                tableau.moveToWanted();
                status = simplex.solve();
            }
            part.achieved(iterations());
            return status;
        } finally {
            part.leave();
        }
    }

    @Override
    public boolean hasPoint() {
        return status == LinearStatus.OPTIMAL;
    }

    @Override
    public void point(double[] into) {
        for (int j = 0; j < tableau.columns.length; j++) {
            into[j] = tableau.columns[j].value;
        }
    }

    @Override
    public double objective() {
        double objective = 0;
        for (int j = 0; j < tableau.columns.length; j++) {
            objective += tableau.costs[j] * tableau.columns[j].value;
        }
        return objective;
    }

    @Override
    public double bound() {
        return hasPoint() ? objective() : NEGATIVE_INFINITY;
    }

    @Override
    public long iterations() {
        return tableau.pivots - pivotsBefore;
    }

    @Override
    public void rowDuals(double[] into) {
        for (int i = 0; i < tableau.rows.size(); i++) {
            Tableau.Variable row = tableau.rows.get(i);
            into[i] = row.isBasic ? 0 : tableau.reducedCosts[row.index];
        }
    }

    @Override
    public boolean infeasibilityProof(double[] into) {
        for (int i = 0; i < tableau.rows.size(); i++) {
            Tableau.Variable row = tableau.rows.get(i);
            into[i] = simplex.raySign
                    * (row.isBasic
                            ? (row.index == simplex.rayLine ? 1 : 0)
                            : -tableau.lines[simplex.rayLine][row.index]);
        }
        return true;
    }

    @Override
    public boolean basis(BasisStatus[] columns, BasisStatus[] rows) {
        for (int j = 0; j < tableau.columns.length; j++) {
            columns[j] = statusOf(tableau.columns[j]);
        }
        for (int i = 0; i < tableau.rows.size(); i++) {
            rows[i] = statusOf(tableau.rows.get(i));
        }
        return true;
    }

    /** Which end a nonbasic variable is at follows from its reduced cost. */
    @Override
    public void setBasis(BasisStatus[] columns, BasisStatus[] rows) {
        for (int j = 0; j < tableau.columns.length; j++) {
            tableau.columns[j].wantedBasic = columns[j] == BasisStatus.BASIC;
        }
        for (int i = 0; i < tableau.rows.size(); i++) {
            tableau.rows.get(i).wantedBasic = rows[i] == BasisStatus.BASIC;
        }
        tableau.moveToWanted();
    }

    /** Its solves are too short to need it. */
    @Override
    public void interrupt() {}

    @Override
    public void close() {}

    private Stream<Tableau.Variable> variables() {
        return Stream.concat(Arrays.stream(tableau.columns), tableau.rows.stream());
    }

    private static BasisStatus statusOf(Tableau.Variable variable) {
        return variable.isBasic
                ? BasisStatus.BASIC
                : variable.value == variable.upper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
    }
}
