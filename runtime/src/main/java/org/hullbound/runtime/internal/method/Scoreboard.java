package org.hullbound.runtime.internal.method;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.search.Answer;
import org.hullbound.bnb.internal.search.Bounding;
import org.hullbound.bnb.internal.search.Search;
import org.hullbound.bnb.internal.search.SearchObserver;
import org.hullbound.bnb.internal.search.Task;

/** The incumbent and the bound of one solve, over all that it tries. It keeps the listener informed. Thread-safe. */
final class Scoreboard {
    private final Setup setup;
    private final SolveContext context;
    private final SolveListener listener;
    private final Incumbent incumbent;
    private final Object listening = new Object();
    private volatile long nodes;
    private volatile long openNodes;
    private volatile double bound = NEGATIVE_INFINITY;
    private volatile boolean verified;
    private boolean announced;

    Scoreboard(Setup setup, SolveListener listener) {
        this.setup = setup;
        this.context = setup.context();
        this.listener = listener;
        this.incumbent = new Incumbent(setup.model(), setup.options().gap(), this::announce);
    }

    Incumbent incumbent() {
        return incumbent;
    }

    /** Tells the listener the route and then the start, the first time only. */
    void begin(Route route) {
        synchronized (listening) {
            if (announced) {
                return;
            }
            listener.onStart(route);
            announced = true;
        }
        setup.start().ifPresent(incumbent::offer);
    }

    /** Runs the search on the whole problem, from what is known so far and within the solve's limits. */
    Answer search(Bounding bounding, boolean isVerified) {
        SolveOptions options = setup.options();
        long earlier = nodes;
        Task task = Task.of(setup.model(), bounding, options.gap())
                .withStart(incumbent.solution())
                .withNodeLimit(options.nodeLimit() - earlier)
                .withDebugSolution(setup.debugSolution());
        Answer answer = Search.run(task, context, new Crew(options.threads()), new SearchObserver() {
            @Override
            public void onPoint(Solution solution) {
                incumbent.offer(solution);
            }

            @Override
            public void onProgress(long solved, long open, double proved) {
                report(earlier + solved, open, proved, isVerified);
            }
        });
        report(earlier + answer.nodes(), answer.open().size(), answer.bound(), isVerified);
        return answer;
    }

    /** Records a bound, in the sense of minimising, and whether our own checks carry it. The bound never falls. */
    synchronized void report(long solved, long open, double proved, boolean isVerified) {
        nodes = solved;
        openNodes = open;
        if (proved > bound || (proved == bound && isVerified)) {
            bound = proved;
            verified = isVerified;
        }
    }

    /** Withdraws a bound that came from a backend and cannot be relied on. */
    synchronized void retractBound() {
        bound = NEGATIVE_INFINITY;
    }

    long nodes() {
        return nodes;
    }

    /** No solution is below this, in the sense of minimising. */
    double bound() {
        return Math.min(bound, incumbent.objective());
    }

    /** The bound as it was reported, which a point may have refuted. */
    double claimedBound() {
        return bound;
    }

    /** What the bound and the incumbent prove, or else why the solve stopped, or else the given status. */
    Outcome outcome(Status otherwise) {
        double proved = bound();
        Status status = incumbent.isProvedBy(proved)
                ? Status.OPTIMAL
                : proved == POSITIVE_INFINITY
                        ? Status.INFEASIBLE
                        : context.stopReason().orElse(otherwise);
        return new Outcome(status, incumbent.solution());
    }

    /** The outcome of a search. One that leaves nothing open and still has a gap has met LPs that said nothing. */
    Outcome outcome(Answer answer) {
        return answer.unbounded()
                ? Outcome.UNBOUNDED_RELAXATION
                : outcome(answer.open().isEmpty() ? Status.NUMERICAL_TROUBLE : Status.NODE_LIMIT);
    }

    SolveResult result(Outcome outcome, Route route) {
        Progress progress = progress(outcome.solution());
        return new SolveResult(
                outcome.status(),
                outcome.solution(),
                route,
                progress,
                context.warnings(),
                context.statistics(),
                verified && (progress.bound().isPresent() || outcome.status() == Status.INFEASIBLE),
                Optional.empty());
    }

    /** Called about twenty times a second, also while the solve is inside native code. */
    void tick() {
        synchronized (listening) {
            if (announced) {
                listener.onProgress(progress(incumbent.solution()));
            }
            if (listener.shouldStop()) {
                context.stop(Status.INTERRUPTED);
            }
        }
        if (context.secondsLeft() == 0) {
            context.stop(Status.TIME_LIMIT);
        }
    }

    private Progress progress(Optional<Solution> solution) {
        double proved = setup.model().sense().sign() * bound() + 0.0;
        return new Progress(
                nodes,
                openNodes,
                Double.isFinite(proved) ? OptionalDouble.of(proved) : OptionalDouble.empty(),
                solution.stream().mapToDouble(Solution::objective).findAny(),
                Duration.ofNanos((long) (1e9 * context.secondsUsed())));
    }

    private void announce(Solution solution) {
        synchronized (listening) {
            listener.onSolution(solution, progress(Optional.of(solution)));
        }
    }
}
