package org.hullbound.bnb.internal.presolve;

import java.util.List;
import org.hullbound.api.model.Model;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.symmetry.Orbit;

/**
 * Orders the surrogates of each {@link Orbit}, which keeps one mirror image of every solution. The program then lifts
 * any solution to that image, so a debug solution is followed in whichever form it was given.
 */
record SymmetryBreaking(Model model) implements PresolveStep {
    @Override
    public BuiltInTechnique technique() {
        return BuiltInTechnique.SYMMETRY;
    }

    @Override
    public Problem apply(Problem problem, Meter.Part part) {
        List<Orbit> orbits = Orbit.in(model, problem.program());
        if (orbits.isEmpty()) {
            return problem;
        }
        LinearProgram ordered = problem.program().copy();
        for (Orbit orbit : orbits) {
            ordered.define(orbit::sort);
            orbit.rows().forEach(row -> ordered.addRow("symmetry", row));
            part.achieved(orbit.rows().size());
        }
        return problem.with(ordered);
    }
}
