package org.hullbound.bnb.internal.context;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Status;
import org.jspecify.annotations.Nullable;

/** The surroundings of a search: the backend, the clock, the reason to stop, what is switched off, and the statistics. Thread-safe. */
public final class SolveContext implements AutoCloseable {
    private final @Nullable SolveContext parent;
    private final LinearBackend backend;
    private final Set<String> switchedOff;
    private final long start = System.nanoTime();
    private final double timeLimit;
    private final AtomicReference<@Nullable Status> stopReason = new AtomicReference<>();
    private final Set<LinearSolver> openSolvers = ConcurrentHashMap.newKeySet();
    private final Map<Thread, Meter> meters = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

    /** Starts the clock. The limit may be infinite, and the names are in lower case. */
    public SolveContext(LinearBackend backend, double seconds, Set<String> switchedOff) {
        this(null, backend, seconds, switchedOff);
    }

    private SolveContext(
            @Nullable SolveContext parent, LinearBackend backend, double seconds, Set<String> switchedOff) {
        this.parent = parent;
        this.backend = backend;
        this.timeLimit = seconds;
        this.switchedOff = switchedOff;
    }

    /** For side work, which stops when this does, and can also be stopped alone. It has warnings and statistics of its own. */
    public SolveContext within(double seconds) {
        return new SolveContext(this, backend, Math.min(seconds, secondsLeft()), switchedOff);
    }

    public LinearBackend backend() {
        return backend;
    }

    /** Whether the backend gives what it takes to verify an LP's bound. */
    public boolean verifiesLps() {
        return backend.abilities().contains(Ability.DUALS);
    }

    public boolean isOn(String name) {
        return !switchedOff.contains(name.toLowerCase(Locale.ROOT));
    }

    /** The calling thread's meter. */
    public Meter meter() {
        return meters.computeIfAbsent(Thread.currentThread(), unused -> new Meter(this::isOn));
    }

    /** Over all threads, which must have ended their work. */
    public List<ComponentStatistics> statistics() {
        return Meter.sum(List.copyOf(meters.values()));
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Opens a solver that {@link #stop} interrupts. Give it back with {@link #release}. */
    public LinearSolver open(Workload workload) {
        LinearSolver solver = parent == null ? backend.open(workload) : parent.open(workload);
        openSolvers.add(solver);
        if (stopReason.get() != null) {
            solver.interrupt();
        }
        return solver;
    }

    public void release(LinearSolver solver) {
        openSolvers.remove(solver);
        if (parent == null) {
            solver.close();
        } else {
            parent.release(solver);
        }
    }

    public double secondsUsed() {
        return 1e-9 * (System.nanoTime() - start);
    }

    public double secondsLeft() {
        return Math.max(0, timeLimit - secondsUsed());
    }

    /** Ends the work. The first reason stands. */
    public void stop(Status reason) {
        if (stopReason.compareAndSet(null, reason)) {
            openSolvers.forEach(LinearSolver::interrupt);
        }
    }

    public Optional<Status> stopReason() {
        Status own = stopReason.get();
        return own != null || parent == null ? Optional.ofNullable(own) : parent.stopReason();
    }

    /** Throws {@link StoppedException} once the work is to end. */
    public void checkLimits() {
        if (parent != null) {
            parent.checkLimits();
        }
        if (secondsLeft() == 0) {
            stop(Status.TIME_LIMIT);
        } else if (Thread.currentThread().isInterrupted()) {
            stop(Status.INTERRUPTED);
        }
        if (stopReason.get() != null) {
            throw new StoppedException();
        }
    }

    @Override
    public void close() {
        List.copyOf(openSolvers).forEach(this::release);
    }
}
