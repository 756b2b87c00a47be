package org.hullbound.runtime.internal.method;

import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Tightening;
import org.hullbound.bnb.internal.presolve.Survey;

/** Writes a problem as a plain model, with its surrogates encoded. */
public final class Export {
    private Export() {}

    public static Model of(Setup setup) {
        Survey survey = setup.survey(true);
        Formulations formulations = new Formulations(setup, survey);
        Method method = setup.options().method();
        WholeFormulation formulation = switch (method) {
            case AUTO ->
                survey.infeasible()
                        ? formulations.published(Method.FNN_MIP)
                        : formulations
                                .smallest("", setup.options().tightening())
                                .orElseThrow(formulations::whyNoSmallest);
            case ICNN_MIP, FNN_MIP -> formulations.published(method);
            case EPIGRAPH -> {
                requireExactEpigraphs(survey);
                yield formulations.smallest("", Tightening.INTERVAL).orElseThrow(formulations::whyNoSmallest);
            }
            case BRANCH_AND_CUT, ICNN_BB ->
                throw new InvalidInputException(
                        "Method " + method.id() + " is a search, and has no single model to write.",
                        "Use method auto, fnn-mip, icnn-mip or epigraph.");
        };
        ModelBuilder plain = PlainModel.of(formulation.program(), setup.model()).toBuilder();
        InputLimits.warning(setup.model(), survey.box()).ifPresent(plain::warn);
        return plain.build();
    }

    private static void requireExactEpigraphs(Survey survey) {
        for (int s = 0; s < survey.sites().size(); s++) {
            Optional<String> reason = survey.sides().get(s).whyEpigraphInexact();
            if (reason.isPresent()) {
                throw new InvalidInputException(
                        "The epigraph of surrogate '" + survey.sites().get(s).name() + "' may not be exact: "
                                + reason.get() + ".",
                        "Use method auto, which takes the epigraph only where it is exact, or icnn-mip.");
            }
        }
    }
}
