package org.hullbound.bnb.internal.tree;

/** What a node's solver leaves for its children, to save them work. Any node can be solved without it. Immutable. */
public interface Hint {
    /** About how much memory it takes, where that is much more than the node itself. */
    default long bytes() {
        return 0;
    }
}
