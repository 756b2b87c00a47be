package org.hullbound.runtime.internal.method;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Map;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.program.LinearProgram;

/**
 * A second opinion on a backend's MIP solver, whose bound comes with no proof and is now and then false. A short
 * branch-and-cut looks for a point beyond that bound. On a small problem it runs to its end, and so settles the matter.
 */
final class Audit {
    private static final int MAX_NODES = 2_000;
    private static final double FINEST_GAP = 1e-5;
    private static final double SHARE_OF_TIME = 0.1;
    private static final double MIN_SECONDS = 0.1;

    /** Up to this many variables and neurons, only the node limit is likely to end the search. */
    private static final int SMALL = 200;

    private static final double SECONDS_IF_SMALL = 2;

    /**
     * What the search found.
     *
     * @param result how it ended
     * @param isOfMipOnly whether it searched the backend's MIP, whose points and rays need not be the problem's
     */
    private record Opinion(SolveResult result, boolean isOfMipOnly) {}

    private final SolveContext context;
    private final Setup setup;
    private final Scoreboard board;
    private final LinearProgram mip;

    Audit(Setup setup, Scoreboard board, LinearProgram mip) {
        this.setup = setup;
        this.context = setup.context();
        this.board = board;
        this.mip = mip;
    }

    /** The outcome as it is, or where its bound does not stand up, what the audit itself has proved. */
    Outcome review(Outcome claimed) {
        if (board.bound() == NEGATIVE_INFINITY) {
            return claimed;
        }
        if (!isStopped()) {
            Opinion opinion = secondOpinion();
            if (refutesBound(opinion.result())) {
                return adopt(opinion, "cut off a point that passes every check");
            }
            if (leavesDoubt(opinion.result(), claimed)) {
                return adopt(opinion, "claims a bound that its LPs cannot confirm");
            }
            if (isSettled(opinion.result().status())) {
                return claimed;
            }
        }
        if (isStopped() && isSettled(claimed.status())) {
            context.warn("The solve was stopped before the claim of the backend's MIP solver could be audited.");
        }
        return claimed;
    }

    private boolean isStopped() {
        return context.secondsLeft() == 0 || context.stopReason().isPresent();
    }

    private static boolean isSettled(Status status) {
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    private Opinion secondOpinion() {
        Map<String, Double> start =
                board.incumbent().solution().map(Solution::toMap).orElse(Map.of());
        try {
            return new Opinion(search(setup.model(), start), false);
        } catch (InvalidInputException e) {
            // The search lacks a bound on an input. A method that did without it solved this one MIP only.
            return new Opinion(search(PlainModel.of(mip, setup.model()), Map.of()), true);
        }
    }

    private SolveResult search(Model model, Map<String, Double> start) {
        SolveOptions options = SolveOptions.defaults()
                .withMethod(Method.BRANCH_AND_CUT)
                .withGap(gap())
                .withThreads(1)
                .withNodeLimit(MAX_NODES)
                .withStart(start);
        Meter.Part part = context.meter().part("audit", "nodes");
        part.enter();
        try {
            SolveResult result = setup.solveAside(model, options, seconds());
            part.achieved(result.nodes());
            return result;
        } finally {
            part.leave();
        }
    }

    private double seconds() {
        Model model = setup.model();
        long size = model.variables().size()
                + model.surrogates().stream()
                        .mapToLong(surrogate -> surrogate.predictor().size())
                        .sum();
        return Math.max(size <= SMALL ? SECONDS_IF_SMALL : MIN_SECONDS, SHARE_OF_TIME * context.secondsUsed());
    }

    /** The search must go as near to the best point as the claimed bound does, which can be nearer than the user asked. */
    private double gap() {
        double objective = board.incumbent().objective();
        double claimed = (objective - board.bound()) / Math.abs(objective);
        return Math.min(setup.options().gap(), claimed > FINEST_GAP ? claimed : FINEST_GAP);
    }

    private boolean refutesBound(SolveResult result) {
        int sign = setup.model().sense().sign();
        return result.status() == Status.UNBOUNDED
                || result.objective().stream()
                        .anyMatch(objective ->
                                sign * objective + 10 * Tolerances.allowedError(objective) < board.bound());
    }

    /** Whether the search's LPs failed, where the MIP solver was sure. */
    private static boolean leavesDoubt(SolveResult result, Outcome claimed) {
        boolean troubled = result.status() == Status.NUMERICAL_TROUBLE;
        boolean hasNoBound = result.bound().isEmpty() && result.status() != Status.INFEASIBLE;
        return (hasNoBound && (troubled || result.nodes() > 1)) || (troubled && claimed.status() == Status.INFEASIBLE);
    }

    private Outcome adopt(Opinion opinion, String fault) {
        SolveResult result = opinion.result();
        context.warn("The backend's MIP solver " + fault + ". The result is from branch-and-cut instead.");
        board.retractBound();
        if (!opinion.isOfMipOnly()) {
            if (result.status() == Status.UNBOUNDED) {
                return new Outcome(Status.UNBOUNDED, Optional.empty());
            }
            result.solution().ifPresent(board.incumbent()::offer);
        }
        result.bound()
                .ifPresent(bound ->
                        board.report(board.nodes(), 0, setup.model().sense().sign() * bound, result.boundVerified()));
        return board.outcome(Status.NUMERICAL_TROUBLE);
    }
}
