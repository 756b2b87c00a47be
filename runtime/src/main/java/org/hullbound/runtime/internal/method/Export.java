package org.hullbound.runtime.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Tightening;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Run;

/** Writes a problem as a plain model, with its surrogates encoded. */
public final class Export {
    private Export() {}

    public static Model of(Run run, Catalog catalog) {
        Survey survey = Survey.of(run, catalog, true);
        Approaches approaches = new Approaches(run, catalog, survey);
        Method method = run.options().method();
        WholeFormulation formulation = switch (method) {
            case AUTO ->
                survey.isInfeasible()
                        ? approaches.published(Method.FNN_MIP)
                        : approaches.smallest("", run.options().tightening());
            case ICNN_MIP, FNN_MIP -> approaches.published(method);
            case EPIGRAPH -> {
                requireExactEpigraphs(survey);
                yield approaches.smallest("", Tightening.INTERVAL);
            }
            case BRANCH_AND_CUT, ICNN_BB ->
                throw new InvalidInputException(
                        "Method " + method.id() + " is a search, and has no single model to write.",
                        "Use method auto, fnn-mip, icnn-mip or epigraph.");
        };
        return toModel(formulation.write(), run.model());
    }

    private static void requireExactEpigraphs(Survey survey) {
        for (int s = 0; s < survey.sites().size(); s++) {
            Optional<String> reason = survey.whyEpigraphInexact(s);
            if (reason.isPresent()) {
                throw new InvalidInputException(
                        "The epigraph of surrogate '" + survey.sites().get(s).name() + "' may not be exact: "
                                + reason.get() + ".",
                        "Use method auto, which takes the epigraph only where it is exact, or icnn-mip.");
            }
        }
    }

    private static Model toModel(Program program, Model source) {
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
        return model.objective(
                        source.sense(), objective.build().times(source.sense().sign()))
                .build();
    }
}
