package com.example.plugin;

import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import java.util.Optional;
import java.util.Set;
import org.hullbound.api.backend.Workload;

import org.hullbound.solver.highs.HighsBackend;

/** HiGHS with a stopwatch. A backend for another solver has the same shape. */
public final class TimedBackend implements LinearBackend {
    private final LinearBackend highs = new HighsBackend();

    @Override
    public String name() {
        return "timed";
    }

    @Override
    public String description() {
        return "HiGHS, with its solves counted and timed";
    }

    /** Only what {@link TimedSolver} passes on. The search does without the rest. */
    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.DUALS);
    }

    @Override
    public Optional<String> whyUnavailable() {
        return highs.whyUnavailable();
    }

    @Override
    public LinearSolver open(Workload workload) {
        return new TimedSolver(highs.open(workload));
    }
}
