package org.hullbound.api.backend;

/** How one LP or MIP solve ended. A backend that is not sure says {@link #UNKNOWN}. */
public enum LinearStatus {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** There is no optimum, and the backend cannot tell why. Nothing is pruned on this. */
    INFEASIBLE_OR_UNBOUNDED,
    TIME_LIMIT,
    NODE_LIMIT,
    INTERRUPTED,
    UNKNOWN,
    /** The backend stopped in good order at a limit on its own memory. As at the other limits, a MIP's bound holds. */
    MEMORY_LIMIT
}
