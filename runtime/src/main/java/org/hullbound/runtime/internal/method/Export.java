package org.hullbound.runtime.internal.method;

import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Tightening;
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
        return PlainModel.of(formulation.write(), run.model());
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
}
