package org.hullbound.bnb.internal.blocks;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.StoppedException;
import org.hullbound.bnb.internal.context.Threads;

/** Threads that price blocks side by side, for as long as one search lasts. */
final class Workers implements AutoCloseable {
    private final int size;
    private final ExecutorService helpers = Executors.newCachedThreadPool(job -> {
        Thread thread = new Thread(job, "hullbound-pricing");
        thread.setDaemon(true);
        return thread;
    });

    Workers(Crew crew) {
        this.size = crew.size();
    }

    /** The results in the order of the items. The caller takes part, and all have ended when this returns or throws. */
    <T, R> List<R> map(List<T> items, Function<T, R> job) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
        Runnable work = () -> {
            try {
                for (int k = next.getAndIncrement();
                        k < items.size() && failures.isEmpty();
                        k = next.getAndIncrement()) {
                    results.set(k, job.apply(items.get(k)));
                }
            } catch (RuntimeException | Error e) {
                failures.add(e);
            }
        };
        List<CompletableFuture<Void>> running = IntStream.range(1, Math.min(size, items.size()))
                .mapToObj(unused -> CompletableFuture.runAsync(work, helpers))
                .toList();
        work.run();
        running.forEach(CompletableFuture::join);
        Threads.rethrow(failures.stream()
                .filter(failure -> !(failure instanceof StoppedException))
                .findFirst()
                .orElse(failures.peek()));
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}
