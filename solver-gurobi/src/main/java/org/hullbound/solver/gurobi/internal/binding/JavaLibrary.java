package org.hullbound.solver.gurobi.internal.binding;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import org.hullbound.solver.gurobi.internal.GurobiEnvironment;
import org.hullbound.solver.gurobi.internal.GurobiErrors;
import org.hullbound.solver.gurobi.internal.GurobiLibrary;

/** Starts Gurobi's environments. Made by reflection, in a class loader that sees Gurobi. */
public final class JavaLibrary implements GurobiLibrary {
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
    public GurobiEnvironment start() {
        try {
            return new JavaEnvironment();
        } catch (GRBException e) {
            throw GurobiErrors.atStart(e.getErrorCode(), e);
        }
    }
}
