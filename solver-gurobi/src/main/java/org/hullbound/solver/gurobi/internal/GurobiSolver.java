package org.hullbound.solver.gurobi.internal;

import static java.lang.Double.NEGATIVE_INFINITY;

import com.gurobi.gurobi.GRB;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.SolverArguments;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.hullbound.solver.gurobi.internal.GurobiModel.Figure;
import org.jspecify.annotations.Nullable;

/** A live Gurobi model. It uses only constants of {@code GRB}, which the compiler copies in. */
final class GurobiSolver implements LinearSolver {
    /** Gurobi reads a bound of this size as infinite. */
    private static final double HUGE = 1e20;

    private final GurobiModel model;
    private final RowTable rows;
    private final Optimizer optimizer;
    private final boolean repeated;
    private final Runnable afterClosing;

    private double[] costs = new double[0];
    private MipObserver observer = MipObserver.NONE;
    private boolean mip;
    private boolean costsChanged;
    private boolean loosened;
    private boolean closed;
    private @Nullable WarmStart warmStart;

    /** Gurobi's status after the last solve, and LOADED from the next change on, when Gurobi's attributes go stale. */
    private int readable = GRB.Status.LOADED;

    GurobiSolver(GurobiModel model, Workload workload, Runnable afterClosing) {
        this.afterClosing = afterClosing;
        this.model = model;
        this.rows = new RowTable(model);
        this.optimizer = new Optimizer(model);
        this.repeated = workload.repeated();
    }

    @Override
    public void addColumns(double[] lower, double[] upper, double[] newCosts) {
        int count = newCosts.length;
        checkBounds(count, lower, upper);
        Arrays.stream(newCosts).forEach(SolverArguments::checkFactor);
        beginChange(count);
        for (int k = 0; warmStart != null && k < count; k++) {
            warmStart.addColumn(lower[k], upper[k]);
        }
        model.addVariables(clip(lower, count), clip(upper, count), newCosts.clone());
        costs = DoubleStream.concat(Arrays.stream(costs), Arrays.stream(newCosts))
                .toArray();
    }

    @Override
    public void addRows(List<Row> added) {
        for (Row row : added) {
            SolverArguments.checkRow(row, costs.length);
            checkBounds(row.lower(), row.upper());
        }
        beginChange(added.size());
        rows.add(added);
        if (warmStart != null) {
            warmStart.addRows(added.size());
        }
    }

    @Override
    public void deleteRows(int count, int[] deleted) {
        SolverArguments.checkIndices(count, deleted, rows.size());
        beginChange(count);
        rows.delete(Arrays.copyOf(deleted, count));
        if (warmStart != null) {
            warmStart.deleteRows(count, deleted);
        }
    }

    @Override
    public void setColumnBounds(int count, int[] columns, double[] lower, double[] upper) {
        SolverArguments.checkIndices(count, columns, costs.length);
        checkBounds(count, lower, upper);
        beginChange(count);
        model.setBounds(Arrays.copyOf(columns, count), clip(lower, count), clip(upper, count));
    }

    @Override
    public void setRowBounds(int row, double lower, double upper) {
        SolverArguments.checkIndex(row, rows.size());
        checkBounds(lower, upper);
        beginChange(1);
        rows.setBounds(row, lower, upper);
    }

    @Override
    public void setCosts(int count, int[] columns, double[] newCosts) {
        SolverArguments.checkIndices(count, columns, costs.length);
        Arrays.stream(newCosts, 0, count).forEach(SolverArguments::checkFactor);
        beginChange(count);
        IntStream.range(0, count).forEach(k -> costs[columns[k]] = newCosts[k]);
        model.setCosts(Arrays.copyOf(columns, count), Arrays.copyOf(newCosts, count));
        costsChanged |= count > 0;
    }

    @Override
    public void makeInteger(int[] columns) {
        SolverArguments.checkIndices(columns.length, columns, costs.length);
        beginChange(columns.length);
        model.makeInteger(columns.clone());
        mip |= columns.length > 0;
    }

    @Override
    public void observe(MipObserver newObserver) {
        observer = newObserver;
    }

    @Override
    public LinearStatus solve(Limits limits) {
        long start = System.nanoTime();
        beginChange(1);
        if (repeated) {
            model.setInt("Method", costsChanged ? GRB.METHOD_PRIMAL : GRB.METHOD_DUAL);
        }
        if (warmStart != null && !mip) {
            warmStart.sendTo(model, rows);
        }
        warmStart = null;
        costsChanged = false;
        MipObserver listener = mip ? observer : MipObserver.NONE;
        LinearStatus status = run(limits, start, listener);
        if (status == LinearStatus.UNKNOWN && !mip) {
            model.reset();
            status = run(limits, start, listener);
        }
        return status == LinearStatus.INFEASIBLE_OR_UNBOUNDED ? tellApart(limits, start) : status;
    }

    private LinearStatus run(Limits limits, long start, MipObserver listener) {
        beginChange(1);
        OptionalInt status = optimizer.run(limits, start, listener);
        readable = status.orElse(GRB.Status.LOADED);
        return Optimizer.status(status.orElse(GRB.Status.INTERRUPTED));
    }

    /** A model without an optimum is unbounded exactly if it has a point. */
    private LinearStatus tellApart(Limits limits, long start) {
        int[] all = IntStream.range(0, costs.length).toArray();
        model.setCosts(all, new double[all.length]);
        LinearStatus feasibility = run(limits, start, MipObserver.NONE);
        model.setCosts(all, costs.clone());
        beginChange(1);
        if (feasibility == LinearStatus.OPTIMAL) {
            return loosened ? LinearStatus.UNKNOWN : LinearStatus.UNBOUNDED;
        }
        return feasibility;
    }

    @Override
    public boolean hasPoint() {
        return readable == GRB.Status.OPTIMAL || (isStoppedMip() && count(Figure.SOL_COUNT) > 0);
    }

    @Override
    public void point(double[] into) {
        require(hasPoint(), "point");
        if (costs.length > 0) {
            System.arraycopy(model.x().orElseThrow(() -> absent("point")), 0, into, 0, costs.length);
        }
    }

    @Override
    public double objective() {
        require(hasPoint(), "point");
        return model.get(Figure.OBJ_VAL).orElseThrow(() -> absent("point"));
    }

    @Override
    public double bound() {
        if (!mip) {
            return hasPoint() ? objective() : NEGATIVE_INFINITY;
        }
        double bound =
                hasPoint() || isStoppedMip() ? model.get(Figure.OBJ_BOUND).orElse(-HUGE) : -HUGE;
        return Math.abs(bound) < HUGE ? bound : NEGATIVE_INFINITY;
    }

    @Override
    public long nodes() {
        return mip ? count(Figure.NODE_COUNT) : 0;
    }

    @Override
    public long iterations() {
        return count(Figure.ITER_COUNT);
    }

    @Override
    public void rowDuals(double[] into) {
        require(!mip && hasPoint(), "duals");
        rows.gather(model.pi().orElseThrow(() -> absent("duals")), 1, into);
    }

    /** Gurobi signs its proof against its duals: positive on a {@code <=} constraint. */
    @Override
    public boolean infeasibilityProof(double[] into) {
        Optional<double[]> proof = readable == GRB.Status.INFEASIBLE && !mip ? model.farkasDual() : Optional.empty();
        proof.ifPresent(multipliers -> rows.gather(multipliers, -1, into));
        return proof.isPresent();
    }

    @Override
    public boolean basis(BasisStatus[] columns, BasisStatus[] rowStatuses) {
        Optional<int[]> vBasis =
                mip || readable == GRB.Status.LOADED || Optimizer.status(readable) == LinearStatus.UNKNOWN
                        ? Optional.empty()
                        : model.vBasis();
        Optional<int[]> cBasis = vBasis.flatMap(present -> model.cBasis());
        if (vBasis.isEmpty() || cBasis.isEmpty()) {
            return false;
        }
        for (int j = 0; j < costs.length; j++) {
            columns[j] = WarmStart.status(vBasis.get()[j]);
        }
        rows.readBasis(cBasis.get(), rowStatuses);
        return true;
    }

    @Override
    public void setBasis(BasisStatus[] columns, BasisStatus[] rowStatuses) {
        beginChange(1);
        warmStart = new WarmStart(columns, costs.length, rowStatuses, rows.size());
        costsChanged = false;
    }

    @Override
    public void forgetBasis() {
        beginChange(1);
        warmStart = null;
        model.reset();
    }

    @Override
    public void interrupt() {
        optimizer.interrupt();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            readable = GRB.Status.LOADED;
            model.dispose();
            afterClosing.run();
        }
    }

    private void beginChange(int count) {
        if (closed) {
            // Its environment may be another solver's by now.
            throw new IllegalStateException("The solver is closed.");
        }
        if (count > 0) {
            readable = GRB.Status.LOADED;
        }
    }

    /** After these ends, Gurobi still has the best point and the bound that it had reached. */
    private boolean isStoppedMip() {
        return mip
                && switch (readable) {
                    case GRB.Status.TIME_LIMIT,
                            GRB.Status.NODE_LIMIT,
                            GRB.Status.MEM_LIMIT,
                            GRB.Status.INTERRUPTED,
                            GRB.Status.SUBOPTIMAL -> true;
                    default -> false;
                };
    }

    private long count(Figure figure) {
        return readable == GRB.Status.LOADED ? 0 : (long) model.get(figure).orElse(0);
    }

    private void checkBounds(int count, double[] lower, double[] upper) {
        IntStream.range(0, count).forEach(k -> checkBounds(lower[k], upper[k]));
    }

    private void checkBounds(double lower, double upper) {
        if (!(lower < HUGE && upper > -HUGE)) {
            throw new BackendException("Gurobi cannot hold a value between " + lower + " and " + upper + ".");
        }
        loosened |= (lower <= -HUGE && Double.isFinite(lower)) || (upper >= HUGE && Double.isFinite(upper));
    }

    private static double[] clip(double[] bounds, int count) {
        return Arrays.stream(bounds, 0, count)
                .map(bound -> Math.abs(bound) < HUGE ? bound : Math.copySign(GRB.INFINITY, bound))
                .toArray();
    }

    private static void require(boolean present, String result) {
        if (!present) {
            throw absent(result);
        }
    }

    private static IllegalStateException absent(String result) {
        return new IllegalStateException("The last solve left no " + result + ", or the model has changed since.");
    }
}
