package org.hullbound.bnb.internal.tree;

/** What a node's solver leaves for its children, to save them work. Any node can be solved without it. Immutable. */
public interface Hint {}
