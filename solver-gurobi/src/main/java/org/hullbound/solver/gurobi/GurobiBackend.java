package org.hullbound.solver.gurobi;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.hullbound.solver.gurobi.internal.GurobiLibrary;
import org.hullbound.solver.gurobi.internal.GurobiLoader;

/** Gurobi 11 or later. Its jar may be on the class path or in the plugins directory, and is loaded on first use. */
public final class GurobiBackend implements LinearBackend {
    private final GurobiLoader loader = new GurobiLoader(Thread.currentThread().getContextClassLoader());

    public GurobiBackend() {}

    @Override
    public String name() {
        return "gurobi";
    }

    @Override
    public String description() {
        return "Gurobi, a commercial LP and MIP solver";
    }

    /** The version of Gurobi's jar, where there is one. */
    @Override
    public String version() {
        return loader.library().map(GurobiLibrary::version).orElse("unknown");
    }

    @Override
    public Set<Ability> abilities() {
        return EnumSet.of(Ability.MIP, Ability.WARM_START, Ability.DUALS);
    }

    @Override
    public int priority() {
        return 50;
    }

    @Override
    public Optional<String> whyUnavailable() {
        return loader.whyUnavailable();
    }

    @Override
    public LinearSolver open(Workload workload) {
        return loader.open(workload);
    }
}
