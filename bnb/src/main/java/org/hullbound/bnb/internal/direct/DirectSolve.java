package org.hullbound.bnb.internal.direct;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tolerances;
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
    /** A gap that a better point alone could close. */
    private static final double NEAR = 0.01;

    private final SolveContext context;
    private final LinearProgram program;
    private final Incumbent incumbent;
    private final TreeObserver progress;
    private final AtomicReference<@Nullable RuntimeException> observerFailure = new AtomicReference<>();
    private volatile double @Nullable [] rejectedPoint;
    private volatile boolean paused;
    private volatile double backendBest = POSITIVE_INFINITY;

    /** The observer hears the backend's own bounds, which nothing has verified. */
    public DirectSolve(SolveContext context, LinearProgram program, Incumbent incumbent, TreeObserver progress) {
        this.context = context;
        this.program = program;
        this.incumbent = incumbent;
        this.progress = progress;
    }

    /** Solves, and offers every point to the incumbent. It pauses once so many nodes leave the bound at rest near that. */
    public BackendSolve.Answer solve(int threads, double gap, long nodeLimit, long restingNodes) {
        backendBest = incumbent.objective();
        BackendSolve backend = new BackendSolve(context, Workload.singleSolve(threads, 0.999 * gap));
        incumbent
                .solution()
                .map(program::lift)
                .filter(start -> Arrays.stream(start).allMatch(Double::isFinite))
                .ifPresent(backend::suggest);
        BackendSolve.Answer answer = backend.solve(program, nodeLimit, new Observer(backend, restingNodes));
        Threads.rethrow(observerFailure.get());
        answer.point().ifPresent(this::offer);
        if (answer.status() == LinearStatus.TIME_LIMIT) {
            context.stop(Status.TIME_LIMIT);
        } else if (answer.status() == LinearStatus.MEMORY_LIMIT) {
            context.stop(Status.MEMORY_LIMIT);
        }
        return answer;
    }

    public boolean hasPaused() {
        return paused;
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

    private void offer(double[] found) {
        double[] point = found.clone();
        program.complete(point);
        if (!incumbent.offerOnPredictors(point) && !incumbent.offerAsItIs(point)) {
            rejectedPoint = point;
        } else {
            backendBest = incumbent.objective();
        }
    }

    private final class Observer implements MipObserver {
        private final BackendSolve backend;
        private final long restingNodes;
        private double highest = NEGATIVE_INFINITY;
        private long nodesAtHighest;

        Observer(BackendSolve backend, long restingNodes) {
            this.restingNodes = restingNodes;
            this.backend = backend;
        }

        /** The backend does not know of points that others have found since it began. */
        @Override
        public synchronized void onBound(long nodes, double bound) {
            if (Double.isFinite(bound)) {
                progress.onProgress(nodes, 0, bound);
                if (bound - Tolerances.allowedError(bound) > highest) {
                    highest = bound;
                    nodesAtHighest = nodes;
                }
                double objective = incumbent.objective();
                paused |= nodes - nodesAtHighest >= restingNodes && objective - bound < NEAR * Math.abs(bound);
                if (paused || (objective < backendBest && incumbent.isProvedBy(bound))) {
                    backend.interrupt();
                }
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
