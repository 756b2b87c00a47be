package org.hullbound.bnb.internal.presolve;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.program.DebugSolution;

/** Runs the presolve steps that are on, counts them, and holds each against the debug solution. */
public final class Presolver {
    private final SolveContext context;
    private final Optional<Solution> debugSolution;

    public Presolver(SolveContext context, Optional<Solution> debugSolution) {
        this.context = context;
        this.debugSolution = debugSolution;
    }

    /** Keeps every solution, so any part of the space may be searched alone. */
    public Problem presolve(Survey survey) {
        return presolve(survey, new Problem(survey.program(), survey.sites()));
    }

    /** Of solutions that mirror each other it may keep only one, which is enough where the whole space is searched. */
    public Problem presolveWithoutMirrorImages(Survey survey) {
        Problem problem = new Problem(survey.program(), survey.sites());
        return presolve(
                survey, survey.hardSites().size() < 2 ? problem : apply(new SymmetryBreaking(survey.model()), problem));
    }

    private Problem presolve(Survey survey, Problem start) {
        List<PresolveStep> steps = List.of(
                new ImpliedEquations(),
                new Substitution(),
                new RedundantRows(),
                new Shearing(context, survey.hardSites()),
                new MergedCopies(context::checkLimits));
        Problem problem = start;
        for (PresolveStep step : steps) {
            problem = apply(step, problem);
        }
        return problem;
    }

    Problem apply(PresolveStep step, Problem problem) {
        Meter.Part part = context.meter().part(step.technique());
        if (!part.isOn()) {
            return problem;
        }
        context.checkLimits();
        Problem next = part.measure(() -> step.apply(problem, part));
        DebugSolution known = DebugSolution.in(next.program(), debugSolution);
        known.checkProgram(next.program(), part.name());
        next.sites().forEach(site -> known.checkSite(site, part.name()));
        return next;
    }
}
