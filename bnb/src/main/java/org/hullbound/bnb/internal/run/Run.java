package org.hullbound.bnb.internal.run;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.jspecify.annotations.Nullable;

/** What all threads of one solve share: the clock, the reason to stop, the best point and the bound. */
public final class Run implements AutoCloseable {
    private final Model model;
    private final SolveOptions options;
    private final LinearBackend backend;
    private final SolveListener listener;
    private final long start = System.nanoTime();
    private final double timeLimit;
    private final Incumbent incumbent;
    private final AtomicReference<@Nullable Status> stopReason = new AtomicReference<>();
    private final Set<LinearSolver> openSolvers = ConcurrentHashMap.newKeySet();
    private final List<Meter> meters = new CopyOnWriteArrayList<>();
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Object listening = new Object();
    private final Watchdog watchdog;
    private volatile long nodes;
    private volatile long openNodes;
    private volatile double bound = NEGATIVE_INFINITY;
    private volatile boolean boundOnTrust;
    private volatile boolean announced;

    /** Starts the clock, and a thread that keeps the listener informed until the run is closed. */
    public Run(Model model, SolveOptions options, LinearBackend backend, SolveListener listener) {
        this.model = model;
        this.options = options;
        this.backend = backend;
        this.listener = listener;
        this.timeLimit = options.timeLimit().map(Run::seconds).orElse(POSITIVE_INFINITY);
        this.incumbent = new Incumbent(model, options.gap(), this::announce);
        this.watchdog = new Watchdog(this::tick, this::stop);
        watchdog.start();
    }

    public Model model() {
        return model;
    }

    public SolveOptions options() {
        return options;
    }

    public LinearBackend backend() {
        return backend;
    }

    public Incumbent incumbent() {
        return incumbent;
    }

    public Meter newMeter() {
        Meter meter = new Meter();
        meters.add(meter);
        return meter;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Tells the listener the route, the first time only. */
    public void begin(Route route) {
        synchronized (listening) {
            if (!announced) {
                listener.onStart(route);
                announced = true;
            }
        }
    }

    /** Opens a solver that {@link #stop} interrupts. Give it back with {@link #release}. */
    public LinearSolver open(Workload workload) {
        LinearSolver solver = backend.open(workload);
        openSolvers.add(solver);
        if (stopReason.get() != null) {
            solver.interrupt();
        }
        return solver;
    }

    public void release(LinearSolver solver) {
        openSolvers.remove(solver);
        solver.close();
    }

    public double secondsUsed() {
        return 1e-9 * (System.nanoTime() - start);
    }

    public double secondsLeft() {
        return Math.max(0, timeLimit - secondsUsed());
    }

    /** Ends the solve. The first reason stands. */
    public void stop(Status reason) {
        if (stopReason.compareAndSet(null, reason)) {
            openSolvers.forEach(LinearSolver::interrupt);
        }
    }

    public Optional<Status> stopReason() {
        return Optional.ofNullable(stopReason.get());
    }

    /** Throws {@link StoppedException} once the solve is to end. */
    public void checkLimits() {
        if (secondsLeft() == 0) {
            stop(Status.TIME_LIMIT);
        } else if (Thread.currentThread().isInterrupted()) {
            stop(Status.INTERRUPTED);
        }
        if (stopReason.get() != null) {
            throw new StoppedException();
        }
    }

    public long nodes() {
        return nodes;
    }

    /** Records a search's state. The bound covers all points that no cut-off has discarded, and never falls. */
    public synchronized void report(long solvedNodes, long waitingNodes, double provenBound) {
        nodes = solvedNodes;
        openNodes = waitingNodes;
        bound = Math.max(bound, provenBound);
    }

    /** No solution is below this, in the sense of minimising. */
    public double bound() {
        return incumbent.overallBound(bound);
    }

    /** Records that the bound draws on a backend's claim, which comes with no proof. */
    public void takeBoundOnTrust() {
        boundOnTrust = true;
    }

    /** Withdraws a bound that came from a backend and cannot be relied on. */
    public synchronized void retractBound() {
        bound = NEGATIVE_INFINITY;
        boundOnTrust = false;
    }

    /** What the bound and the best point prove, or else the given status. */
    public Status conclude(Status otherwise) {
        double proven = bound();
        if (incumbent.isProvedBy(proven)) {
            return Status.OPTIMAL;
        }
        return proven == POSITIVE_INFINITY ? Status.INFEASIBLE : stopReason().orElse(otherwise);
    }

    /** The result, with the given point. Rethrows what the listener may have thrown. */
    public SolveResult result(Status status, Optional<Solution> solution, Route route) {
        watchdog.finish();
        Map<String, ComponentStatistics> statistics = new LinkedHashMap<>();
        meters.stream().flatMap(Meter::statistics).forEach(part -> statistics.merge(part.name(), part, Run::sum));
        Progress progress = progress(solution);
        boolean verified = (progress.bound().isPresent() || status == Status.INFEASIBLE)
                && !boundOnTrust
                && backend.abilities().contains(Ability.DUALS);
        return new SolveResult(
                status,
                solution,
                route,
                progress,
                warnings(),
                List.copyOf(statistics.values()),
                verified,
                Optional.empty());
    }

    @Override
    public void close() {
        watchdog.close();
        List.copyOf(openSolvers).forEach(this::release);
    }

    private Progress progress(Optional<Solution> solution) {
        double proven = model.sense().sign() * bound() + 0.0;
        return new Progress(
                nodes,
                openNodes,
                Double.isFinite(proven) ? OptionalDouble.of(proven) : OptionalDouble.empty(),
                solution.stream().mapToDouble(Solution::objective).findAny(),
                Duration.ofNanos(System.nanoTime() - start));
    }

    private void announce(Solution solution) {
        synchronized (listening) {
            listener.onSolution(solution, progress(Optional.of(solution)));
        }
    }

    private void tick() {
        synchronized (listening) {
            if (announced) {
                listener.onProgress(progress(incumbent.solution()));
            }
            if (listener.shouldStop()) {
                stop(Status.INTERRUPTED);
            }
        }
        if (secondsLeft() == 0) {
            stop(Status.TIME_LIMIT);
        }
    }

    private static double seconds(Duration duration) {
        return duration.toSeconds() + 1e-9 * duration.toNanosPart();
    }

    private static ComponentStatistics sum(ComponentStatistics a, ComponentStatistics b) {
        return new ComponentStatistics(
                a.name(), a.calls() + b.calls(), a.time().plus(b.time()), a.effect() + b.effect(), a.unit());
    }
}
