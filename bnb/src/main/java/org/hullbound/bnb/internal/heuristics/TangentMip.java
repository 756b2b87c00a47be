package org.hullbound.bnb.internal.heuristics;

import java.util.Arrays;
import java.util.Optional;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.lp.BackendSolve;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.program.Restriction;

/** A {@link TangentLp} in its present domain, with its integers whole, as the backend's MIP solver gets it. */
record TangentMip(SolveContext context, TangentLp lp) {
    private static final double GAP = 1e-5;

    /** The best point that the backend finds, where that has other integers than the centre. */
    Optional<double[]> solveAt(double[] centre, long nodeLimit) {
        if (!context.backend().abilities().contains(Ability.MIP)) {
            return Optional.empty();
        }
        LinearProgram whole = lp.program().copy();
        lp.tangentsAt(centre).forEach(row -> whole.addRow("tangent", row));
        Restriction part = Restriction.of(whole, lp.costs(), lp.domain());
        int[] integers = whole.integers();
        if (part.program().integers().length == 0) {
            return Optional.empty();
        }
        double[] start = new double[whole.columns()];
        System.arraycopy(centre, 0, start, 0, lp.centre().length);
        BackendSolve backend = new BackendSolve(context, Workload.singleSolve(1, GAP));
        backend.suggest(part.project(start));
        return backend.solve(part.program(), nodeLimit, MipObserver.NONE)
                .point()
                .map(part::lift)
                .filter(point -> Arrays.stream(integers).anyMatch(j -> Math.abs(point[j] - centre[j]) > 0.5));
    }
}
