package org.hullbound.cli.internal.terminal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Ctrl-C and SIGTERM. They end the process at once, unless the command has asked to wind up first. */
public final class Interruption {
    /** Ends a process that is stuck in winding up, as on a pipe that nobody reads. */
    private static final int PATIENCE_SECONDS = 30;

    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private final CompletableFuture<Boolean> requested = new CompletableFuture<>();
    private volatile boolean deferred;

    /** One that follows the signals of this process. A plain instance follows only {@link #request}. */
    public static Interruption bySignals() {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::onShutdown, "hullbound-signal"));
        return interruption;
    }

    /** From now on a signal only sets {@link #isRequested}, and the command must notice that and return. */
    public void defer() {
        deferred = true;
    }

    public void request() {
        requested.complete(true);
    }

    public boolean isRequested() {
        return requested.isDone();
    }

    /** The work's outcome, or the fallback's where the work is still running this long after a request to stop. */
    public <T> CompletableFuture<T> orAfterGrace(CompletableFuture<T> work, Duration grace, Supplier<T> fallback) {
        CompletableFuture<T> late = requested.thenApplyAsync(
                request -> fallback.get(), CompletableFuture.delayedExecutor(grace.toMillis(), TimeUnit.MILLISECONDS));
        return work.applyToEither(late, outcome -> outcome);
    }

    /** Ends the process with this code, even where a signal has begun to end it with another. */
    public void exit(int code) {
        exitCode.complete(code);
        System.exit(code);
    }

    private void onShutdown() {
        if (deferred && !exitCode.isDone()) {
            request();
            int code = exitCode.completeOnTimeout(ExitCode.FAILED, PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
            Runtime.getRuntime().halt(code);
        }
    }
}
