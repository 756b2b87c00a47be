package org.hullbound.runtime.internal.method;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.bnb.Bounds;
import org.hullbound.bnb.LpRanges;
import org.hullbound.bnb.Program;
import org.hullbound.bnb.Run;
import org.hullbound.embedding.EpigraphValidity;
import org.hullbound.embedding.Simplifier;

/** What is known before a method is chosen: a box that holds every solution, and what each network is on that box. */
public final class Survey {
    private final Model model;
    private final Program box;
    private final boolean infeasible;
    private final List<Site> sites;
    private final List<Optional<String>> whyInexact;

    private Survey(Run run, Program box, boolean infeasible) {
        this.model = run.model();
        this.box = box;
        this.infeasible = infeasible;
        this.sites = model.surrogates().stream()
                .map(surrogate -> {
                    run.checkLimits();
                    return infeasible ? Site.of(surrogate) : Simplifier.simplify(Site.of(surrogate), box);
                })
                .toList();
        EpigraphValidity validity = new EpigraphValidity(model, box);
        this.whyInexact = sites.stream().map(validity::whyInexact).toList();
    }

    public static Survey of(Run run, Catalog catalog) {
        Program program = Program.of(run.model());
        List<Site> sites = run.model().surrogates().stream().map(Site::of).toList();
        for (Site site : sites) {
            run.checkLimits();
            program.embed(catalog.embedding(site, List.of("intervals")));
        }
        boolean feasible = Bounds.propagate(program)
                && (unboundedInputs(program).length == 0 || boundByLps(run, catalog, program, sites));
        return new Survey(run, Program.of(run.model(), program), !feasible);
    }

    /** Rows that bound an input only together need an LP. An epigraph helps: {@code |x| = y <= 1} bounds x. */
    private static boolean boundByLps(Run run, Catalog catalog, Program program, List<Site> sites) {
        sites.stream()
                .map(site -> catalog.embedding(site, List.of("epigraph")))
                .filter(embedding -> embedding.whyRefused().isEmpty())
                .forEach(program::embed);
        try (LpRanges ranges = new LpRanges(run, program, 1)) {
            int[] unbounded = unboundedInputs(program);
            for (int before = Integer.MAX_VALUE; unbounded.length < before; unbounded = unboundedInputs(program)) {
                before = unbounded.length;
                Arrays.stream(unbounded).forEach(program::range);
                if (ranges.foundInfeasible() || !Bounds.propagate(program)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int[] unboundedInputs(Program program) {
        return program.sites().stream()
                .flatMapToInt(site -> Arrays.stream(site.inputs()))
                .filter(column -> !Double.isFinite(program.width(column)))
                .distinct()
                .toArray();
    }

    /** The surrogates, simplified for the box, in the model's order. */
    public List<Site> sites() {
        return sites;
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

    /** The sites along which a relaxation could run to infinity without the problem doing so. */
    List<Site> sitesWithFalseRays() {
        return hardSites().stream()
                .filter(site -> !isBounded(site.inputs()) || !isBounded(site.outputs()))
                .toList();
    }

    private boolean isBounded(int[] columns) {
        return Arrays.stream(columns).allMatch(column -> Double.isFinite(box.width(column)));
    }
}
