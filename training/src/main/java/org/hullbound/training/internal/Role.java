package org.hullbound.training.internal;

/** What an input is to a convex or concave network. */
public enum Role {
    /** The network keeps its shape in this input. */
    DECISION,
    /** The network may take any shape in this input. */
    CONTEXT
}
