package org.hullbound.api.solve;

/** Why a solve ended. Whether it found a point is a separate matter: see {@link SolveResult#solution()}. */
public enum Status {
    /** The point passed the check, and the bound is within the gap of it. */
    OPTIMAL,
    INFEASIBLE,
    /** There are feasible points with ever better objectives. */
    UNBOUNDED,
    TIME_LIMIT,
    NODE_LIMIT,
    MEMORY_LIMIT,
    INTERRUPTED,
    /** Round-off or a failing backend kept the gap from closing. The bound and any point still hold. */
    NUMERICAL_TROUBLE,
    /** {@code icnn-bb} ended with a point that is only within tau of the networks. */
    APPROXIMATE,
    /** {@code epigraph} ended off the networks' graphs, and so gives a bound at most. */
    RELAXATION_ONLY
}
