package org.hullbound.api.backend;

import java.util.Optional;
import java.util.Set;
import org.hullbound.api.Plugin;

/** An LP or MIP solver, found by {@link java.util.ServiceLoader}. {@code hullbound-testkit} tests the contract. */
public interface LinearBackend extends Plugin {
    Set<Ability> abilities();

    /** Why it cannot run here and what to do about that, or empty where it can. Never throws. */
    Optional<String> whyUnavailable();

    /** Where no backend is named, the available one with the highest priority runs. */
    default int priority() {
        return 0;
    }

    /**
     * Opens an empty solver. Several may be open at once, each used by one thread at a time.
     *
     * @throws BackendUnavailableException where {@link #whyUnavailable()} gives a reason
     */
    LinearSolver open(Workload workload);
}
