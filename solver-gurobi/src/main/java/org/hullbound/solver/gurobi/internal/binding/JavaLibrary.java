package org.hullbound.solver.gurobi.internal.binding;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.util.stream.Collectors;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.Workload;
import org.hullbound.solver.gurobi.internal.GurobiLibrary;
import org.hullbound.solver.gurobi.internal.GurobiModel;

/** Starts Gurobi's environments. Made by reflection, in a class loader that sees Gurobi. */
public final class JavaLibrary implements GurobiLibrary {
    private static final double ROW_TOLERANCE = 1e-7;

    public JavaLibrary() {}

    /** By reflection, because the compiler would copy in the constants of the version that we build against. */
    @Override
    public String version() {
        try {
            return GRB.class.getField("VERSION_MAJOR").get(null) + "."
                    + GRB.class.getField("VERSION_MINOR").get(null) + "."
                    + GRB.class.getField("VERSION_TECHNICAL").get(null);
        } catch (ReflectiveOperationException e) {
            return "unknown";
        }
    }

    @Override
    public GurobiModel open(Workload workload) {
        try {
            // An empty environment can be silenced before it prints its licence banner.
            GRBEnv environment = new GRBEnv(true);
            try {
                configure(environment, workload);
                environment.start();
                return new JavaModel(environment, new GRBModel(environment));
            } catch (GRBException e) {
                environment.dispose();
                throw e;
            }
        } catch (GRBException e) {
            String cause = String.valueOf(e.getMessage()).strip().lines().collect(Collectors.joining(" "));
            throw new BackendUnavailableException("Gurobi did not start (error " + e.getErrorCode() + "): " + cause
                    + "\nInstall a Gurobi licence and name its file in GRB_LICENSE_FILE, or use another backend.");
        }
    }

    private static void configure(GRBEnv environment, Workload workload) throws GRBException {
        environment.set(GRB.IntParam.OutputFlag, 0);
        environment.set(GRB.IntParam.Threads, workload.repeated() ? 1 : workload.threads());
        environment.set(GRB.DoubleParam.MIPGap, workload.gap());
        if (workload.repeated()) {
            environment.set(GRB.IntParam.Presolve, GRB.PRESOLVE_OFF);
            environment.set(GRB.IntParam.InfUnbdInfo, 1);
            environment.set(GRB.DoubleParam.FeasibilityTol, ROW_TOLERANCE);
            environment.set(GRB.DoubleParam.OptimalityTol, ROW_TOLERANCE);
        }
    }
}
