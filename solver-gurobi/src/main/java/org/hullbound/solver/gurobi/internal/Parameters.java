package org.hullbound.solver.gurobi.internal;

import com.gurobi.gurobi.GRB;
import java.util.List;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.solve.Tolerances;

/**
 * The parameters on which our reading of an answer rests. A {@code gurobi.env} file in the working directory decides all
 * that a program does not set, so these are set even where we want Gurobi's default. The rest is the user's to tune.
 */
final class Parameters {
    /** Gurobi holds rows and integers absolutely. Its default for integers, 1e-5, is looser than our check of a point. */
    private static final double TIGHT = 0.1 * Tolerances.FEASIBILITY;

    private static final double DEFAULT_BARRIER_TOLERANCE = 1e-8;

    /** Each ends a solve early for a reason of its own, or hides points from it. */
    private static final List<String> OPEN_ABOVE = List.of("Cutoff", "BestBdStop", "IterationLimit", "WorkLimit");

    private Parameters() {}

    static void apply(Workload workload, GurobiModel model) {
        model.setInt("Threads", workload.threads());
        model.setDouble("MIPGap", workload.gap());
        // A little inside ours, so that round-off leaves the gap closed. The default, 1e-10, searches on for nothing.
        model.setDouble("MIPGapAbs", 0.999 * Tolerances.ABSOLUTE_GAP);
        model.setDouble("IntFeasTol", TIGHT);
        model.setDouble("FeasibilityTol", workload.repeated() ? TIGHT : Tolerances.FEASIBILITY);
        model.setDouble("OptimalityTol", workload.repeated() ? TIGHT : Tolerances.FEASIBILITY);
        model.setDouble("BarConvTol", DEFAULT_BARRIER_TOLERANCE);
        OPEN_ABOVE.forEach(name -> model.setDouble(name, GRB.INFINITY));
        model.setDouble("BestObjStop", -GRB.INFINITY);
        model.setInt("SolutionLimit", GRB.MAXINT);
        if (workload.repeated()) {
            model.setInt("Presolve", GRB.PRESOLVE_OFF);
            model.setInt("InfUnbdInfo", 1);
            model.setInt("LPWarmStart", 1);
        }
    }
}
