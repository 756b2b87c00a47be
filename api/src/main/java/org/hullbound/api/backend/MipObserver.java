package org.hullbound.api.backend;

/** Hears from a running MIP solve, on any thread. A backend that cannot report on the way never calls it. */
public interface MipObserver {
    MipObserver NONE = new MipObserver() {};

    /** The nodes so far, and the lower bound, which may be negative infinity. */
    default void onBound(long nodes, double bound) {}

    /** An improved point, with a value for every column. The observer may keep the array. */
    default void onPoint(double[] point) {}
}
