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
import org.hullbound.bnb.internal.run.Meter;
import org.hullbound.bnb.internal.run.Run;

/**
 * A second opinion on a backend's MIP solver, whose bound comes with no proof and is now and then false. A short
 * branch-and-cut looks for a point beyond that bound. On a small problem it runs to its end, and so settles the matter.
 */
final class Audit {
    private static final int MAX_NODES = 2_000;
    private static final double SHARE_OF_TIME = 0.1;
    private static final double MIN_SECONDS = 0.1;

    /** Up to this many variables and neurons, only the node limit is likely to end the search. */
    private static final int SMALL = 200;

    private static final double SECONDS_IF_SMALL = 2;

    private final Run run;
    private final SideSolve side;

    Audit(Run run, SideSolve side) {
        this.run = run;
        this.side = side;
    }

    /** The outcome as it is, or where its bound is refuted, what the audit itself has proved. */
    Outcome review(Outcome claimed) {
        boolean mayGoOn =
                run.stopReason().filter(reason -> reason != Status.NODE_LIMIT).isEmpty();
        if (!mayGoOn || run.bound() == NEGATIVE_INFINITY) {
            return claimed;
        }
        Optional<SolveResult> found = search();
        if (claimed.status() == Status.INFEASIBLE
                && found.filter(result -> result.status() == Status.NUMERICAL_TROUBLE
                                && result.solution().isEmpty())
                        .isPresent()) {
            run.warn("The backend's MIP solver calls the problem infeasible, but its LPs cannot confirm that.");
            run.retractBound();
            return Outcome.of(run, Status.NUMERICAL_TROUBLE);
        }
        return found.filter(this::refutesBound).map(this::adopt).orElse(claimed);
    }

    private Optional<SolveResult> search() {
        SolveOptions options = SolveOptions.defaults()
                .withMethod(Method.BRANCH_AND_CUT)
                .withGap(run.options().gap())
                .withThreads(1)
                .withNodeLimit(MAX_NODES)
                .withStart(run.incumbent().solution().map(Solution::toMap).orElse(Map.of()));
        Meter.Part part = run.newMeter().part("audit", "nodes");
        part.enter();
        try {
            SolveResult result = side.solve(run.model(), options, seconds());
            part.achieved(result.nodes());
            return Optional.of(result);
        } catch (InvalidInputException e) {
            // The search needs bounds on an input where the audited method did without.
            return Optional.empty();
        } finally {
            part.leave();
        }
    }

    private double seconds() {
        Model model = run.model();
        long size = model.variables().size()
                + model.surrogates().stream()
                        .mapToLong(surrogate -> surrogate.network().neuronCount())
                        .sum();
        return Math.max(size <= SMALL ? SECONDS_IF_SMALL : MIN_SECONDS, SHARE_OF_TIME * run.secondsUsed());
    }

    private boolean refutesBound(SolveResult result) {
        int sign = run.model().sense().sign();
        return result.objective().stream()
                .anyMatch(objective -> sign * objective + 10 * Tolerances.allowedError(objective) < run.bound());
    }

    private Outcome adopt(SolveResult result) {
        run.warn("The backend's MIP solver cut off a point that passes every check. The point and the bound are from"
                + " branch-and-cut instead.");
        run.retractBound();
        result.solution().ifPresent(run.incumbent()::offer);
        result.bound()
                .ifPresent(
                        bound -> run.report(run.nodes(), 0, run.model().sense().sign() * bound));
        return Outcome.of(run, Status.NUMERICAL_TROUBLE);
    }
}
