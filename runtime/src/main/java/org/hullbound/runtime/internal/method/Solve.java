package org.hullbound.runtime.internal.method;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.DebugSolutionException;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.context.StoppedException;
import org.hullbound.bnb.internal.context.Watchdog;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.program.DebugSolution;

/** One solve from start to result: survey the problem, ask the {@link Router} what to run, and run it. */
public final class Solve {
    private final Setup setup;
    private final SolveContext context;
    private final Scoreboard board;
    private Route route;

    Solve(Setup setup, Scoreboard board) {
        this.setup = setup;
        this.context = setup.context();
        this.board = board;
        Method requested = setup.options().method();
        this.route = route(
                requested == Method.AUTO ? Method.BRANCH_AND_CUT : requested,
                "The solve ended while bounds were being derived.");
    }

    /** Solves beside a thread that keeps the listener informed, and rethrows what the listener may have thrown. */
    public static SolveResult watched(Setup setup, SolveListener listener) {
        Scoreboard board = new Scoreboard(setup, listener);
        try (Watchdog watchdog = new Watchdog(board::tick, setup.context()::stop)) {
            watchdog.start();
            SolveResult result = new Solve(setup, board).result();
            watchdog.finish();
            return result;
        }
    }

    SolveResult result() {
        Outcome outcome;
        try {
            outcome = solve(setup.survey(Router.needsAllInputsBounded(setup.options())));
        } catch (StoppedException | OutOfMemoryError e) {
            context.stop(context.stopReason().orElse(Status.MEMORY_LIMIT));
            board.begin(route);
            outcome = board.outcome(Status.MEMORY_LIMIT);
        }
        checkAgainstDebugSolution();
        return board.result(outcome, route);
    }

    private Outcome solve(Survey survey) {
        InputLimits.warning(setup.model(), survey.box()).ifPresent(context::warn);
        Router router = new Router(setup, survey);
        Approach approach = router.first();
        Outcome outcome = attempt(approach, survey);
        Optional<Approach> next =
                outcome.status() == Status.NUMERICAL_TROUBLE ? router.after(approach) : Optional.empty();
        if (next.isEmpty()) {
            return outcome;
        }
        if (!(approach instanceof BranchAndPrice)) {
            // It proves its own bound, and must not inherit an unproved one.
            board.retractBound();
        }
        return attempt(next.get(), survey);
    }

    private Outcome attempt(Approach approach, Survey survey) {
        route = route(approach.method(), approach.explanation());
        board.begin(route);
        Outcome outcome = approach.solve(board);
        if (outcome.equals(Outcome.UNBOUNDED_RELAXATION)) {
            board.retractBound();
            return new Outcome(statusOfUnbounded(survey), Optional.empty());
        }
        return approach.backendMip()
                .map(mip -> new Audit(setup, board, mip).review(outcome))
                .orElse(outcome);
    }

    private Status statusOfUnbounded(Survey survey) {
        if (setup.surveyor().hasTrueRay(survey)) {
            // With a ray, only the lack of any point keeps the problem from being unbounded.
            Model withoutObjective =
                    setup.model().toBuilder().minimize(LinearExpr.of(0)).build();
            SolveResult result =
                    setup.solveAside(withoutObjective, setup.options().withMethod(Method.AUTO), POSITIVE_INFINITY);
            if (result.status() == Status.NUMERICAL_TROUBLE) {
                result.warnings().forEach(context::warn);
            } else if (result.status() == Status.INFEASIBLE) {
                board.report(board.nodes(), 0, POSITIVE_INFINITY, result.boundVerified());
            }
            return result.solution().isPresent() ? Status.UNBOUNDED : result.status();
        }
        if (setup.options().method() == Method.EPIGRAPH) {
            context.warn("The epigraph is unbounded, which says nothing about the problem. Method auto solves it.");
            return Status.RELAXATION_ONLY;
        }
        survey.hardSites().forEach(survey.box()::requireBounds);
        context.warn("The relaxation is unbounded, but nothing shows that the problem is.");
        return board.outcome(Status.NUMERICAL_TROUBLE).status();
    }

    /** Each technique has been checked as it acted. This catches what is left, which is mostly a backend's own bound. */
    private void checkAgainstDebugSolution() {
        if (setup.debugSolution()
                .filter(known -> board.bound() > DebugSolution.highestBound(known))
                .isPresent()) {
            throw new DebugSolutionException(
                    route.method() == Method.BRANCH_AND_CUT ? route.method().id() : route.backend(),
                    "ended with a bound beyond its objective");
        }
    }

    private Route route(Method method, String reason) {
        return new Route(method, context.backend().name(), reason);
    }
}
