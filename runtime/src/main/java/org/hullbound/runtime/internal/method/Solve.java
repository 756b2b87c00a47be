package org.hullbound.runtime.internal.method;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.Set;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.bnb.internal.run.StoppedException;
import org.hullbound.bnb.internal.run.UnboundedRelaxationException;

/** One solve from start to result: survey the problem, choose the approach, and run it. */
public final class Solve {
    private final Run run;
    private final Catalog catalog;
    private final SideSolve side;
    private Route route;

    /** The solver answers the questions that take a solve of their own. */
    public Solve(Run run, Catalog catalog, Solver solver) {
        this.run = run;
        this.catalog = catalog;
        this.side = new SideSolve(run, solver);
        Method requested = run.options().method();
        this.route = route(
                requested == Method.AUTO ? Method.BRANCH_AND_CUT : requested,
                "The solve ended while bounds were being derived.");
    }

    public SolveResult result() {
        Outcome outcome;
        Optional<Solution> start = start();
        try {
            outcome = solve(Survey.of(run, catalog, boundsAllInputs()), start);
        } catch (StoppedException | OutOfMemoryError e) {
            run.stop(Status.MEMORY_LIMIT);
            begin(start);
            outcome = Outcome.of(run, Status.MEMORY_LIMIT);
        }
        return run.result(outcome.status(), outcome.solution(), route);
    }

    private Outcome solve(Survey survey, Optional<Solution> start) {
        Approaches approaches = new Approaches(run, catalog, survey);
        Approach approach = approaches.requested();
        route = route(
                approach.method(),
                survey.isInfeasible()
                        ? "The bounds that the rows and networks imply leave no point."
                        : approach.explanation());
        begin(start);
        if (survey.isInfeasible()) {
            run.report(1, 0, POSITIVE_INFINITY);
            return Outcome.of(run, Status.INFEASIBLE);
        }
        Outcome outcome = attempt(approach, survey);
        if (outcome.status() == Status.NUMERICAL_TROUBLE
                && run.options().method() == Method.AUTO
                && approach.method() != Method.BRANCH_AND_CUT) {
            route = route(
                    Method.BRANCH_AND_CUT,
                    "Method " + approach.method().id() + " proved no answer, so the search took over.");
            // The search proves its own bound, and must not inherit an unproved one.
            run.retractBound();
            return attempt(approaches.search(), survey);
        }
        return outcome;
    }

    private Outcome attempt(Approach approach, Survey survey) {
        try {
            Outcome outcome = approach.solve();
            return approach.backendMip()
                    .map(mip -> new Audit(run, side, mip).review(outcome))
                    .orElse(outcome);
        } catch (UnboundedRelaxationException e) {
            run.retractBound();
            return new Outcome(statusOfUnbounded(survey), Optional.empty());
        }
    }

    private Status statusOfUnbounded(Survey survey) {
        if (survey.hasTrueRay(run, catalog)) {
            // With a ray, only the lack of any point keeps the problem from being unbounded.
            Model withoutObjective =
                    run.model().toBuilder().minimize(LinearExpr.of(0)).build();
            SolveResult result = side.solve(withoutObjective, run.options().withMethod(Method.AUTO), POSITIVE_INFINITY);
            if (result.status() == Status.NUMERICAL_TROUBLE) {
                result.warnings().forEach(run::warn);
            }
            if (!result.boundVerified()) {
                run.takeBoundOnTrust();
            }
            return result.solution().isPresent() ? Status.UNBOUNDED : result.status();
        }
        if (run.options().method() == Method.EPIGRAPH) {
            run.warn("The epigraph is unbounded, which says nothing about the problem. Method auto solves it.");
            return Status.RELAXATION_ONLY;
        }
        survey.hardSites().forEach(survey::requireBoundedInputs);
        run.warn("The relaxation is unbounded, but nothing shows that the problem is.");
        return run.conclude(Status.NUMERICAL_TROUBLE);
    }

    /** Only the search and the epigraph can do without bounds on the inputs of an exact epigraph. */
    private boolean boundsAllInputs() {
        return !run.options().encoders().isEmpty()
                || !Set.of(Method.AUTO, Method.BRANCH_AND_CUT, Method.EPIGRAPH)
                        .contains(run.options().method());
    }

    private void begin(Optional<Solution> start) {
        run.begin(route);
        start.ifPresent(run.incumbent()::offer);
    }

    private Optional<Solution> start() {
        return Optional.of(run.options().start())
                .filter(values -> !values.isEmpty())
                .map(values -> Solution.of(run.model(), values));
    }

    private Route route(Method method, String reason) {
        return new Route(method, run.backend().name(), reason);
    }
}
