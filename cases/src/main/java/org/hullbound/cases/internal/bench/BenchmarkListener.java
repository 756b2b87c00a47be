package org.hullbound.cases.internal.bench;

/** Follows a benchmark, and can stop it. */
public interface BenchmarkListener {
    BenchmarkListener NONE = new BenchmarkListener() {};

    default void onWarmUp(Contender contender) {}

    /** Called for each new run once it is saved, with the number of trials that are left at most. */
    default void onRun(Run run, int remaining) {}

    /** True ends the benchmark. The run under way is dropped, and is made again on resuming. */
    default boolean shouldStop() {
        return false;
    }
}
