package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.context.StoppedException;
import org.hullbound.bnb.internal.context.Threads;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.search.Bounding;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.search.Task;
import org.jspecify.annotations.Nullable;

/**
 * The heuristics with no tree, for a problem whose bound is left to the backend.
 *
 * @param heuristics all that are installed
 * @param incumbent takes their points, and gives them those of others
 * @param box bounds that hold in every solution
 * @param isDone whether the incumbent is proved
 */
public record Scout(List<Heuristic> heuristics, Incumbent incumbent, Box box, BooleanSupplier isDone) {
    /** Budgets are shares of the tree's work. So much stands in for that between two calls. */
    private static final double NODE_WORK = 200;

    /** A smaller gain, as a share of the objective, renews no patience. */
    private static final double GAIN = 1e-4;

    /** Searches until it has gone without a gain for so much work, and for as much as the last gain took. */
    public void search(SolveContext context, double patience) {
        Bounding none = unused -> {
            throw new IllegalStateException("A nested task starts no search.");
        };
        SearchScope scope =
                new SearchScope(Task.of(incumbent.model(), none, 0).asNested(), context, incumbent, Crew.ALONE);
        Meter meter = context.meter();
        double[] middle = Heuristics.middleOf(box, incumbent.model());
        try (Heuristics calls = Finders.start(scope, heuristics, box).forThisThread()) {
            calls.tryBeforeRoot();
            double objective = incumbent.objective();
            double lastGain = 0;
            for (double work = 0; work - lastGain < Math.max(patience, lastGain) && !isDone.getAsBoolean(); ) {
                context.checkLimits();
                meter.spend(NODE_WORK);
                double before = meter.work();
                calls.tryFrom(
                        incumbent.solution().map(Solution::toArray).orElse(middle), false, box, 0, NEGATIVE_INFINITY);
                work += 1 + meter.work() - before;
                if (incumbent.objective() + GAIN * Math.abs(incumbent.objective()) < objective) {
                    objective = incumbent.objective();
                    lastGain = work;
                }
            }
        }
    }

    /** Searches on a thread of its own for as long as the job runs on the caller's. */
    public <T> T beside(SolveContext context, Supplier<T> job) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        T result;
        try (SolveContext own = context.within(POSITIVE_INFINITY)) {
            Runnable await = new Crew(2).launch(unused -> {
                try {
                    search(own, POSITIVE_INFINITY);
                } catch (StoppedException e) {
                    // The job has ended, or the solve.
                } catch (RuntimeException | Error e) {
                    failure.set(e);
                    context.stop(e instanceof OutOfMemoryError ? Status.MEMORY_LIMIT : Status.INTERRUPTED);
                }
            });
            try {
                result = job.get();
            } finally {
                own.stop(Status.INTERRUPTED);
                await.run();
            }
        }
        Threads.rethrow(failure.get());
        return result;
    }
}
