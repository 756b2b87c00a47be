package org.hullbound.bnb.internal.direct;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.concurrent.atomic.AtomicReference;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.heuristics.TangentSearch;
import org.hullbound.bnb.internal.lp.BackendSolve;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Meter;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.bnb.internal.run.Threads;
import org.hullbound.bnb.internal.run.UnboundedRelaxationException;
import org.jspecify.annotations.Nullable;

/** Hands a whole formulation to the backend, and checks what comes back against the user's model. */
public final class DirectSolve {
    private final Run run;
    private final Program program;
    private final boolean trusted;
    private final Meter meter;
    private final AtomicReference<@Nullable RuntimeException> listenerFailure = new AtomicReference<>();
    private volatile double @Nullable [] rejectedPoint;

    /** Where the backend's bounds are not to be trusted, only its points are used. */
    public DirectSolve(Run run, Program program, boolean trusted) {
        this.trusted = trusted;
        this.run = run;
        this.program = program;
        this.meter = run.newMeter();
    }

    /**
     * Solves, and leaves the bound and any solution in the run. Returns whether the backend reached an optimum.
     *
     * @param repair whether a point that misses the networks may be moved onto them by further LPs
     */
    public boolean solve(boolean repair) {
        SolveOptions options = run.options();
        BackendSolve backend =
                new BackendSolve(run, Workload.singleSolve(options.threads(), 0.999 * options.gap()), meter);
        BackendSolve.Answer answer = backend.solve(program, options.nodeLimit(), new Observer());
        Threads.rethrow(listenerFailure.get());
        answer.point().ifPresent(this::offer);
        run.report(Math.max(1, answer.nodes()), 0, trusted ? answer.bound() : NEGATIVE_INFINITY);
        try {
            double[] rejected = rejectedPoint;
            if (repair && rejected != null && run.conclude(Status.NUMERICAL_TROUBLE) != Status.OPTIMAL) {
                repair(rejected);
            }
        } finally {
            distrustIfRefuted(answer);
        }
        switch (answer.status()) {
            case UNBOUNDED -> throw new UnboundedRelaxationException();
            case TIME_LIMIT -> run.stop(Status.TIME_LIMIT);
            case NODE_LIMIT -> run.stop(Status.NODE_LIMIT);
            default -> {}
        }
        return answer.status() == LinearStatus.OPTIMAL;
    }

    private void offer(double[] point) {
        if (!run.incumbent().offerOnNetworks(point) && !run.incumbent().offerAsItIs(point)) {
            rejectedPoint = point;
        }
    }

    /** A binary within the backend's tolerance of 0 can still let a large M through, which leaves the point off the network. */
    private void repair(double[] point) {
        try (TangentSearch search = new TangentSearch(run, program, meter)) {
            search.searchFrom(point);
        }
    }

    private void distrustIfRefuted(BackendSolve.Answer answer) {
        double objective = run.incumbent().objective();
        if (trusted
                && answer.bound()
                        > objective
                                + Tolerances.allowedGap(objective, run.options().gap())
                                + 10 * Tolerances.allowedError(objective)) {
            run.warn("The backend's bound cuts off a point that passes every check, so it is not reported.");
            run.retractBound();
        } else if (answer.status() == LinearStatus.UNKNOWN) {
            run.retractBound();
        }
    }

    private final class Observer implements MipObserver {
        @Override
        public void onBound(long nodes, double bound) {
            if (trusted && Double.isFinite(bound)) {
                run.report(nodes, 0, bound);
            }
        }

        /** An exception must not cross native code, so it waits until the backend has returned. */
        @Override
        public void onPoint(double[] point) {
            try {
                offer(point);
            } catch (RuntimeException e) {
                listenerFailure.set(e);
                run.stop(Status.INTERRUPTED);
            }
        }
    }
}
