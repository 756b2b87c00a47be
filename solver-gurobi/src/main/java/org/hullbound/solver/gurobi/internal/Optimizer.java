package org.hullbound.solver.gurobi.internal;

import com.gurobi.gurobi.GRB;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;

/** Runs one optimisation at a time, in a way that another thread can always stop. */
final class Optimizer {
    private static final long REPEAT_MILLIS = 20;

    private final GurobiModel model;
    private boolean interrupted;
    private boolean running;

    Optimizer(GurobiModel model) {
        this.model = model;
    }

    /** Gurobi's UNBOUNDED shows a ray and no point, so it says no more than INF_OR_UNBD. */
    static LinearStatus status(int code) {
        return switch (code) {
            case GRB.Status.OPTIMAL -> LinearStatus.OPTIMAL;
            case GRB.Status.INFEASIBLE -> LinearStatus.INFEASIBLE;
            case GRB.Status.INF_OR_UNBD, GRB.Status.UNBOUNDED -> LinearStatus.INFEASIBLE_OR_UNBOUNDED;
            case GRB.Status.TIME_LIMIT -> LinearStatus.TIME_LIMIT;
            case GRB.Status.NODE_LIMIT -> LinearStatus.NODE_LIMIT;
            case GRB.Status.MEM_LIMIT -> LinearStatus.MEMORY_LIMIT;
            case GRB.Status.INTERRUPTED -> LinearStatus.INTERRUPTED;
            default -> LinearStatus.UNKNOWN;
        };
    }

    /** Gurobi's status. Empty where the solver was interrupted before the run, so that the attributes are stale. */
    OptionalInt run(Limits limits, long startNanos, MipObserver observer) {
        if (!begin()) {
            return OptionalInt.empty();
        }
        try {
            double seconds = limits.seconds() - 1e-9 * (double) (System.nanoTime() - startNanos);
            double nodes = limits.nodes() == Long.MAX_VALUE ? GRB.INFINITY : (double) limits.nodes();
            return OptionalInt.of(model.optimize(Math.max(0, Math.min(seconds, GRB.INFINITY)), nodes, observer));
        } finally {
            end();
        }
    }

    /** Gurobi forgets a request that comes just before it begins, so the request is repeated until the run ends. */
    synchronized void interrupt() {
        interrupted = true;
        if (running) {
            model.terminate();
            CompletableFuture.delayedExecutor(REPEAT_MILLIS, TimeUnit.MILLISECONDS)
                    .execute(this::interrupt);
        }
    }

    private synchronized boolean begin() {
        running = !interrupted;
        return running;
    }

    private synchronized void end() {
        running = false;
    }
}
