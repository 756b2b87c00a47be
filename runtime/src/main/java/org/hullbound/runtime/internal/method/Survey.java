package org.hullbound.runtime.internal.method;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.presolve.Bounds;
import org.hullbound.bnb.internal.presolve.LpRanges;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.embedding.internal.analysis.EpigraphValidity;
import org.hullbound.embedding.internal.analysis.Simplifier;

/** What is known before a method is chosen: a box that holds every solution, and what each network is on that box. */
public final class Survey {
    private final Model model;
    private final Program box;
    private final boolean infeasible;
    private final List<Site> wholeSites;
    private final List<Site> sites;
    private final List<Optional<String>> whyInexact;

    private Survey(Run run, List<Site> wholeSites, Program box, boolean infeasible) {
        Simplifier simplifier = new Simplifier(run::checkLimits);
        this.wholeSites = wholeSites;
        this.model = run.model();
        this.box = box;
        this.infeasible = infeasible;
        this.sites = infeasible
                ? wholeSites
                : wholeSites.stream()
                        .map(site -> simplifier.simplify(site, box))
                        .toList();
        EpigraphValidity validity = new EpigraphValidity(model, box);
        this.whyInexact = sites.stream().map(validity::whyInexact).toList();
    }

    /** Inputs that only rows bound cost LPs. Unless {@code allInputs}, those of an exact epigraph are left unbounded. */
    public static Survey of(Run run, Catalog catalog, boolean allInputs) {
        Program program = Program.of(run.model());
        List<Site> sites = new Simplifier(run::checkLimits).lower(run.model().surrogates());
        for (Site site : sites) {
            run.checkLimits();
            program.embed(catalog.embedding(site, List.of("intervals")));
        }
        boolean feasible = Bounds.propagate(program);
        Survey survey = new Survey(run, sites, Program.of(run.model(), program), !feasible);
        List<Site> wanted = allInputs ? sites : survey.hardSites();
        if (!feasible || unboundedInputs(program, wanted).length == 0) {
            return survey;
        }
        // An epigraph helps to bound its own inputs: |x| = y <= 1 bounds x.
        sites.stream()
                .map(site -> catalog.embedding(site, List.of("epigraph")))
                .filter(embedding -> embedding.whyRefused().isEmpty())
                .forEach(program::embed);
        feasible = boundByLps(run, program, wanted);
        return new Survey(run, sites, Program.of(run.model(), program), !feasible);
    }

    /** Goes round again while that helps, since bounding one surrogate's inputs bounds its outputs. */
    private static boolean boundByLps(Run run, Program program, List<Site> sites) {
        try (LpRanges ranges = new LpRanges(run, program, 1)) {
            int[] unbounded = unboundedInputs(program, sites);
            for (int before = Integer.MAX_VALUE;
                    unbounded.length < before;
                    unbounded = unboundedInputs(program, sites)) {
                before = unbounded.length;
                Arrays.stream(unbounded).forEach(program::range);
                if (ranges.foundInfeasible() || !Bounds.propagate(program)) {
                    return false;
                }
            }
            // That is no fault of the model's, and must not be refused as one.
            Arrays.stream(unbounded).filter(ranges::failedOn).findFirst().ifPresent(column -> {
                run.warn("The backend failed on the LPs that were to bound the input '" + program.name(column)
                        + "'. Bound it in the model.");
                run.stop(Status.NUMERICAL_TROUBLE);
            });
            run.checkLimits();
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

    /** The surrogates, simplified for the box, in the model's order. */
    public List<Site> sites() {
        return sites;
    }

    /** The surrogates with all their neurons and inputs, as the paper's methods take them. */
    List<Site> wholeSites() {
        return wholeSites;
    }

    public Interval range(int column) {
        return new Interval(box.lower(column), box.upper(column));
    }

    public Optional<String> whyEpigraphInexact(int site) {
        return whyInexact.get(site);
    }

    boolean isEpigraphExact(int site) {
        return whyInexact.get(site).isEmpty();
    }

    /** The sites whose epigraph may not be exact. */
    List<Site> hardSites() {
        return IntStream.range(0, sites.size())
                .filter(s -> !isEpigraphExact(s))
                .mapToObj(sites::get)
                .toList();
    }

    /** Whether bounds alone show that there is no solution. */
    boolean isInfeasible() {
        return infeasible;
    }

    /** The model inside the derived box. */
    Program program() {
        return Program.of(model, box);
    }

    /** The model with its own bounds, as the paper's methods take it. Only inputs that have none get derived ones. */
    Program declaredProgram() {
        Program program = Program.of(model);
        model.surrogates().stream()
                .flatMap(surrogate -> surrogate.inputs().stream())
                .mapToInt(Variable::index)
                .forEach(column -> program.restrict(
                        column,
                        Double.isFinite(program.lower(column)) ? NEGATIVE_INFINITY : box.lower(column),
                        Double.isFinite(program.upper(column)) ? POSITIVE_INFINITY : box.upper(column)));
        return program;
    }

    boolean hasBoundedInputs(Site site) {
        return isBounded(site.inputs());
    }

    void requireBoundedInputs(Site site) {
        Bounds.require(box, site);
    }

    /**
     * Whether the objective improves for ever along a direction that any solution could follow: one that leaves the hard
     * surrogates where they are, and stays in the epigraphs of the others.
     */
    boolean hasTrueRay(Run run, Catalog catalog) {
        Program program = program();
        for (int s = 0; s < sites.size(); s++) {
            Site site = sites.get(s);
            if (isEpigraphExact(s)) {
                program.embed(catalog.embedding(site, List.of("epigraph")));
            } else if (!isBounded(site.inputs()) || !isBounded(site.outputs())) {
                return false;
            }
        }
        return Bounds.isUnbounded(run, program);
    }

    private boolean isBounded(int[] columns) {
        return Arrays.stream(columns).allMatch(column -> Double.isFinite(box.width(column)));
    }
}
