package org.hullbound.api.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The outcome of a solve.
 *
 * @param status why it ended
 * @param solution the best point. It has passed every check, unless the method is {@code icnn-bb}, whose points may be
 *     off the networks by tau.
 * @param route the method and backend that ran, and why
 * @param progress the final bound, node count and time
 * @param warnings what the user should know, a sentence each
 * @param statistics the work of each part of the search, for people to read. Its names are not kept from release to release
 * @param boundVerified whether hullbound's own checks carry the bound, or the status {@code INFEASIBLE}. False where that
 *     rests on a backend's word, and where there is neither.
 * @param cause with {@code INFEASIBLE}, the requirements that conflict
 */
public record SolveResult(
        Status status,
        Optional<Solution> solution,
        Route route,
        Progress progress,
        List<String> warnings,
        List<ComponentStatistics> statistics,
        boolean boundVerified,
        Optional<Cause> cause) {
    public SolveResult {
        warnings = List.copyOf(warnings);
        statistics = List.copyOf(statistics);
    }

    /** A result with no cause, whose bound is not verified. */
    public SolveResult(
            Status status,
            Optional<Solution> solution,
            Route route,
            Progress progress,
            List<String> warnings,
            List<ComponentStatistics> statistics) {
        this(status, solution, route, progress, warnings, statistics, false, Optional.empty());
    }

    public OptionalDouble objective() {
        return progress.objective();
    }

    /** No solution is better than this. Empty where nothing finite was proved. */
    public OptionalDouble bound() {
        return progress.bound();
    }

    public OptionalDouble gap() {
        return progress.gap();
    }

    public long nodes() {
        return progress.nodes();
    }

    public Duration elapsed() {
        return progress.elapsed();
    }
}
