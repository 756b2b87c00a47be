package org.hullbound.api.branching;

import org.hullbound.api.Plugin;

/** Chooses how to split a node. Found by {@link java.util.ServiceLoader}. Called from several threads at once. */
public interface BranchingRule extends Plugin {
    /** A split that makes both children smaller than the node. Any such split keeps the search exact. */
    Split choose(BranchingNode node);
}
