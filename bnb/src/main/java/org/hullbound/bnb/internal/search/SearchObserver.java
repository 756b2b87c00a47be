package org.hullbound.bnb.internal.search;

import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.tree.TreeObserver;

/** Hears from a search while it runs, on any of its threads. */
public interface SearchObserver extends TreeObserver {
    SearchObserver NONE = new SearchObserver() {};

    /** A checked solution that is better than all before it. */
    default void onPoint(Solution solution) {}

    @Override
    default void onProgress(long nodes, long openNodes, double bound) {}
}
