package org.hullbound.cli.internal.terminal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work on a thread of its own, which never keeps the process alive. */
public final class Background {
    private Background() {}

    public static <T> CompletableFuture<T> supply(String name, Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> thread(name, task).start());
    }

    /** Waits for the work, and throws what it threw. */
    public static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    public static Thread thread(String name, Runnable task) {
        Thread thread = new Thread(task, "hullbound-" + name);
        thread.setDaemon(true);
        return thread;
    }
}
