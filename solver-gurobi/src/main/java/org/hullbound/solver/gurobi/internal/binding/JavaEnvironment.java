package org.hullbound.solver.gurobi.internal.binding;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import org.hullbound.solver.gurobi.internal.GurobiEnvironment;
import org.hullbound.solver.gurobi.internal.GurobiErrors;
import org.hullbound.solver.gurobi.internal.GurobiModel;

/** A real {@code GRBEnv}. */
final class JavaEnvironment implements GurobiEnvironment {
    private final GRBEnv environment;
    private volatile boolean failed;

    /** What is set before the start wins over {@code gurobi.env}. */
    JavaEnvironment() throws GRBException {
        environment = new GRBEnv(true);
        try {
            // Only now can the licence banner be silenced.
            environment.set(GRB.IntParam.OutputFlag, 0);
            // Lets a constraint name a variable that was only just added.
            environment.set(GRB.IntParam.UpdateMode, 1);
            environment.start();
        } catch (GRBException e) {
            environment.dispose();
            throw e;
        }
    }

    @Override
    public GurobiModel newModel() {
        try {
            return new JavaModel(this, new GRBModel(environment));
        } catch (GRBException e) {
            throw failure(e);
        }
    }

    @Override
    public boolean hasFailed() {
        return failed;
    }

    @Override
    public void dispose() {
        try {
            environment.dispose();
        } catch (GRBException e) {
            failed = true;
        }
    }

    RuntimeException failure(GRBException error) {
        failed = true;
        return GurobiErrors.inCall(error.getErrorCode(), error);
    }
}
