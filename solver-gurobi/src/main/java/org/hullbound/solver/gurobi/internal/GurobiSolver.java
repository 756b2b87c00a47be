package org.hullbound.solver.gurobi.internal;

import static java.lang.Double.NEGATIVE_INFINITY;

import com.gurobi.gurobi.GRB;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

/** A live Gurobi model. It uses only constants of {@code GRB}, which the compiler copies in. */
public final class GurobiSolver implements LinearSolver {
    /** Gurobi reads a bound of this size as infinite. */
    private static final double HUGE = 1e20;

    private final GurobiModel model;
    private final RowTable rows;
    private final Optimizer optimizer;
    private final boolean repeated;

    private double[] costs = new double[0];
    private MipObserver observer = MipObserver.NONE;
    private boolean mip;
    private boolean costsChanged;
    private boolean loosened;
    private boolean closed;

    /** The status that the model's attributes belong to. */
    private LinearStatus readable = LinearStatus.UNKNOWN;

    public GurobiSolver(GurobiModel model, Workload workload) {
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
        rows.add(added);
    }

    @Override
    public void deleteRows(int count, int[] deleted) {
        SolverArguments.checkIndices(count, deleted, rows.size());
        rows.delete(Arrays.copyOf(deleted, count));
    }

    @Override
    public void setColumnBounds(int count, int[] columns, double[] lower, double[] upper) {
        SolverArguments.checkIndices(count, columns, costs.length);
        checkBounds(count, lower, upper);
        model.setBounds(Arrays.copyOf(columns, count), clip(lower, count), clip(upper, count));
    }

    @Override
    public void setRowBounds(int row, double lower, double upper) {
        SolverArguments.checkIndex(row, rows.size());
        checkBounds(lower, upper);
        rows.setBounds(row, lower, upper);
    }

    @Override
    public void setCosts(int count, int[] columns, double[] newCosts) {
        SolverArguments.checkIndices(count, columns, costs.length);
        Arrays.stream(newCosts, 0, count).forEach(SolverArguments::checkFactor);
        IntStream.range(0, count).forEach(k -> costs[columns[k]] = newCosts[k]);
        model.setCosts(Arrays.copyOf(columns, count), Arrays.copyOf(newCosts, count));
        costsChanged |= count > 0;
    }

    @Override
    public void makeInteger(int[] columns) {
        SolverArguments.checkIndices(columns.length, columns, costs.length);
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
        if (repeated) {
            model.setMethod(costsChanged ? GRB.METHOD_PRIMAL : GRB.METHOD_DUAL);
        }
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
        readable = LinearStatus.UNKNOWN;
        Optional<LinearStatus> status = optimizer.run(limits, start, listener);
        readable = status.orElse(LinearStatus.UNKNOWN);
        return status.orElse(LinearStatus.INTERRUPTED);
    }

    /** A model without an optimum is unbounded exactly if it has a point. */
    private LinearStatus tellApart(Limits limits, long start) {
        int[] all = IntStream.range(0, costs.length).toArray();
        model.setCosts(all, new double[all.length]);
        LinearStatus feasibility = run(limits, start, MipObserver.NONE);
        model.setCosts(all, costs.clone());
        readable = LinearStatus.UNKNOWN;
        if (feasibility == LinearStatus.OPTIMAL) {
            return loosened ? LinearStatus.UNKNOWN : LinearStatus.UNBOUNDED;
        }
        return feasibility;
    }

    @Override
    public boolean hasPoint() {
        return readable == LinearStatus.OPTIMAL || (isStoppedMip() && count(Figure.SOL_COUNT) > 0);
    }

    @Override
    public void point(double[] into) {
        if (costs.length > 0) {
            System.arraycopy(model.x().orElseThrow(() -> absent("point")), 0, into, 0, costs.length);
        }
    }

    @Override
    public double objective() {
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
        rows.gather(model.pi().orElseThrow(() -> absent("duals")), 1, into);
    }

    /** Gurobi signs its proof against its duals: positive on a {@code <=} constraint. */
    @Override
    public boolean infeasibilityProof(double[] into) {
        Optional<double[]> proof = readable == LinearStatus.INFEASIBLE && !mip ? model.farkasDual() : Optional.empty();
        proof.ifPresent(multipliers -> rows.gather(multipliers, -1, into));
        return proof.isPresent();
    }

    @Override
    public boolean basis(BasisStatus[] columns, BasisStatus[] rowStatuses) {
        Optional<int[]> vBasis = mip || readable == LinearStatus.UNKNOWN ? Optional.empty() : model.vBasis();
        Optional<int[]> cBasis = vBasis.flatMap(present -> model.cBasis());
        if (vBasis.isEmpty() || cBasis.isEmpty()) {
            return false;
        }
        for (int j = 0; j < costs.length; j++) {
            columns[j] = basisStatus(vBasis.get()[j]);
        }
        rows.readBasis(cBasis.get(), rowStatuses);
        return true;
    }

    @Override
    public void setBasis(BasisStatus[] columns, BasisStatus[] rowStatuses) {
        int[] vBasis = Arrays.stream(columns, 0, costs.length)
                .mapToInt(GurobiSolver::basisCode)
                .toArray();
        int[] cBasis = rows.cBasis(rowStatuses);
        long basic = IntStream.concat(Arrays.stream(vBasis), Arrays.stream(cBasis))
                .filter(code -> code == GRB.BASIC)
                .count();
        // The manual does not say what becomes of a basis of the wrong size.
        if (!mip && basic == cBasis.length) {
            model.setBasis(vBasis, cBasis);
            costsChanged = false;
        }
    }

    @Override
    public void forgetBasis() {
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
            model.dispose();
        }
    }

    private boolean isStoppedMip() {
        return mip
                && (readable == LinearStatus.TIME_LIMIT
                        || readable == LinearStatus.NODE_LIMIT
                        || readable == LinearStatus.INTERRUPTED);
    }

    private long count(Figure figure) {
        return readable == LinearStatus.UNKNOWN ? 0 : (long) model.get(figure).orElse(0);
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

    private static BasisStatus basisStatus(int code) {
        return switch (code) {
            case GRB.BASIC -> BasisStatus.BASIC;
            case GRB.NONBASIC_LOWER -> BasisStatus.AT_LOWER;
            case GRB.NONBASIC_UPPER -> BasisStatus.AT_UPPER;
            default -> BasisStatus.FREE;
        };
    }

    private static int basisCode(BasisStatus status) {
        return switch (status) {
            case BASIC -> GRB.BASIC;
            case AT_LOWER -> GRB.NONBASIC_LOWER;
            case AT_UPPER -> GRB.NONBASIC_UPPER;
            case FREE -> GRB.SUPERBASIC;
        };
    }

    private static IllegalStateException absent(String result) {
        return new IllegalStateException("The last solve left no " + result + ".");
    }
}
