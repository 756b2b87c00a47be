package org.hullbound.runtime.internal.whatif;

import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The extra solves around a user's solve. They keep to its time limit, and stop when it is told to. A moment is given
 * in seconds since this was made.
 */
public final class Trials {
    private static final Logger LOG = LoggerFactory.getLogger(Trials.class);

    /** A solve with less time would spend it on setting up. */
    private static final double LEAST_SECONDS = 0.005;

    /** A solve takes a moment to notice its limit, so trials end this long before the user's. */
    private static final double MARGIN_SECONDS = 0.05;

    private final long start = System.nanoTime();
    private final Solver engine;
    private final SolveOptions options;
    private final SolveListener listener;
    private final double end;
    private volatile boolean stopped;
    private int count;

    public Trials(Solver engine, SolveOptions user, SolveListener listener) {
        this.engine = engine;
        this.listener = listener;
        // This method proves its own verdicts, whatever the user's did.
        SolveOptions search =
                SolveOptions.defaults().withMethod(Method.BRANCH_AND_CUT).withThreads(1);
        // The debug solution stays behind, since it need not solve a changed model. What is switched off stays off.
        for (String name : user.switchedOff()) {
            search = search.without(name);
        }
        this.options = user.backend().map(search::withBackend).orElse(search);
        this.end =
                user.timeLimit().map(limit -> seconds(limit) - MARGIN_SECONDS).orElse(POSITIVE_INFINITY);
    }

    public static double seconds(Duration time) {
        return time.toSeconds() + 1e-9 * time.toNanosPart();
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    public double now() {
        return seconds(elapsed());
    }

    /** The moment that is so many seconds away, or the time limit if that comes first. */
    public double in(double seconds) {
        return Math.min(end, now() + seconds);
    }

    /** The solves so far. */
    public int count() {
        return count;
    }

    public boolean hasTime(double until) {
        return Math.min(until, end) - now() >= LEAST_SECONDS
                && !Thread.currentThread().isInterrupted()
                && !isToldToStop();
    }

    /** Empty where there is no time, or where the model cannot be solved, as when an input has lost its bounds. */
    public Optional<SolveResult> solve(Supplier<Model> model, UnaryOperator<SolveOptions> settings, double until) {
        if (!hasTime(until)) {
            return Optional.empty();
        }
        count++;
        try {
            Model built = model.get();
            Duration limit = Duration.ofNanos((long) (1e9 * Math.max(0, Math.min(until, end) - now())));
            return Optional.of(engine.solve(built, settings.apply(options).withTimeLimit(limit), new SolveListener() {
                @Override
                public boolean shouldStop() {
                    return isToldToStop();
                }
            }));
        } catch (InvalidInputException | BackendException | BackendUnavailableException e) {
            LOG.debug("A trial gave no answer: {}", e.getMessage());
            return Optional.empty();
        }
    }

    private boolean isToldToStop() {
        if (!stopped && listener.shouldStop()) {
            stopped = true;
        }
        return stopped;
    }
}
