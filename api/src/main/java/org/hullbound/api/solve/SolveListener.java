package org.hullbound.api.solve;

/**
 * Follows a solve, and can stop it. Calls come one at a time, though from any thread, and hold up the search while they
 * run. An exception from a listener ends the solve and reaches the caller.
 */
public interface SolveListener {
    SolveListener NONE = new SolveListener() {};

    /** Called once, before any solution, when the route is settled. */
    default void onStart(Route route) {}

    /** Called about twenty times a second. */
    default void onProgress(Progress progress) {}

    /** Called with each point that is better than all before it. */
    default void onSolution(Solution solution, Progress progress) {}

    /** Asked as often as {@link #onProgress} is called. True ends the solve as {@link Status#INTERRUPTED}. */
    default boolean shouldStop() {
        return false;
    }
}
