package org.hullbound.bnb.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One solve of a whole program by the backend's own LP or MIP solver. */
public final class BackendSolve {
    private static final Logger LOG = LoggerFactory.getLogger(BackendSolve.class);

    /** What presolve and the root cost, in small LPs, on even the smallest program. */
    private static final double SET_UP_WORK = 200;

    /** A MIP solver spends most of its time between the pivots. */
    private static final double MIP_OVERHEAD = 5;

    /**
     * What the backend said.
     *
     * @param status how it ended
     * @param point its best point
     * @param bound its bound, with the objective's constant; infinite where it found the program infeasible
     * @param nodes its node count
     */
    public record Answer(LinearStatus status, Optional<double[]> point, double bound, long nodes) {
        static Answer withoutPoint(LinearStatus status) {
            return new Answer(
                    status,
                    Optional.empty(),
                    status == LinearStatus.INFEASIBLE ? POSITIVE_INFINITY : NEGATIVE_INFINITY,
                    0);
        }
    }

    private final SolveContext context;
    private final Workload workload;

    private final Meter.Part part;
    private double @Nullable [] start;
    private volatile @Nullable LinearSolver running;

    public BackendSolve(SolveContext context, Workload workload) {
        this.context = context;
        this.workload = workload;

        this.part = context.meter().part("backend", "nodes");
    }

    /** Suggests a point to the MIP solver, with a value for each column of the program. */
    public void suggest(double[] point) {
        start = point;
    }

    /** Ends the running solve, from any thread. Its answer holds what it had reached. */
    public void interrupt() {
        LinearSolver solver = running;
        if (solver != null) {
            solver.interrupt();
        }
    }

    /** {@code UNBOUNDED} here means that the program has no optimum for a reason other than being infeasible. */
    public Answer solve(LinearProgram program, long nodeLimit, MipObserver observer) {
        if (program.integers().length > 0 && !context.backend().abilities().contains(Ability.MIP)) {
            throw new InvalidInputException(
                    "Backend '" + context.backend().name() + "' solves no MIPs, and this method needs one solved.",
                    "Use method branch-and-cut, which needs LPs only, or another backend.");
        }
        context.checkLimits();
        LpData lp = LpData.of(program);
        if (program.offset() != 0) {
            // As a fixed column, the objective's constant counts in the backend's relative gap, as it does in ours.
            lp.addColumns(new double[] {1}, new double[] {1}, new double[] {program.offset()});
        }
        Answer answer = solve(program, lp, nodeLimit, observer);
        if (mayBeUnbounded(answer.status(), program, lp)) {
            boolean possible = lp.canBeUnbounded();
            Arrays.fill(lp.costs, 0);
            LinearStatus feasibility =
                    solve(program, lp, nodeLimit, MipObserver.NONE).status();
            return Answer.withoutPoint(
                    switch (feasibility) {
                        case OPTIMAL -> possible ? LinearStatus.UNBOUNDED : LinearStatus.UNKNOWN;
                        case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> LinearStatus.UNKNOWN;
                        default -> feasibility;
                    });
        }
        return answer.status() == LinearStatus.INFEASIBLE && lp.integers.isEmpty() && !isSurelyInfeasible(program)
                ? Answer.withoutPoint(LinearStatus.UNKNOWN)
                : answer;
    }

    /** HiGHS can call a MIP infeasible when all that is wrong is that its relaxation has no optimum. */
    private boolean mayBeUnbounded(LinearStatus status, LinearProgram program, LpData lp) {
        return switch (status) {
            case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> true;
            case INFEASIBLE -> !lp.integers.isEmpty() && lp.canBeUnbounded() && !hasBoundedRelaxation(program);
            default -> false;
        };
    }

    private boolean hasBoundedRelaxation(LinearProgram program) {
        try (CheckedLp lp = new CheckedLp(context)) {
            lp.catchUpWith(program);
            lp.minimize(program.objectiveRow());
            LpOutcome outcome = lp.solve();
            return outcome == LpOutcome.SOLVED || outcome == LpOutcome.INFEASIBLE;
        }
    }

    /** A single solve goes through the backend's presolve, which leaves no proof. */
    private boolean isSurelyInfeasible(LinearProgram program) {
        try (CheckedLp lp = new CheckedLp(context)) {
            lp.catchUpWith(program);
            return lp.solve() == LpOutcome.INFEASIBLE;
        }
    }

    private Answer solve(LinearProgram program, LpData lp, long nodeLimit, MipObserver observer) {
        LinearSolver backend = context.open(workload);
        running = backend;
        part.enter();
        try {
            ScaledSolver solver = new ScaledSolver(backend, lp);
            solver.sendAdditions();
            if (!lp.integers.isEmpty()) {

                backend.makeInteger(program.integers());
                solver.observe(observer);
                if (start != null) {
                    solver.suggest(start);
                }
            }
            LinearStatus status = backend.solve(new Limits(context.secondsLeft(), nodeLimit));
            part.achieved(backend.nodes());
            context.meter().spend(SET_UP_WORK + MIP_OVERHEAD * lp.work(backend.iterations()));
            return read(status, solver, lp);
        } catch (BackendUnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.debug("The backend failed", e);
            context.warn("The backend failed (" + e.getMessage() + ").");
            return Answer.withoutPoint(LinearStatus.UNKNOWN);
        } finally {
            part.leave();
            context.release(backend);
        }
    }

    private Answer read(LinearStatus status, ScaledSolver solver, LpData lp) {
        Optional<double[]> point =
                solver.backend().hasPoint() ? Optional.of(new double[lp.columns()]) : Optional.empty();
        point.ifPresent(solver::point);
        double bound = switch (status) {
            case INFEASIBLE -> POSITIVE_INFINITY;
            case OPTIMAL, TIME_LIMIT, NODE_LIMIT, MEMORY_LIMIT, INTERRUPTED ->
                solver.bound() < POSITIVE_INFINITY ? solver.bound() : NEGATIVE_INFINITY;
            default -> NEGATIVE_INFINITY;
        };
        if (status == LinearStatus.OPTIMAL
                && lp.integers.isEmpty()
                && context.backend().abilities().contains(Ability.DUALS)) {
            double[] duals = new double[lp.rows.size()];
            solver.rowDuals(duals);
            bound = new DualBound(lp).onObjective(duals, true);
        } else if (lp.integers.isEmpty() && status != LinearStatus.OPTIMAL && status != LinearStatus.INFEASIBLE) {
            bound = NEGATIVE_INFINITY;
        }
        return new Answer(status, point, bound, solver.backend().nodes());
    }
}
