package org.hullbound.bnb.internal.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.plan.Planner;
import org.hullbound.bnb.internal.program.DebugSolution;
import org.hullbound.bnb.internal.program.EncodedProgram;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.propagation.Propagator;
import org.hullbound.embedding.internal.analysis.Pressures;
import org.hullbound.embedding.internal.analysis.Sides;
import org.hullbound.embedding.internal.analysis.Simplifier;

/** Derives a box for a model, by propagation and then by LPs, and tells what each surrogate is on it. No bound is assumed. */
public final class Surveyor {
    private final SolveContext context;
    private final Planner planner;
    private final Optional<Solution> debugSolution;
    private final Simplifier simplifier;

    public Surveyor(SolveContext context, Planner planner, Optional<Solution> debugSolution) {
        this.context = context;
        this.planner = planner;
        this.debugSolution = debugSolution;
        this.simplifier = new Simplifier(context::checkLimits);
    }

    /** Inputs that only rows bound cost LPs. Unless {@code allInputs}, those of an exact epigraph are left unbounded. */
    public Survey survey(Model model, boolean allInputs) {
        EncodedProgram program = new EncodedProgram(LinearProgram.of(model), debugSolution);
        List<Site> sites = simplifier.compile(model.surrogates());
        embed(program, sites, Coverage.GRAPH);
        boolean feasible = propagate(program);
        Survey survey = onBox(model, sites, program, feasible);
        List<Site> wanted = allInputs ? sites : survey.hardSites();
        if (!feasible || unboundedInputs(program, wanted).length == 0) {
            return survey;
        }
        // An epigraph helps to bound its own inputs: |x| = y <= 1 bounds x.
        embed(program, sites, Coverage.EASY_SIDE);
        return onBox(model, sites, program, boundByLps(program, wanted));
    }

    /**
     * Whether the objective improves for ever along a direction that any solution could follow: one that leaves the hard
     * surrogates where they are, and stays in the epigraphs of the others.
     */
    public boolean hasTrueRay(Survey survey) {
        List<Site> hard = survey.hardSites();
        EncodedProgram program = new EncodedProgram(survey.program(), Optional.empty());
        List<Site> easy =
                survey.sites().stream().filter(site -> !hard.contains(site)).toList();
        embed(program, easy, Coverage.EASY_SIDE);
        if (program.sites().size() < easy.size()
                || !hard.stream()
                        .allMatch(site -> survey.box().isBounded(site.inputs())
                                && survey.box().isBounded(site.outputs()))) {
            return false;
        }
        try (CheckedLp lp = new CheckedLp(context)) {
            lp.catchUpWith(program.linear());
            lp.minimize(program.linear().objectiveRow());
            return lp.solve() == LpOutcome.UNBOUNDED;
        }
    }

    private void embed(EncodedProgram program, List<Site> sites, Coverage coverage) {
        for (Site site : sites) {
            context.checkLimits();
            planner.offers(Purpose.BOUNDS, site, Sides.all(site), program.linear())
                    .covering(coverage)
                    .ifPresent(program::embed);
        }
    }

    private Survey onBox(Model model, List<Site> wholeSites, Box derived, boolean feasible) {
        LinearProgram box = LinearProgram.of(model);
        boolean narrows = context.isOn(BuiltInTechnique.BOUND_DERIVATION.id());
        for (int column = 0; column < box.columns(); column++) {
            // Switched off, it still supplies the bounds that the model lacks, since nothing could be solved without.
            box.fillBounds(column, derived);
            if (narrows) {
                box.restrict(column, derived.lower(column), derived.upper(column));
            }
        }
        List<Site> sites = feasible ? simplified(box, wholeSites) : wholeSites;
        Pressures pressures = new Pressures(model, box);
        return new Survey(
                model,
                box,
                !feasible,
                wholeSites,
                sites,
                sites.stream().map(pressures::on).toList());
    }

    /** With an unbounded input, only the simplified network may show the shape that lets it be solved at all. */
    private List<Site> simplified(LinearProgram box, List<Site> sites) {
        Problem problem =
                new Presolver(context, debugSolution).apply(new StableNeurons(simplifier), new Problem(box, sites));
        return problem.sites().stream()
                .map(site -> box.isBounded(site.inputs()) ? site : simplifier.simplify(site, box))
                .toList();
    }

    /** Narrows the program's bounds. Returns false where that shows it to be infeasible. */
    private boolean propagate(EncodedProgram encoded) {
        LinearProgram program = encoded.linear();
        Domain domain = new Domain(program, DebugSolution.in(program, debugSolution));
        Meter.Part part = context.meter().part(BuiltInTechnique.BOUND_DERIVATION);
        Propagator propagator = new Propagator(program, encoded.encodings(), domain, Meter.detached());
        if (domain.isEmpty() || !part.measure(propagator::propagateAll)) {
            return false;
        }
        for (int column : domain.changedColumns()) {
            program.restrict(column, domain.lower(column), domain.upper(column));
            part.achieved(1);
        }
        return true;
    }

    /** Goes round again while that helps, since bounding one surrogate's inputs bounds its outputs. */
    private boolean boundByLps(EncodedProgram program, List<Site> sites) {
        try (LpRanges ranges = new LpRanges(context, program.linear(), 1)) {
            int[] unbounded = unboundedInputs(program, sites);
            for (int before = Integer.MAX_VALUE;
                    unbounded.length < before;
                    unbounded = unboundedInputs(program, sites)) {
                before = unbounded.length;
                Arrays.stream(unbounded).forEach(ranges::tighten);
                if (ranges.foundInfeasible() || !propagate(program)) {
                    return false;
                }
            }
            // That is no fault of the model's, and must not be refused as one.
            Arrays.stream(unbounded).filter(ranges::failedOn).findFirst().ifPresent(column -> {
                context.warn("The backend failed on the LPs that were to bound the input '"
                        + program.linear().name(column) + "'. Bound it in the model.");
                context.stop(Status.NUMERICAL_TROUBLE);
            });
            context.checkLimits();
        }
        return true;
    }

    private static int[] unboundedInputs(Box box, List<Site> sites) {
        return sites.stream()
                .flatMapToInt(site -> Arrays.stream(site.inputs()))
                .filter(column -> !Double.isFinite(box.width(column)))
                .distinct()
                .toArray();
    }
}
