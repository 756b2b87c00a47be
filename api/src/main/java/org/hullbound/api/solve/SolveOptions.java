package org.hullbound.api.solve;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Immutable settings of a solve. Start from {@link #defaults()}. */
public final class SolveOptions {
    private final Settings settings;

    private SolveOptions(Settings settings) {
        this.settings = settings;
    }

    /** Method {@code auto}, the best available backend, a gap of 1e-4, no limits, and all cores. */
    public static SolveOptions defaults() {
        return new SolveOptions(new Settings());
    }

    public Method method() {
        return settings.method;
    }

    public SolveOptions withMethod(Method method) {
        return with(next -> next.method = method);
    }

    /** The name of the backend. Where empty, the available one of the highest priority runs. */
    public Optional<String> backend() {
        return Optional.ofNullable(settings.backend);
    }

    public SolveOptions withBackend(String name) {
        return with(next -> next.backend = name);
    }

    /** The name of the branching rule. Where empty, the method's own rule runs. */
    public Optional<String> branching() {
        return Optional.ofNullable(settings.branching);
    }

    public SolveOptions withBranching(String name) {
        return with(next -> next.branching = name);
    }

    /** Names of encoders that replace the method's own, for each surrogate that they all accept. */
    public List<String> encoders() {
        return settings.encoders;
    }

    public SolveOptions withEncoders(List<String> names) {
        return with(next -> next.encoders = List.copyOf(names));
    }

    /** A solution is optimal once {@code |objective - bound| <= max(gap * |objective|, 1e-6)}. */
    public double gap() {
        return settings.gap;
    }

    public SolveOptions withGap(double gap) {
        require(gap >= 0 && gap < 1, "gap", gap, "a number from 0 to below 1, such as 1e-4");
        return with(next -> next.gap = gap);
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(settings.timeLimit);
    }

    public SolveOptions withTimeLimit(Duration limit) {
        require(!limit.isNegative(), "time limit", limit, "a time of 0 or more");
        return with(next -> next.timeLimit = limit);
    }

    /** {@link Long#MAX_VALUE} where there is none. */
    public long nodeLimit() {
        return settings.nodeLimit;
    }

    public SolveOptions withNodeLimit(long limit) {
        require(limit >= 1, "node limit", limit, "1 or more");
        return with(next -> next.nodeLimit = limit);
    }

    /** With one thread, the same input gives the same result and node count, unless a limit on time decides something. */
    public int threads() {
        return settings.threads;
    }

    public SolveOptions withThreads(int threads) {
        require(threads >= 1 && threads <= 1024, "thread count", threads, "1 to 1024");
        return with(next -> next.threads = threads);
    }

    /** The relative error within which {@link Method#ICNN_BB} accepts a network's output. */
    public double tau() {
        return settings.tau;
    }

    public SolveOptions withTau(double tau) {
        require(tau > 0 && Double.isFinite(tau), "tau", tau, "a positive number, such as 0.01");
        return with(next -> next.tau = tau);
    }

    public Tightening tightening() {
        return settings.tightening;
    }

    public SolveOptions withTightening(Tightening tightening) {
        return with(next -> next.tightening = tightening);
    }

    /**
     * A known point by variable name, or an empty map. One that lacks a variable is refused, and one that fails the
     * check is ignored with a warning.
     */
    public Map<String, Double> start() {
        return settings.start;
    }

    public SolveOptions withStart(Map<String, Double> values) {
        return with(next -> next.start = Map.copyOf(values));
    }

    public SolveOptions withStart(Solution solution) {
        return withStart(solution.toMap());
    }

    /** The names of the techniques, heuristics and encoders that are switched off. */
    public Set<String> switchedOff() {
        return settings.switchedOff;
    }

    /** Switches off one more technique, heuristic or encoder. That changes the time that a solve takes, and not its answer. */
    public SolveOptions without(String name) {
        return with(next ->
                next.switchedOff = Stream.concat(next.switchedOff.stream(), Stream.of(name.toLowerCase(Locale.ROOT)))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** A known solution by variable name, against which the search is checked, or an empty map. */
    public Map<String, Double> debugSolution() {
        return settings.debugSolution;
    }

    /**
     * Holds every reduction, cut and pruned node against a known solution, best an optimal one. The search does not
     * start from it. Where it is wrongly excluded, the solve throws {@link DebugSolutionException}.
     */
    public SolveOptions withDebugSolution(Map<String, Double> values) {
        return with(next -> next.debugSolution = Map.copyOf(values));
    }

    private SolveOptions with(Consumer<Settings> change) {
        Settings next = settings.copy();
        change.accept(next);
        return new SolveOptions(next);
    }

    private static void require(boolean valid, String option, Object value, String allowed) {
        if (!valid) {
            throw new InvalidInputException("The " + option + " cannot be " + value + ".", "Give " + allowed + ".");
        }
    }

    /** Changed only between being copied and being wrapped. */
    private static final class Settings {
        Method method = Method.AUTO;

        @Nullable
        String backend;

        @Nullable
        String branching;

        List<String> encoders = List.of();
        double gap = 1e-4;

        @Nullable
        Duration timeLimit;

        long nodeLimit = Long.MAX_VALUE;
        int threads = Runtime.getRuntime().availableProcessors();
        double tau = 0.01;
        Tightening tightening = Tightening.INTERVAL;
        Map<String, Double> start = Map.of();
        Set<String> switchedOff = Set.of();
        Map<String, Double> debugSolution = Map.of();

        Settings copy() {
            Settings copy = new Settings();
            copy.method = method;
            copy.backend = backend;
            copy.branching = branching;
            copy.encoders = encoders;
            copy.gap = gap;
            copy.timeLimit = timeLimit;
            copy.nodeLimit = nodeLimit;
            copy.threads = threads;
            copy.tau = tau;
            copy.tightening = tightening;
            copy.start = start;
            copy.switchedOff = switchedOff;
            copy.debugSolution = debugSolution;
            return copy;
        }
    }
}
