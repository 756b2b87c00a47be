package org.hullbound.bnb.internal.context;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.hullbound.api.solve.Status;
import org.jspecify.annotations.Nullable;

/** A thread beside a solve. It ticks while the solve is inside native code, and notices an interrupt or a full heap. */
public final class Watchdog implements AutoCloseable {
    private static final long TICK_MILLIS = 50;

    private final Runnable tick;
    private final Consumer<Status> stop;
    private final Thread caller = Thread.currentThread();
    private final CountDownLatch done = new CountDownLatch(1);
    private final Thread thread = new Thread(this::watch, "hullbound-watchdog");
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final HeapGauge heap = new HeapGauge();

    public Watchdog(Runnable tick, Consumer<Status> stop) {
        this.tick = tick;
        this.stop = stop;
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Ends the ticks, and rethrows what one of them threw. */
    public void finish() {
        close();
        Threads.rethrow(failure.get());
    }

    @Override
    public void close() {
        done.countDown();
        Threads.join(thread);
    }

    private void watch() {
        try {
            while (!done.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                tick.run();
                if (caller.isInterrupted()) {
                    stop.accept(Status.INTERRUPTED);
                } else if (heap.isNearlyFull()) {
                    stop.accept(Status.MEMORY_LIMIT);
                }
            }
        } catch (InterruptedException e) {
            stop.accept(Status.INTERRUPTED);
        } catch (OutOfMemoryError e) {
            stop.accept(Status.MEMORY_LIMIT);
        } catch (RuntimeException | Error e) {
            failure.set(e);
            stop.accept(Status.INTERRUPTED);
        }
    }
}
