package org.hullbound.api.backend;

/** What a backend can do beyond solving LPs. */
public enum Ability {
    /** Integer columns. */
    MIP,
    /** Solving again from the last basis, and {@link LinearSolver#basis} with {@link LinearSolver#setBasis}. */
    WARM_START,
    /** {@link LinearSolver#rowDuals}. */
    DUALS
}
