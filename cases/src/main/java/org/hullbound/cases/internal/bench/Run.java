package org.hullbound.cases.internal.bench;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Status;

/**
 * What came of a trial.
 *
 * @param trial what was asked
 * @param subject what was solved
 * @param status the name of a {@link Status}, or {@link #REFUSED} or {@link #CRASHED}
 * @param verification what the benchmark's own check says
 * @param progress the final bound, objective and node count, with the time by the benchmark's own clock
 * @param note why it was refused, crashed or failed the check; otherwise empty
 */
public record Run(
        Trial trial, Subject subject, String status, Verification verification, Progress progress, String note) {
    /** The problem could not be read, or the method or backend does not take it. */
    public static final String REFUSED = "REFUSED";
    /** The solver threw an unexpected exception, or its process died or hung. */
    public static final String CRASHED = "CRASHED";

    static Run withoutResult(Trial trial, Subject subject, String status, String note) {
        Progress none = new Progress(0, 0, OptionalDouble.empty(), OptionalDouble.empty(), Duration.ZERO);
        return new Run(trial, subject, status, Verification.NO_POINT, none, note.replace('\n', ' '));
    }

    public boolean hasResult() {
        return !status.equals(REFUSED) && !status.equals(CRASHED);
    }

    public boolean has(Status wanted) {
        return status.equals(wanted.name());
    }

    /** Whether the method ran to its end and its answer holds. For {@code icnn-bb}, within tau counts. */
    public boolean isFinished() {
        return verification != Verification.FAILED
                && Stream.of(Status.OPTIMAL, Status.APPROXIMATE, Status.INFEASIBLE, Status.UNBOUNDED)
                        .anyMatch(this::has);
    }

    public double seconds() {
        return progress.elapsed().toNanos() / 1e9;
    }

    public OptionalDouble secondsPerNode() {
        return progress.nodes() > 0 ? OptionalDouble.of(seconds() / (double) progress.nodes()) : OptionalDouble.empty();
    }
}
