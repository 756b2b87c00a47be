package org.hullbound.cli.internal.solve;

import java.io.UncheckedIOException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.cli.internal.terminal.Background;
import org.hullbound.cli.internal.terminal.Terminal;

/** Saves the best point so far on a thread of its own, so that a killed run leaves a result and the search never waits. */
final class Checkpoints implements SolveListener {
    /** Points that come faster than this are saved together. */
    private static final long DELAY_MILLIS = 100;

    private final ResultFile file;
    private final Trace trace;
    private final Terminal terminal;
    private final ScheduledThreadPoolExecutor writer =
            new ScheduledThreadPoolExecutor(1, task -> Background.thread("checkpoints", task));
    private final AtomicBoolean due = new AtomicBoolean();
    private boolean closed;
    private boolean warned;

    Checkpoints(ResultFile file, Trace trace, Terminal terminal) {
        this.file = file;
        this.trace = trace;
        this.terminal = terminal;
    }

    @Override
    public void onSolution(Solution solution, Progress progress) {
        if (due.compareAndSet(false, true)) {
            var unused = writer.schedule(this::save, DELAY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Waits for a write under way, so that none can land on top of the final result. */
    synchronized void close() {
        if (due.get()) {
            save();
        }
        closed = true;
        writer.shutdownNow();
    }

    private synchronized void save() {
        due.set(false);
        try {
            if (!closed) {
                file.save(trace.soFar("This was saved while the search was still running."));
            }
        } catch (InvalidInputException | UncheckedIOException failure) {
            if (!warned) {
                terminal.warn("The best point could not be saved; the search goes on. " + failure.getMessage());
            }
            warned = true;
        }
    }
}
