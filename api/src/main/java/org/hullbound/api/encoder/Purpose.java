package org.hullbound.api.encoder;

/** What an encoding is wanted for. */
public enum Purpose {
    /** Deriving bounds before a method is chosen. Inputs may be unbounded, and only rows and propagation are used. */
    BOUNDS,
    /** The search, which follows an {@link Encoding}'s cuts, bounds and splits. */
    SEARCH,
    /** One LP or MIP, for a backend or a file. Only rows count, so those that cover the graph must be exact. */
    MIP,
    /** As {@link #MIP}, for the methods that exist to be compared with. Only the published formulation should offer. */
    BASELINE
}
