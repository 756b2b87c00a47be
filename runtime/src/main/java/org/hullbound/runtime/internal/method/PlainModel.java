package org.hullbound.runtime.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Turns a formulation into a model with no surrogates, which has its source's name and sense. */
final class PlainModel {
    private PlainModel() {}

    static Model of(LinearProgram program, Model source) {
        ModelBuilder model = Model.builder(source.name());
        List<Variable> variables = new ArrayList<>();
        LinearExpr.Builder objective = LinearExpr.builder().add(program.offset());
        for (int column = 0; column < program.columns(); column++) {
            String name = program.name(column);
            while (model.variable(name).isPresent()) {
                name += "_";
            }
            double lower = program.lower(column);
            double upper = program.upper(column);
            variables.add(
                    program.isInteger(column)
                            ? model.integer(name, lower, upper)
                            : model.continuous(name, lower, upper));
            objective.add(program.cost(column), variables.get(column));
        }
        for (Constraint constraint : program.constraints()) {
            Row row = constraint.row();
            LinearExpr.Builder terms = LinearExpr.builder();
            for (int k = 0; k < row.size(); k++) {
                terms.add(row.coefficient(k), variables.get(row.column(k)));
            }
            model.require(constraint.name(), terms.build().between(row.lower(), row.upper()));
        }
        if (program.hasOpenSides()) {
            model.warn("A MIP has no strict inequality, so a solver may put an input on a tree's threshold and count"
                    + " it as past it. Confirm its point with hullbound eval.");
        }
        return model.objective(
                        source.sense(), objective.build().times(source.sense().sign()))
                .build();
    }
}
