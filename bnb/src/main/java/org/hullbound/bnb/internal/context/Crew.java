package org.hullbound.bnb.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The threads that a search may use beside its caller's.
 *
 * @param size the number of workers, the caller among them
 */
public record Crew(int size) {
    public static final Crew ALONE = new Crew(1);

    /** Starts the workers from 1 on, and returns what waits for them. The job must not throw. */
    public Runnable launch(IntConsumer job) {
        List<Thread> helpers = new ArrayList<>();
        for (int k = 1; k < size; k++) {
            int worker = k;
            Thread helper = new Thread(() -> job.accept(worker), "hullbound-worker-" + worker);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        return () -> helpers.forEach(Threads::join);
    }
}
