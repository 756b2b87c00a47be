package org.hullbound.bnb.internal.tree;

/** Hears how a tree stands. Calls come one at a time, and hold the tree up. */
@FunctionalInterface
public interface TreeObserver {
    /** The bound holds for the whole task, in the sense of minimising. */
    void onProgress(long nodes, long openNodes, double bound);
}
