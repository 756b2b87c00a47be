package org.hullbound.bnb.internal.lp;

/** How an LP ended, after checking. */
public enum LpOutcome {
    /** There is a point and a proven bound. */
    SOLVED,
    INFEASIBLE,
    UNBOUNDED,
    /** Nothing is known, even after solving again from cold. */
    DOUBTFUL
}
