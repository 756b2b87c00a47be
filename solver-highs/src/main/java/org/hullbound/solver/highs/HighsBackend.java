package org.hullbound.solver.highs;

import java.util.Optional;
import java.util.Set;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.hullbound.solver.highs.internal.HighsLibrary;
import org.hullbound.solver.highs.internal.HighsSolver;

/**
 * Native HiGHS, loaded on first use. The system property {@code hullbound.highs.library}, or else the environment
 * variable {@code HULLBOUND_HIGHS_LIBRARY}, names a build to use in place of the bundled one.
 */
public final class HighsBackend implements LinearBackend {
    public HighsBackend() {}

    @Override
    public String name() {
        return "highs";
    }

    @Override
    public String description() {
        return "HiGHS, a native open-source LP and MIP solver";
    }

    /** The version of the native library, where it loads. */
    @Override
    public String version() {
        return whyUnavailable().isPresent() ? "unknown" : HighsLibrary.version();
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.MIP, Ability.WARM_START, Ability.DUALS);
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public Optional<String> whyUnavailable() {
        return HighsLibrary.whyUnavailable();
    }

    @Override
    public LinearSolver open(Workload workload) {
        whyUnavailable().ifPresent(reason -> {
            throw new BackendUnavailableException(reason);
        });
        return new HighsSolver(workload);
    }
}
