package org.hullbound.solver.gurobi.internal;

/** Gurobi's jar, once it is found. */
public interface GurobiLibrary {
    String version();

    /**
     * Starts an environment, which checks out a licence.
     *
     * @throws org.hullbound.api.backend.BackendUnavailableException where it does not start
     */
    GurobiEnvironment start();
}
