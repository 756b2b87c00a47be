package org.hullbound.solver.ojalgo.internal;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.SolverArguments;
import org.hullbound.api.model.Row;
import org.jspecify.annotations.Nullable;

/** Keeps the model in Java, and has it solved anew each time. */
public final class OjAlgoSolver implements LinearSolver {
    private final Stopper stopper = new Stopper();
    private final CheckedSimplex simplex = new CheckedSimplex(stopper);
    private final BitSet integers = new BitSet();
    private final double gap;

    private Lp lp = new Lp(new double[0], new double[0], new double[0], new ArrayList<>());
    private MipObserver observer = MipObserver.NONE;
    private Answer answer = Answer.of(LinearStatus.UNKNOWN);
    private double @Nullable [] point;
    private double bound = NEGATIVE_INFINITY;
    private long nodes;

    public OjAlgoSolver(double gap) {
        this.gap = gap;
    }

    @Override
    public void addColumns(double[] lower, double[] upper, double[] costs) {
        for (int k = 0; k < costs.length; k++) {
            SolverArguments.checkBounds(lower[k], upper[k]);
            SolverArguments.checkFactor(costs[k]);
        }
        lp = new Lp(join(lp.lower(), lower), join(lp.upper(), upper), join(lp.costs(), costs), lp.rows());
    }

    @Override
    public void addRows(List<Row> rows) {
        rows.forEach(row -> SolverArguments.checkRow(row, lp.columns()));
        lp.rows().addAll(rows);
    }

    @Override
    public void deleteRows(int count, int[] rows) {
        SolverArguments.checkIndices(count, rows, lp.rows().size());
        for (int k = count - 1; k >= 0; k--) {
            lp.rows().remove(rows[k]);
        }
    }

    @Override
    public void setColumnBounds(int count, int[] columns, double[] lower, double[] upper) {
        SolverArguments.checkIndices(count, columns, lp.columns());
        for (int k = 0; k < count; k++) {
            SolverArguments.checkBounds(lower[k], upper[k]);
            lp.lower()[columns[k]] = lower[k];
            lp.upper()[columns[k]] = upper[k];
        }
    }

    @Override
    public void setRowBounds(int row, double lower, double upper) {
        SolverArguments.checkIndex(row, lp.rows().size());
        SolverArguments.checkBounds(lower, upper);
        lp.rows().set(row, lp.rows().get(row).withBounds(lower, upper));
    }

    @Override
    public void setCosts(int count, int[] columns, double[] costs) {
        SolverArguments.checkIndices(count, columns, lp.columns());
        for (int k = 0; k < count; k++) {
            SolverArguments.checkFactor(costs[k]);
            lp.costs()[columns[k]] = costs[k];
        }
    }

    @Override
    public void makeInteger(int[] columns) {
        SolverArguments.checkIndices(columns.length, columns, lp.columns());
        Arrays.stream(columns).forEach(integers::set);
    }

    @Override
    public void observe(MipObserver newObserver) {
        observer = newObserver;
    }

    @Override
    public LinearStatus solve(Limits limits) {
        stopper.begin(limits.seconds());
        if (integers.isEmpty()) {
            answer = simplex.solve(lp);
            point = answer.is(LinearStatus.OPTIMAL) ? answer.point() : null;
            bound = hasPoint() ? objective() : NEGATIVE_INFINITY;
        } else {
            IntegerSearch search = new IntegerSearch(lp, integers.stream().toArray(), simplex, observer, gap);
            answer = Answer.of(search.run(limits.nodes()));
            point = search.best();
            bound = Double.isFinite(search.bound()) ? search.bound() : NEGATIVE_INFINITY;
            nodes = search.nodes();
        }
        return answer.status();
    }

    @Override
    public boolean hasPoint() {
        return point != null;
    }

    @Override
    public void point(double[] into) {
        System.arraycopy(requirePoint(), 0, into, 0, lp.columns());
    }

    @Override
    public double objective() {
        return lp.objective(requirePoint());
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public long nodes() {
        return nodes;
    }

    @Override
    public void rowDuals(double[] into) {
        if (!answer.is(LinearStatus.OPTIMAL) || !integers.isEmpty()) {
            throw new IllegalStateException("Only an optimal LP has duals.");
        }
        System.arraycopy(answer.multipliers(), 0, into, 0, lp.rows().size());
    }

    @Override
    public boolean infeasibilityProof(double[] into) {
        double[] proof = answer.multipliers();
        if (!answer.is(LinearStatus.INFEASIBLE) || proof.length == 0) {
            return false;
        }
        System.arraycopy(proof, 0, into, 0, proof.length);
        return true;
    }

    @Override
    public void forgetBasis() {
        simplex.forget();
    }

    @Override
    public void interrupt() {
        stopper.interrupt();
    }

    @Override
    public void close() {
        simplex.forget();
    }

    private double[] requirePoint() {
        if (point == null) {
            throw new IllegalStateException("The last solve left no point.");
        }
        return point;
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
