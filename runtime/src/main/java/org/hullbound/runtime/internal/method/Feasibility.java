package org.hullbound.runtime.internal.method;

import java.time.Duration;
import java.util.Optional;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.Run;

/** Asks whether a model has any solution, which is what tells an unbounded problem from an infeasible one. */
public final class Feasibility {
    private final Solver solver;

    public Feasibility(Solver solver) {
        this.solver = solver;
    }

    /** The status of a problem whose objective is known to have no bound on any feasible set but the empty one. */
    Status ofUnbounded(Run run) {
        SolveOptions options =
                run.options().withMethod(Method.AUTO).withBackend(run.backend().name());
        if (options.timeLimit().isPresent()) {
            options = options.withTimeLimit(Duration.ofMillis((long) (1e3 * run.secondsLeft())));
        }
        Model withoutObjective =
                run.model().toBuilder().minimize(LinearExpr.of(0)).build();
        SolveResult result = solver.solve(withoutObjective, options, new SolveListener() {
            @Override
            public boolean shouldStop() {
                return run.stopReason().equals(Optional.of(Status.INTERRUPTED));
            }
        });
        return result.solution().isPresent() ? Status.UNBOUNDED : result.status();
    }
}
