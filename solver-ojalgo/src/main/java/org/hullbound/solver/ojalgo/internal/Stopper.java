package org.hullbound.solver.ojalgo.internal;

import java.util.Optional;
import org.hullbound.api.backend.LinearStatus;
import org.ojalgo.optimisation.Optimisation;

/** Holds a solver's deadline and interruption, and hands both to ojAlgo. */
final class Stopper {
    private volatile boolean interrupted;
    private volatile Optimisation.Options running = new Optimisation.Options();
    private long start;
    private double seconds;

    void begin(double limit) {
        start = System.nanoTime();
        seconds = limit;
    }

    /** ojAlgo reads its options anew at each iteration. */
    void interrupt() {
        interrupted = true;
        running.iterations_abort = 0;
    }

    Optional<LinearStatus> whyStop() {
        if (interrupted || Thread.currentThread().isInterrupted()) {
            return Optional.of(LinearStatus.INTERRUPTED);
        }
        return secondsLeft() > 0 ? Optional.empty() : Optional.of(LinearStatus.TIME_LIMIT);
    }

    Optimisation.Options options(int iterations) {
        Optimisation.Options options = new Optimisation.Options();
        options.iterations_abort = iterations;
        options.time_abort = (long) (1000 * secondsLeft() + 2);
        options.time_suffice = options.time_abort;
        running = options;
        if (interrupted) {
            options.iterations_abort = 0;
        }
        return options;
    }

    private double secondsLeft() {
        return seconds - 1e-9 * (double) (System.nanoTime() - start);
    }
}
