package org.hullbound.runtime.internal.method;

import java.util.Map;
import java.util.Optional;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.plan.Planner;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.presolve.Surveyor;

/**
 * What one solve works with.
 *
 * @param model the user's model
 * @param options the options, whose names have been checked
 * @param catalog the plugins
 * @param context the backend, the limits and the statistics
 */
public record Setup(Model model, SolveOptions options, Catalog catalog, SolveContext context) implements AutoCloseable {
    public Survey survey(boolean allInputs) {
        return surveyor().survey(model, allInputs);
    }

    Surveyor surveyor() {
        return new Surveyor(context, planner(), debugSolution());
    }

    Planner planner() {
        return new Planner(
                context,
                catalog.encoders(),
                options.encoders().stream().map(catalog::encoder).toList());
    }

    Optional<Solution> start() {
        return solution(options.start());
    }

    Optional<Solution> debugSolution() {
        return solution(options.debugSolution());
    }

    /** A second solve that answers a question for this one, on its backend and within its limits. */
    SolveResult solveAside(Model other, SolveOptions otherOptions, double seconds) {
        try (Setup aside = new Setup(other, otherOptions, catalog, context.within(seconds))) {
            return new Solve(aside, new Scoreboard(aside, SolveListener.NONE)).result();
        }
    }

    @Override
    public void close() {
        context.close();
    }

    private Optional<Solution> solution(Map<String, Double> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(Solution.of(model, values));
    }
}
