package org.hullbound.solver.highs.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.jspecify.annotations.Nullable;

/** A live HiGHS model. */
public final class HighsSolver implements LinearSolver {
    private final Instance highs = new Instance();
    private final NativeModel model = new NativeModel(highs);
    private final NativeBasis basis = new NativeBasis(highs, model);
    private final WarmSimplex simplex;
    private final SingleRun single;
    private final boolean repeated;

    private volatile boolean interrupted;
    private MipObserver observer = MipObserver.NONE;
    private boolean mip;
    private boolean costsChanged;

    /** Whether the instance still holds the basis of an optimal solve. */
    private boolean warm;

    /** How the last run ended, until the next change. */
    private @Nullable LinearStatus status;

    public HighsSolver(Workload workload) {
        BooleanSupplier isInterrupted = () -> interrupted;
        simplex = new WarmSimplex(highs, model, isInterrupted);
        single = new SingleRun(highs, model, isInterrupted);
        repeated = workload.repeated();
        try {
            highs.setInt(Key.THREADS, repeated ? 1 : workload.threads());
            highs.setDouble(Key.MIP_REL_GAP, workload.gap());
            if (repeated) {
                simplex.configure();
            }
        } catch (BackendException e) {
            highs.close();
            throw e;
        }
    }

    @Override
    public void addColumns(double[] lower, double[] upper, double[] costs) {
        if (beginChange(costs.length)) {
            warm = false;
            model.addColumns(lower, upper, costs);
        }
    }

    @Override
    public void addRows(List<Row> rows) {
        if (beginChange(rows.size())) {
            model.addRows(rows);
        }
    }

    @Override
    public void deleteRows(int count, int[] rows) {
        if (beginChange(count)) {
            warm = false;
            model.deleteRows(count, rows);
        }
    }

    @Override
    public void setColumnBounds(int count, int[] columns, double[] lower, double[] upper) {
        if (beginChange(count)) {
            model.setColumnBounds(count, columns, lower, upper);
        }
    }

    @Override
    public void setRowBounds(int row, double lower, double upper) {
        if (beginChange(1)) {
            model.setRowBounds(row, lower, upper);
        }
    }

    @Override
    public void setCosts(int count, int[] columns, double[] costs) {
        if (beginChange(count)) {
            costsChanged = true;
            model.setCosts(count, columns, costs);
        }
    }

    @Override
    public void makeInteger(int[] columns) {
        if (beginChange(columns.length)) {
            mip = true;
            warm = false;
            model.makeInteger(columns);
        }
    }

    @Override
    public void suggest(double[] point) {
        if (mip && beginChange(model.columns())) {
            highs.suggest(point, model.columns());
        }
    }

    @Override
    public void observe(MipObserver newObserver) {
        observer = newObserver;
    }

    @Override
    public LinearStatus solve(Limits limits) {
        status = null;
        warm = false;
        if (interrupted) {
            return LinearStatus.INTERRUPTED;
        }
        if (!(limits.seconds() > 0)) {
            return LinearStatus.TIME_LIMIT;
        }
        LinearStatus end = model.columns() == 0 ? runWithoutColumns(limits) : run(limits);
        status = end == LinearStatus.UNBOUNDED && model.isLoosened() ? LinearStatus.UNKNOWN : end;
        costsChanged = false;
        return status;
    }

    private LinearStatus run(Limits limits) {
        if (mip || !repeated) {
            return single.solve(limits, mip, observer);
        }
        LinearStatus end = simplex.solve(limits.seconds(), costsChanged);
        warm = end == LinearStatus.OPTIMAL;
        return end;
    }

    /** HiGHS does not look at the rows of a model without columns. */
    private LinearStatus runWithoutColumns(Limits limits) {
        model.addColumns(new double[1], new double[1], new double[1]);
        LinearStatus end = run(limits);
        warm = false;
        if (!single.isAbandoned()) {
            model.removeLastColumn();
        }
        return end;
    }

    @Override
    public boolean hasPoint() {
        return mip ? status != null && single.result().point() != null : status == LinearStatus.OPTIMAL;
    }

    @Override
    public void point(double[] into) {
        require(hasPoint(), "point");
        double[] mipPoint = single.result().point();
        if (mipPoint != null) {
            System.arraycopy(mipPoint, 0, into, 0, mipPoint.length);
        } else {
            highs.point(into, model.columns());
        }
    }

    @Override
    public double objective() {
        require(hasPoint(), "point");
        return mip ? single.result().objective() : highs.objective();
    }

    @Override
    public double bound() {
        if (mip && status != null) {
            return single.result().bound();
        }
        return hasPoint() ? objective() : Double.NEGATIVE_INFINITY;
    }

    @Override
    public long nodes() {
        return status == null ? 0 : single.result().nodes();
    }

    @Override
    public long iterations() {
        return status == null || single.isAbandoned() ? 0 : Math.max(0, simplex.iterations());
    }

    @Override
    public void rowDuals(double[] into) {
        require(!mip && status == LinearStatus.OPTIMAL, "duals");
        if (model.columns() == 0) {
            Arrays.fill(into, 0, model.rows(), 0);
            return;
        }
        highs.rowDuals(into, model.rows());
        model.unlift(into);
    }

    @Override
    public boolean infeasibilityProof(double[] into) {
        if (mip || status != LinearStatus.INFEASIBLE || !highs.dualRay(into, model.rows())) {
            return false;
        }
        model.unlift(into);
        return true;
    }

    @Override
    public boolean basis(BasisStatus[] columns, BasisStatus[] rows) {
        if (mip || status == null || single.isAbandoned() || (!warm && highs.intResult(Key.BASIS_VALIDITY) == 0)) {
            return false;
        }
        basis.read(columns, rows);
        return true;
    }

    @Override
    public void setBasis(BasisStatus[] columns, BasisStatus[] rows) {
        // Setting a basis costs a factorisation, even where it is the present one.
        if (beginChange(model.columns()) && !mip && !(warm && basis.matches(columns, rows))) {
            warm = false;
            costsChanged = false;
            basis.write(columns, rows);
        }
    }

    @Override
    public void forgetBasis() {
        if (beginChange(1)) {
            warm = false;
            costsChanged = false;
            highs.forgetSolves();
        }
    }

    @Override
    public void interrupt() {
        interrupted = true;
    }

    @Override
    public void close() {
        if (!single.isAbandoned()) {
            highs.close();
        }
    }

    /** Whether there is anything to change. An abandoned solver never solves again, so it skips all changes. */
    private boolean beginChange(int count) {
        if (count == 0) {
            return false;
        }
        status = null;
        return !single.isAbandoned();
    }

    private static void require(boolean present, String result) {
        if (!present) {
            throw new IllegalStateException("The last solve left no " + result + ", or the model has changed since.");
        }
    }
}
