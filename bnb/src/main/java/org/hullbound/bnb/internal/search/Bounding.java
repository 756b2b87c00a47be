package org.hullbound.bnb.internal.search;

import java.util.function.Supplier;
import org.hullbound.bnb.internal.tree.Frontier;
import org.hullbound.bnb.internal.tree.NodeSolver;

/** How the nodes of one problem are bounded and split. Immutable, so that many searches can use it. */
public interface Bounding {
    /** Sets up what the threads of one search share. Each thread then asks for a solver of its own. */
    Supplier<NodeSolver> start(SearchScope scope);

    /** Whether a node's own work is spread over threads, so that the tree is to hand out one node at a time. */
    default boolean hasOwnThreads() {
        return false;
    }

    /** An empty frontier, which gives the order of the nodes. */
    default Frontier frontier() {
        return Frontier.bestBound();
    }
}
