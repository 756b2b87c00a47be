package org.hullbound.cli.internal.terminal;

import java.io.PrintStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Ctrl-C and SIGTERM. They end the process at once, unless the command has asked to wind up first. */
public final class Interruption {
    /** How long work has to stop by itself. The rest of the promised two seconds is for printing and saving. */
    private static final long GRACE_MILLIS = 800;

    /** Ends a process that is stuck in winding up, as on a pipe that nobody reads. */
    private static final int PATIENCE_SECONDS = 30;

    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private final CompletableFuture<Boolean> requested = new CompletableFuture<>();
    private final CompletableFuture<Boolean> overdue = new CompletableFuture<>();
    private volatile boolean deferred;

    /** One that follows the signals of this process. A plain instance follows only {@link #request}. */
    public static Interruption bySignals(PrintStream err) {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> interruption.onShutdown(err), "hullbound-signal"));
        return interruption;
    }

    /** From now on a signal only sets {@link #isRequested}, and the command must notice that and return. */
    public void defer() {
        deferred = true;
    }

    public void request() {
        requested.complete(true);
        var unused = overdue.completeOnTimeout(true, GRACE_MILLIS, TimeUnit.MILLISECONDS);
    }

    public boolean isRequested() {
        return requested.isDone();
    }

    /** Whether the time for work to stop by itself has run out. */
    public boolean isOverdue() {
        return overdue.isDone();
    }

    /** Does work that has nothing to save. A request to stop leaves it behind at once. */
    public <T> Optional<T> unlessRequested(String name, Supplier<T> work) {
        return race(name, work, requested);
    }

    /** Does work that should notice a request to stop. It is left behind once it is overdue. */
    public <T> Optional<T> unlessOverdue(String name, Supplier<T> work) {
        return race(name, work, overdue);
    }

    /** Ends the process with this code, even where a signal has begun to end it with another. */
    public void exit(int code) {
        exitCode.complete(code);
        System.exit(code);
    }

    private <T> Optional<T> race(String name, Supplier<T> work, CompletableFuture<Boolean> end) {
        defer();
        CompletableFuture<T> running = Background.supply(name, work);
        Background.await(CompletableFuture.anyOf(running, end));
        return running.isDone() ? Optional.of(Background.await(running)) : Optional.empty();
    }

    private void onShutdown(PrintStream err) {
        if (exitCode.isDone()) {
            return;
        }
        if (deferred) {
            request();
            int code = exitCode.completeOnTimeout(ExitCode.FAILED, PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
            Runtime.getRuntime().halt(code);
        } else {
            err.println("\nInterrupted, with no result.");
        }
    }
}
