package org.hullbound.solver.gurobi.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.jspecify.annotations.Nullable;

/**
 * Opens solvers on environments that are used again, since each start checks out a licence. An environment is not
 * thread-safe and a solver may move between threads, so each open solver has one to itself. When Gurobi has lain unused
 * for a while, all are disposed of, so that a long-lived application does not sit on a shared licence.
 */
final class Environments {
    private final GurobiLibrary library;
    private final Executor later;
    private final Deque<GurobiEnvironment> idle = new ArrayDeque<>();
    private int lent;
    private boolean usedLately;
    private boolean watching;

    /** {@code later} runs a task after the time for which unused environments are kept at the least. */
    Environments(GurobiLibrary library, Executor later) {
        this.library = library;
        this.later = later;
    }

    LinearSolver open(Workload workload) {
        GurobiEnvironment environment = borrow();
        GurobiModel model = null;
        try {
            model = environment.newModel();
            Parameters.apply(workload, model);
            return new GurobiSolver(model, workload, () -> giveBack(environment));
        } catch (RuntimeException e) {
            if (model != null) {
                model.dispose();
            }
            giveBack(environment);
            throw e;
        }
    }

    /** A start can wait in a server's queue, so it holds no lock. */
    private GurobiEnvironment borrow() {
        GurobiEnvironment kept = takeIdle();
        GurobiEnvironment environment = kept != null ? kept : library.start();
        synchronized (this) {
            lent++;
        }
        return environment;
    }

    private synchronized @Nullable GurobiEnvironment takeIdle() {
        return idle.poll();
    }

    private synchronized void giveBack(GurobiEnvironment environment) {
        lent--;
        if (environment.hasFailed()) {
            environment.dispose();
        } else {
            idle.push(environment);
        }
        usedLately = watching;
        if (!watching) {
            watching = true;
            later.execute(this::disposeIfUnused);
        }
    }

    private synchronized void disposeIfUnused() {
        if (usedLately || lent > 0) {
            usedLately = false;
            later.execute(this::disposeIfUnused);
            return;
        }
        watching = false;
        idle.forEach(GurobiEnvironment::dispose);
        idle.clear();
    }
}
