package org.hullbound.bnb.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.encoder.Site;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.embedding.internal.analysis.Simplifier;

/** Simplifies each network for its box. */
record StableNeurons(Simplifier simplifier) implements PresolveStep {
    @Override
    public BuiltInTechnique technique() {
        return BuiltInTechnique.STABLE_NEURONS;
    }

    @Override
    public Problem apply(Problem problem, Meter.Part part) {
        List<Site> sites = new ArrayList<>();
        for (Site site : problem.sites()) {
            Site simple = simplifier.simplify(site, problem.program());
            part.achieved(site.predictor().size() - simple.predictor().size());
            sites.add(simple);
        }
        return new Problem(problem.program(), sites);
    }
}
