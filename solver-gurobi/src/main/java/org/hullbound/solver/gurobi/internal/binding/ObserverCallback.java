package org.hullbound.solver.gurobi.internal.binding;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBVar;
import org.hullbound.api.backend.MipObserver;
import org.jspecify.annotations.Nullable;

/** Tells an observer how one MIP solve goes. */
final class ObserverCallback extends GRBCallback {
    private final JavaEnvironment environment;
    private final MipObserver observer;
    private final GRBVar[] variables;
    private double best = POSITIVE_INFINITY;
    private @Nullable RuntimeException failure;

    ObserverCallback(JavaEnvironment environment, MipObserver observer, GRBVar[] variables) {
        this.environment = environment;
        this.observer = observer;
        this.variables = variables;
    }

    /** An exception cannot cross the native frames, so it waits for the solve to end. */
    void rethrowFailure() {
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    protected void callback() {
        try {
            if (failure == null) {
                report();
            }
        } catch (GRBException e) {
            failure = environment.failure(e);
            abort();
        } catch (RuntimeException e) {
            failure = e;
            abort();
        }
    }

    private void report() throws GRBException {
        if (where == GRB.Callback.MIP) {
            double bound = getDoubleInfo(GRB.Callback.MIP_OBJBND);
            long nodes = (long) getDoubleInfo(GRB.Callback.MIP_NODCNT);
            observer.onBound(nodes, Math.abs(bound) < GRB.INFINITY ? bound : NEGATIVE_INFINITY);
        } else if (where == GRB.Callback.MIPSOL && getDoubleInfo(GRB.Callback.MIPSOL_OBJ) < best) {
            // Gurobi also reports points that are no better than its best.
            best = getDoubleInfo(GRB.Callback.MIPSOL_OBJ);
            observer.onPoint(getSolution(variables));
        }
    }
}
