package org.hullbound.solver.highs.internal;

import java.lang.ref.Reference;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;

/**
 * Solves a MIP or a lone LP with HiGHS's presolve, on a thread of its own. That is for two reasons. HiGHS ties a
 * scheduler with a fixed number of workers to each thread that calls it. And it asks about interruption neither in
 * presolve nor in a MIP's LPs and sub-MIPs, so the caller must be able to leave while it winds down.
 */
final class SingleRun {
    private static final long STACK_BYTES = 64L << 20;
    private static final long PATIENCE_MILLIS = 200;
    private static final int FEASIBLE_POINT = 2;
    private static final int MANY_ROWS = 3_000;
    private static final int SPARSE_ROW = 200;

    private final Instance highs;
    private final NativeModel model;
    private final BooleanSupplier interrupted;
    private final RunListener listener;
    private boolean listening;
    private boolean abandoned;
    private MipResult result = MipResult.NONE;

    SingleRun(Instance highs, NativeModel model, BooleanSupplier interrupted) {
        this.highs = highs;
        this.model = model;
        this.interrupted = interrupted;
        this.listener = new RunListener(interrupted);
    }

    /** Whether the instance now belongs to a run that is still ending, and that will free it. */
    boolean isAbandoned() {
        return abandoned;
    }

    MipResult result() {
        return result;
    }

    LinearStatus solve(Limits limits, boolean mip, MipObserver observer) {
        listen(mip);
        listener.begin(observer, model.columns(), limits.seconds());
        highs.setInt(Key.SIMPLEX_ITERATION_LIMIT, Integer.MAX_VALUE);
        highs.setInt(Key.MIP_MAX_NODES, (int) Math.min(limits.nodes(), Integer.MAX_VALUE));
        CompletableFuture<LinearStatus> run = CompletableFuture.supplyAsync(() -> run(mip), task -> {
            Thread thread = new Thread(null, task, "hullbound-highs", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        });
        LinearStatus status = await(run);
        result = listener.end();
        if (mip && !abandoned) {
            result = finalResult(status);
        }
        return status;
    }

    private void listen(boolean mip) {
        long handle = highs.handle();
        if (!listening) {
            highs.check(CApi.Highs_setCallback(handle, listener, CApi.NULL), "take a callback");
            listening = true;
        }
        if (mip) {
            highs.check(CApi.Highs_stopCallback(handle, RunListener.SIMPLEX_INTERRUPT), "stop a callback");
            highs.check(CApi.Highs_stopCallback(handle, RunListener.IPM_INTERRUPT), "stop a callback");
            highs.check(CApi.Highs_startCallback(handle, RunListener.MIP_INTERRUPT), "start a callback");
            highs.check(CApi.Highs_startCallback(handle, RunListener.MIP_IMPROVING_SOLUTION), "start a callback");
        } else {
            highs.check(CApi.Highs_startCallback(handle, RunListener.SIMPLEX_INTERRUPT), "start a callback");
            highs.check(CApi.Highs_startCallback(handle, RunListener.IPM_INTERRUPT), "start a callback");
        }
    }

    private LinearStatus run(boolean mip) {
        try {
            highs.setChoice(Key.PRESOLVE, Key.CHOOSE);
            highs.setChoice(Key.SOLVER, !mip && isLargeAndSparse() ? Key.IPX : Key.CHOOSE);
            LinearStatus status = Instance.status(highs.run(listener.secondsLeft()));
            if (status == LinearStatus.INFEASIBLE
                    || status == LinearStatus.INFEASIBLE_OR_UNBOUNDED
                    || status == LinearStatus.UNKNOWN
                    || (mip && status == LinearStatus.OPTIMAL && isSmallAndSolvedByPresolve())) {
                // Presolve is known to call feasible models infeasible, and to lose optima.
                if (status == LinearStatus.OPTIMAL) {
                    // The observer has heard the best point, and must not hear worse ones after it.
                    listener.begin(MipObserver.NONE, model.columns(), listener.secondsLeft());
                }
                highs.forgetSolves();
                highs.setChoice(Key.PRESOLVE, Key.OFF);
                highs.setChoice(Key.SOLVER, Key.CHOOSE);

                status = Instance.status(highs.run(listener.secondsLeft()));
            }
            boolean overdue =
                    status == LinearStatus.INTERRUPTED && !interrupted.getAsBoolean() && listener.secondsLeft() == 0;
            return overdue ? LinearStatus.TIME_LIMIT : status;
        } finally {
            CApi.Highs_resetGlobalScheduler(1);
            // JNA frees a callback's stub once the object is unreachable.
            Reference.reachabilityFence(listener);
        }
    }

    /** There the simplex method takes time that grows with the square of the size, and the interior point method does not. */
    private boolean isLargeAndSparse() {
        return model.rows() >= MANY_ROWS && CApi.Highs_getNumNz(highs.handle()) <= (long) SPARSE_ROW * model.rows();
    }

    /** Only a small model is sure to be quick without presolve. */
    private boolean isSmallAndSolvedByPresolve() {
        return model.columns() <= 200 && highs.longResult(Key.MIP_NODE_COUNT) == 0;
    }

    private LinearStatus await(CompletableFuture<LinearStatus> run) {
        boolean threadInterrupted = false;
        try {
            while (true) {
                boolean lastWait = interrupted.getAsBoolean();
                try {
                    return run.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    threadInterrupted = true;
                } catch (ExecutionException e) {
                    throw new BackendException("HiGHS failed: " + e.getMessage(), e);
                } catch (TimeoutException e) {
                    if (lastWait) {
                        abandoned = true;
                        var unused = run.whenComplete((status, failure) -> highs.close());
                        return LinearStatus.INTERRUPTED;
                    }
                }
            }
        } finally {
            if (threadInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private MipResult finalResult(LinearStatus status) {
        boolean trusted = switch (status) {
            case OPTIMAL, TIME_LIMIT, NODE_LIMIT, INTERRUPTED -> true;
            default -> false;
        };
        double bound = highs.doubleResult(Key.MIP_DUAL_BOUND);
        MipResult found = MipResult.NONE.withBound(
                Math.max(0, highs.longResult(Key.MIP_NODE_COUNT)),
                trusted && Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY);
        boolean feasible = highs.intResult(Key.PRIMAL_SOLUTION_STATUS) == FEASIBLE_POINT;
        if (status != LinearStatus.OPTIMAL && !(trusted && feasible)) {
            return found;
        }
        double[] point = new double[model.columns()];
        highs.point(point, point.length);
        return found.withPoint(point, highs.objective());
    }
}
