package org.hullbound.bnb.internal.direct;

import java.util.concurrent.atomic.AtomicReference;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.context.Threads;
import org.hullbound.bnb.internal.heuristics.SequentialLp;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.lp.BackendSolve;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.tree.TreeObserver;
import org.jspecify.annotations.Nullable;

/** Hands a whole formulation to the backend, and checks what comes back against the user's model. */
public final class DirectSolve {
    private final SolveContext context;
    private final LinearProgram program;
    private final Incumbent incumbent;
    private final TreeObserver progress;
    private final AtomicReference<@Nullable RuntimeException> observerFailure = new AtomicReference<>();
    private volatile double @Nullable [] rejectedPoint;

    /** The observer hears the backend's own bounds, which nothing has verified. */
    public DirectSolve(SolveContext context, LinearProgram program, Incumbent incumbent, TreeObserver progress) {
        this.context = context;
        this.program = program;
        this.incumbent = incumbent;
        this.progress = progress;
    }

    /** Solves, and offers every point to the incumbent. */
    public BackendSolve.Answer solve(int threads, double gap, long nodeLimit) {
        BackendSolve backend = new BackendSolve(context, Workload.singleSolve(threads, 0.999 * gap));
        BackendSolve.Answer answer = backend.solve(program, nodeLimit, new Observer());
        Threads.rethrow(observerFailure.get());
        answer.point().ifPresent(this::offer);
        if (answer.status() == LinearStatus.TIME_LIMIT) {
            context.stop(Status.TIME_LIMIT);
        } else if (answer.status() == LinearStatus.MEMORY_LIMIT) {
            context.stop(Status.MEMORY_LIMIT);
        }
        return answer;
    }

    /**
     * Moves the last point that was not taken onto the predictors. A binary within the backend's tolerance of 0 can still
     * let a large M through, which leaves the point off them.
     */
    public void repair() {
        double[] rejected = rejectedPoint;
        if (rejected != null) {
            try (SequentialLp search = new SequentialLp(context, incumbent, program)) {
                search.searchFrom(rejected);
            }
        }
    }

    private void offer(double[] point) {
        if (!incumbent.offerOnPredictors(point) && !incumbent.offerAsItIs(point)) {
            rejectedPoint = point;
        }
    }

    private final class Observer implements MipObserver {
        @Override
        public void onBound(long nodes, double bound) {
            if (Double.isFinite(bound)) {
                progress.onProgress(nodes, 0, bound);
            }
        }

        /** An exception must not cross native code, so it waits until the backend has returned. */
        @Override
        public void onPoint(double[] point) {
            try {
                offer(point);
            } catch (RuntimeException e) {
                observerFailure.set(e);
                context.stop(Status.INTERRUPTED);
            }
        }
    }
}
