package org.hullbound.runtime.internal.method;

import java.time.Duration;
import java.util.Optional;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.run.Run;

/** A second solve that answers a question for a run, on its backend and within its limits. */
final class SideSolve {
    private final Run run;
    private final Solver solver;

    SideSolve(Run run, Solver solver) {
        this.run = run;
        this.solver = solver;
    }

    /** The seconds may be infinite. */
    SolveResult solve(Model model, SolveOptions options, double seconds) {
        SolveOptions limited = options.withBackend(run.backend().name())
                .withTimeLimit(Duration.ofMillis((long) (1e3 * Math.min(seconds, run.secondsLeft()))));
        return solver.solve(model, limited, new SolveListener() {
            @Override
            public boolean shouldStop() {
                return run.stopReason().equals(Optional.of(Status.INTERRUPTED));
            }
        });
    }
}
