package org.hullbound.solver.gurobi.internal;

import org.hullbound.api.backend.Workload;

/** Gurobi's jar, once it is found. */
public interface GurobiLibrary {
    String version();

    /**
     * Starts an environment with an empty model. An environment serves one thread at a time, so models share none.
     *
     * @throws BackendUnavailableException where there is no licence
     */
    GurobiModel open(Workload workload);
}
