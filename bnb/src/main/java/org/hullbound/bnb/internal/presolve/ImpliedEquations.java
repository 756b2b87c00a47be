package org.hullbound.bnb.internal.presolve;

import java.util.List;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Adds what the {@link EquationProber} finds, in front of the other rows, so that substitution starts with them. */
final class ImpliedEquations implements PresolveStep {
    @Override
    public BuiltInTechnique technique() {
        return BuiltInTechnique.IMPLIED_EQUATIONS;
    }

    @Override
    public Problem apply(Problem problem, Meter.Part part) {
        List<Row> found = EquationProber.of(problem.program());
        if (found.isEmpty()) {
            return problem;
        }
        part.achieved(found.size());
        LinearProgram stronger = problem.program().withoutRows(List.of());
        found.forEach(row -> stronger.addRow("implied", row));
        problem.program().constraints().forEach(each -> stronger.addRow(each.name(), each.row()));
        return problem.with(stronger);
    }
}
