package org.hullbound.api.heuristic;

/** One {@link Heuristic} at work on one search. It is called by one thread at a time, and so may keep state. */
@FunctionalInterface
public interface PointFinder {
    /** Called at the root and at later nodes, whenever the heuristic has budget left. */
    void search(HeuristicNode node);

    /** Called once, before anything has been bounded. The node's point is the middle of the box. */
    default void searchBeforeRoot(HeuristicNode node) {}
}
