package org.hullbound.bnb.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.encoder.Site;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.embedding.internal.analysis.Simplifier;
import org.hullbound.embedding.internal.analysis.TiedInputs;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * Gives each network a {@link Shear} where that pays.
 *
 * @param context where the LPs are solved
 * @param hardSites the sites whose box matters, since the epigraph is not enough for them
 */
record Shearing(SolveContext context, List<Site> hardSites) implements PresolveStep {
    /** Shearing costs six LPs for each input, on an LP that itself grows with their number. */
    private static final int MAX_INPUTS = 200;

    @Override
    public BuiltInTechnique technique() {
        return BuiltInTechnique.SHEARING;
    }

    @Override
    public Problem apply(Problem problem, Meter.Part part) {
        List<Site> wanted = hardSites.stream()
                .filter(site -> site.inputCount() > 1 && ReluNet.takes(site.predictor()))
                .toList();
        if (wanted.isEmpty() || wanted.stream().mapToInt(Site::inputCount).sum() > MAX_INPUTS) {
            return problem;
        }
        LinearProgram program = problem.program().copy();
        Simplifier simplifier = new Simplifier(context::checkLimits);
        List<Site> sites = new ArrayList<>(problem.sites());
        try (CheckedLp lp = new CheckedLp(context)) {
            lp.catchUpWith(program);
            for (int s = 0; s < sites.size(); s++) {
                Site site = sites.get(s);
                if (wanted.contains(site) && TiedInputs.in(site, program, program::isInteger, program::rowsOf)) {
                    Shear shear = new Shear(program, lp, site);
                    if (shear.fit(TiedInputs.FEW)) {
                        sites.set(s, simplifier.simplify(shear.newSite(), program));
                        part.achieved(1);
                    }
                }
            }
        }
        return new Problem(program, sites);
    }
}
