package org.hullbound.solver.ojalgo;

import java.util.Optional;
import java.util.Set;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.hullbound.solver.ojalgo.internal.OjAlgoSolver;
import org.ojalgo.OjAlgoUtils;

/** The fallback that runs wherever Java does. It reports only what it can confirm by a certificate. */
public final class OjAlgoBackend implements LinearBackend {
    public OjAlgoBackend() {}

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "ojAlgo, in pure Java: slower, and runs anywhere";
    }

    /** The version of ojAlgo. */
    @Override
    public String version() {
        return OjAlgoUtils.getVersion();
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.MIP, Ability.DUALS);
    }

    @Override
    public int priority() {
        return 10;
    }

    @Override
    public Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    @Override
    public LinearSolver open(Workload workload) {
        return new OjAlgoSolver(workload.gap());
    }
}
