package org.hullbound.solver.highs.internal;

import java.util.function.BooleanSupplier;
import org.hullbound.api.backend.LinearStatus;

/**
 * Solves one of many LPs on the caller's thread. A long solve runs in slices, between which it can be interrupted. They
 * are counted in iterations, because slices of time would make the pivots depend on the machine's load.
 */
final class WarmSimplex {
    private static final int DUAL = 1;
    private static final int PRIMAL = 4;
    private static final int DEVEX = 1;

    /** Iterations times matrix entries in a slice: a few tenths of a second. */
    private static final long SLICE_WORK = 1L << 27;

    private final Instance highs;
    private final NativeModel model;
    private final BooleanSupplier interrupted;
    private long earlierIterations;

    WarmSimplex(Instance highs, NativeModel model, BooleanSupplier interrupted) {
        this.highs = highs;
        this.model = model;
        this.interrupted = interrupted;
    }

    /** Scaling stays at its default. The faster choices call some badly scaled LPs infeasible that are not. */
    void configure() {
        highs.setChoice(Key.PRESOLVE, Key.OFF);
        highs.setChoice(Key.SOLVER, Key.SIMPLEX);
        // Exact steepest-edge weights are computed anew after each change of rows or basis.
        highs.setInt(Key.SIMPLEX_DUAL_EDGE_WEIGHT_STRATEGY, DEVEX);
        // Undoing a perturbation adds many pivots to a short solve.
        highs.setDouble(Key.PRIMAL_SIMPLEX_BOUND_PERTURBATION_MULTIPLIER, 0);
        model.keepSmallCoefficients();
    }

    /** After a change of costs the basis is still feasible, which suits the primal simplex method. */
    LinearStatus solve(double seconds, boolean costsChanged) {
        long start = System.nanoTime();
        earlierIterations = 0;
        LinearStatus status = runInSlices(costsChanged ? PRIMAL : DUAL, start, seconds);
        if (isDoubtful(status)) {
            status = runCold(DUAL, start, seconds);
        }
        if (isDoubtful(status) && status != LinearStatus.UNBOUNDED) {
            status = runCold(PRIMAL, start, seconds);
        }
        return status;
    }

    long iterations() {
        return earlierIterations + highs.intResult(Key.SIMPLEX_ITERATION_COUNT);
    }

    private LinearStatus runCold(int strategy, long start, double seconds) {
        earlierIterations = iterations();
        highs.forgetSolves();
        return runInSlices(strategy, start, seconds);
    }

    private LinearStatus runInSlices(int strategy, long start, double seconds) {
        long size = (long) model.rows() + model.columns();
        long work = Long.highestOneBit(CApi.Highs_getNumNz(highs.handle()) + 16 * size);
        int slice = (int) Math.max(128, Math.min(8192, SLICE_WORK / work));
        highs.setInt(Key.SIMPLEX_STRATEGY, strategy);
        highs.setInt(Key.SIMPLEX_ITERATION_LIMIT, slice);
        // Far more iterations than this mean that the method is cycling.
        for (long budget = 20_000 + 200 * size; budget > 0; budget -= slice) {
            double left = seconds - 1e-9 * (double) (System.nanoTime() - start);
            if (interrupted.getAsBoolean()) {
                return LinearStatus.INTERRUPTED;
            }
            if (left <= 0) {
                return LinearStatus.TIME_LIMIT;
            }
            int modelStatus = highs.run(left);
            if (modelStatus != Instance.ITERATION_LIMIT) {
                return Instance.status(modelStatus);
            }
            earlierIterations += slice;
        }
        return LinearStatus.UNKNOWN;
    }

    private static boolean isDoubtful(LinearStatus status) {
        return status == LinearStatus.UNKNOWN
                || status == LinearStatus.UNBOUNDED
                || status == LinearStatus.INFEASIBLE_OR_UNBOUNDED;
    }
}
