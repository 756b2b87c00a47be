package org.hullbound.bnb.internal.context;

/** Tells when live data is about to fill the heap, early enough that a result can still be written. */
final class HeapGauge {
    private static final double SUSPECT = 0.85;

    /** Measured against the room that the application left, since its own data are not ours to count. */
    private static final double ROOM_LEFT = 0.25;

    private static final long NANOS_BETWEEN_COLLECTIONS = 5_000_000_000L;

    private final double roomAtStart = 1 - usedShare();
    private long lastCollection = System.nanoTime() - NANOS_BETWEEN_COLLECTIONS;

    boolean isNearlyFull() {
        if (usedShare() < SUSPECT || System.nanoTime() - lastCollection < NANOS_BETWEEN_COLLECTIONS) {
            return false;
        }
        // Only a collection tells garbage from live data.
        System.gc();
        lastCollection = System.nanoTime();
        return 1 - usedShare() < ROOM_LEFT * roomAtStart;
    }

    private static double usedShare() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
