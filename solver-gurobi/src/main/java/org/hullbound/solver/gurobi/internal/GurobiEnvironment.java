package org.hullbound.solver.gurobi.internal;

/** A started {@code GRBEnv}. It and its models serve one thread at a time. */
public interface GurobiEnvironment {
    /** An empty model, with its own copy of the environment's parameters. */
    GurobiModel newModel();

    /** Whether a call on it or on one of its models has failed, as when the connection to a server is lost. */
    boolean hasFailed();

    /** Gives the licence back. Never throws. */
    void dispose();
}
