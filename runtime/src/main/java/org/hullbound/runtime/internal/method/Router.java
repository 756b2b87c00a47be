package org.hullbound.runtime.internal.method;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tightening;
import org.hullbound.bnb.internal.blocks.Decomposition;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.cutting.LpBounding;
import org.hullbound.bnb.internal.plan.Plan;
import org.hullbound.bnb.internal.plan.Planner;
import org.hullbound.bnb.internal.planes.PlaneBounding;
import org.hullbound.bnb.internal.presolve.Presolver;
import org.hullbound.bnb.internal.presolve.Problem;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.search.Bounding;
import org.hullbound.embedding.internal.analysis.Pressures;

/** Decides what runs: the method that the options name, or for {@code auto}, the fastest exact one. Nothing else does. */
final class Router {
    /** From this many integers, the backend's presolve and cuts can be worth more than a better view of the predictors. */
    private static final int MANY_INTEGERS = 100;

    /** With more integers, two LPs for each neuron take longer than the MIP solver's own root. */
    private static final int TOO_MANY_TO_TIGHTEN = 5_000;

    /** A MIP solver's bound cannot be checked, and its tolerances make it false where a big-M is large. */
    private static final double SAFE_M = 1e4;

    private final Setup setup;
    private final SolveOptions options;
    private final Survey survey;
    private final Formulations formulations;

    Router(Setup setup, Survey survey) {
        this.setup = setup;
        this.options = setup.options();
        this.survey = survey;
        this.formulations = new Formulations(setup, survey);
    }

    /** Only the search and the epigraph can do without bounds on the inputs of an exact epigraph. */
    static boolean needsAllInputsBounded(SolveOptions options) {
        return !options.encoders().isEmpty()
                || !Set.of(Method.AUTO, Method.BRANCH_AND_CUT, Method.EPIGRAPH).contains(options.method());
    }

    Approach first() {
        Method method = options.method();
        return switch (method) {
            case AUTO, BRANCH_AND_CUT ->
                survey.infeasible()
                        ? new Refutation(Method.BRANCH_AND_CUT)
                        : forBackend().or(this::inBlocks).orElseGet(this::oneTree);
            case ICNN_BB -> unlessRefuted(new PaperSearch(setup, survey, formulations));
            case ICNN_MIP, FNN_MIP, EPIGRAPH -> unlessRefuted(formulations.published(method));
        };
    }

    /** What takes over where an approach ends with neither a proof nor a limit. */
    Optional<Approach> after(Approach failed) {
        if (failed instanceof BranchAndPrice) {
            return Optional.of(search("Decomposition left a gap, so one tree took over. "));
        }
        if (failed instanceof BranchAndCut search && search.bounding() instanceof PlaneBounding) {
            return Optional.of(search("Planes left a gap open, so LPs took over. "));
        }
        return options.method() == Method.AUTO && failed.method() != Method.BRANCH_AND_CUT
                ? Optional.of(search("Method " + failed.method().id() + " proved no answer, so the search took over. "))
                : Optional.empty();
    }

    /** How the search bounds its nodes, where it takes the model whole, and what takes over from that. */
    List<Supplier<Bounding>> waysToBound() {
        // The caller searches parts of the space, in which a solution's mirror image need not lie.
        Supplier<Bounding> byLps =
                () -> search("", presolver().presolve(survey)).bounding();
        return withoutLps()
                .map(planes -> List.<Supplier<Bounding>>of(planes::bounding, byLps))
                .orElse(List.of(byLps));
    }

    private Optional<Approach> inBlocks() {
        return options.method() == Method.AUTO
                        && options.branching().isEmpty()
                        && options.encoders().isEmpty()
                ? Decomposition.find(survey, setup.context()).map(blocks -> new BranchAndPrice(setup, blocks))
                : Optional.empty();
    }

    private Approach unlessRefuted(Approach approach) {
        return survey.infeasible() ? new Refutation(approach.method()) : approach;
    }

    /** One LP or MIP for the backend, where that beats the search and is safe. */
    private Optional<Approach> forBackend() {
        Model model = setup.model();
        long integers = model.variables().stream().filter(model::isInteger).count();
        if (options.method() != Method.AUTO
                || options.branching().isPresent()
                || !options.encoders().isEmpty()
                || (integers > 0 && !setup.context().backend().abilities().contains(Ability.MIP))) {
            return Optional.empty();
        }
        List<Site> hard = survey.hardSites();
        // Rows that give the hull of a graph leave the MIP nothing to decide about it.
        long size = withOffers(Purpose.MIP, merit -> merit < Offer.HULL).stream()
                .mapToLong(site -> site.predictor().size())
                .sum();
        if (hard.isEmpty()) {
            String why = survey.sites().isEmpty()
                    ? "There are no surrogates"
                    : "Nothing gains from an output leaving its network, so the epigraph is exact";
            return formulations
                    .smallest(
                            why + ", and the backend solves one " + (integers == 0 ? "LP." : "MIP."),
                            Tightening.INTERVAL)
                    .filter(Router::isSafe)
                    .map(Approach.class::cast);
        }
        if (integers < MANY_INTEGERS || 2 * size > integers) {
            return Optional.empty();
        }
        // With no neurons to decide, the MIP solver's own heuristics see all that ours do.
        return outerMip(integers, size).map(mip -> size == 0 ? mip : new ScoutedMip(setup, survey.box(), mip));
    }

    /** LPs only shrink a big-M. Where intervals give a safe one, they can wait until the heuristics have had a go. */
    private Optional<WholeFormulation> outerMip(long integers, long neurons) {
        String why = "The model's " + integers + " integers outweigh its " + neurons
                + " unstable neurons, so the backend's MIP solver gets big-M with bounds from ";
        Optional<WholeFormulation> plain =
                formulations.smallest(why + "intervals.", Tightening.INTERVAL).filter(Router::isSafe);
        return plain.isPresent() && integers > TOO_MANY_TO_TIGHTEN
                ? plain
                : formulations
                        .smallest(why + "LPs.", Tightening.LP)
                        .filter(tight -> plain.isPresent() || isSafe(tight));
    }

    private static boolean isSafe(WholeFormulation formulation) {
        return formulation.largestM() <= SAFE_M;
    }

    private BranchAndCut oneTree() {
        return withoutLps().orElseGet(() -> search(""));
    }

    /** The search on planes, where the whole model is one small network. A rule or an encoder that is named asks for LPs. */
    private Optional<BranchAndCut> withoutLps() {
        if (options.branching().isPresent() || !options.encoders().isEmpty()) {
            return Optional.empty();
        }
        return PlaneBounding.of(survey, setup.catalog().heuristics(), setup.context())
                .filter(planes -> withOffers(Purpose.SEARCH, merit -> merit > PlaneBounding.MERIT)
                        .isEmpty())
                .map(planes -> new BranchAndCut(planes, true, aboutTheEpigraph() + " " + planes.describe()));
    }

    /** The hard sites whose best offer has such a merit. */
    private List<Site> withOffers(Purpose purpose, IntPredicate merit) {
        Planner planner = setup.planner();
        return IntStream.range(0, survey.sites().size())
                .filter(s -> !survey.sides().get(s).isEpigraphExact())
                .filter(s -> merit.test(planner.offers(
                                purpose, survey.sites().get(s), survey.sides().get(s), survey.box())
                        .highestMerit()))
                .mapToObj(survey.sites()::get)
                .toList();
    }

    private BranchAndCut search(String preamble) {
        return search(preamble, presolver().presolveWithoutMirrorImages(survey));
    }

    private Presolver presolver() {
        return new Presolver(setup.context(), setup.debugSolution());
    }

    private BranchAndCut search(String preamble, Problem problem) {
        SolveContext context = setup.context();
        Plan plan = setup.planner()
                .forSearch(problem.program(), problem.sites(), new Pressures(setup.model(), problem.program()));
        BranchingRule rule = setup.catalog().rule(options.branching().orElse("reliability"));
        return new BranchAndCut(
                new LpBounding(plan, rule, setup.catalog().heuristics()),
                context.verifiesLps(),
                (preamble + aboutTheEpigraph() + " " + plan.describe()).strip());
    }

    private String aboutTheEpigraph() {
        return survey.sides().stream()
                .flatMap(sides -> sides.whyEpigraphInexact().stream())
                .findFirst()
                .map(reason -> "The epigraph alone may not be exact: " + reason + ".")
                .orElse(survey.sites().isEmpty() ? "There are no surrogates." : "The epigraph alone is exact.");
    }

    /** For a model that the survey has already shown to be infeasible. */
    private record Refutation(Method method) implements Approach {
        @Override
        public String explanation() {
            return "The bounds that the rows and predictors imply leave no point.";
        }

        @Override
        public Outcome solve(Scoreboard board) {
            board.report(1, 0, POSITIVE_INFINITY, true);
            return board.outcome(Status.INFEASIBLE);
        }
    }
}
