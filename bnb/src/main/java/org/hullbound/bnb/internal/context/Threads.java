package org.hullbound.bnb.internal.context;

import org.jspecify.annotations.Nullable;

/** Waiting for threads, and passing on what they threw. */
public final class Threads {
    private Threads() {}

    /** Waits even if interrupted, since the thread may hold native memory, and keeps the interrupt for the caller. */
    public static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
