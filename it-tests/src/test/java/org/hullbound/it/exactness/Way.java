package org.hullbound.it.exactness;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.Plugin;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Technique;
import org.hullbound.api.solve.Tightening;
import org.hullbound.runtime.Plugins;

/**
 * A way to solve a random problem.
 *
 * @param name for messages
 * @param options what it is solved with
 * @param disguise what is done to it first, which leaves its answer as it is
 * @param mayGiveUp the share of the cases that it accepts in which it may end without the full answer
 */
record Way(String name, SolveOptions options, UnaryOperator<Problem> disguise, double mayGiveUp) {
    static final SolveOptions BASE = SolveOptions.defaults().withThreads(1).withNodeLimit(2_000);
    private static final SolveOptions SEARCH = BASE.withMethod(Method.BRANCH_AND_CUT);
    private static final SolveOptions BIG_M = BASE.withMethod(Method.FNN_MIP);

    /** A node can be a MIP over 2^16 corners, which takes minutes, so a node limit is not enough. */
    private static final SolveOptions PAPER =
            BASE.withMethod(Method.ICNN_BB).withNodeLimit(10).withTimeLimit(Duration.ofSeconds(5));

    private static final double HARDLY_EVER = 1e-3;
    private static final double SELDOM = 0.05;

    /** For the methods that are not exact. What they do claim must still be true. */
    private static final double AT_WILL = 1;

    /** Splitting inputs can take thousands of nodes along a ridge, and the later ones test nothing new. */
    private static final long RUGGED_NODES = 200;

    static final String AUTO = "auto";
    private static final String ONE_PART_OFF = "one part off";
    private static final String WILD_BIG_M = "big-M in wild units";

    static final List<Way> ALL = List.of(
            new Way(AUTO, BASE, Way::asItIs, HARDLY_EVER),
            new Way(ONE_PART_OFF, BASE, Way::asItIs, HARDLY_EVER),
            new Way("without planes", BASE.without("planes"), Way::asItIs, HARDLY_EVER),
            new Way("two threads", SEARCH.withThreads(2), Way::asItIs, HARDLY_EVER),
            new Way("neurons", SEARCH.withEncoders(List.of("neurons")), Way::asItIs, HARDLY_EVER),
            new Way("hull", SEARCH.withEncoders(List.of("tangents", "facets", "blend")), Way::asItIs, SELDOM),
            new Way("linear bounds", SEARCH.withEncoders(List.of("linear-bounds")), Way::asItIs, SELDOM),
            new Way("most violated", SEARCH.withBranching("most-violated"), Way::asItIs, SELDOM),
            new Way("widest", SEARCH.withBranching("widest").withThreads(3), Way::asItIs, SELDOM),
            new Way("big-M", BIG_M, Way::asItIs, SELDOM),
            new Way("tightened big-M", BIG_M.withTightening(Tightening.LP).withThreads(2), Way::asItIs, SELDOM),
            new Way("icnn-mip", BASE.withMethod(Method.ICNN_MIP), Way::asItIs, SELDOM),
            new Way("epigraph", BASE.withMethod(Method.EPIGRAPH), Way::asItIs, AT_WILL),
            new Way("icnn-bb", PAPER, Way::asItIs, AT_WILL),
            new Way("ojAlgo", BASE.withBackend("ojalgo").withThreads(2), Way::asItIs, SELDOM),
            new Way("big-M on ojAlgo", BIG_M.withBackend("ojalgo"), Way::asItIs, SELDOM),
            new Way("other units", BASE, units(2), HARDLY_EVER),
            new Way("wild units", BASE, units(6), SELDOM),
            new Way("far from the origin", BASE, problem -> Shift.of(problem, problem.random(), 10_000), SELDOM),
            new Way("scaled neurons", BASE, problem -> Disguise.ofNeurons(problem, problem.random(), 6), HARDLY_EVER),
            // It gives up wherever M is above 1e6.
            new Way(WILD_BIG_M, BIG_M, units(6), 0.25));

    static Way named(String name) {
        return ALL.stream().filter(way -> way.name.equals(name)).findFirst().orElseThrow();
    }

    /** A rugged problem costs several assorted ones, and most of all as a MIP, so only auto takes them all. */
    boolean takes(Problem problem) {
        int oneIn = switch (name) {
            case AUTO -> 1;
            case ONE_PART_OFF -> 3;
            // It often gives up, and a small sample would blur how often.
            case WILD_BIG_M -> 8;
            default -> options.method() == Method.FNN_MIP ? 30 : 10;
        };
        return !problem.isRugged() || dice(problem).split().nextInt(oneIn) == 0;
    }

    /**
     * The options for a problem in its disguise. Three in four solves get the optimum as their debug solution. The others
     * do not, since holding on to that point loosens cut-offs.
     */
    SolveOptions optionsFor(Problem problem, Plugins plugins) {
        SplittableRandom random = dice(problem);
        SolveOptions limited =
                problem.isRugged() ? options.withNodeLimit(Math.min(options.nodeLimit(), RUGGED_NODES)) : options;
        SolveOptions chosen = random.nextInt(4) > 0
                ? limited.withDebugSolution(problem.truth().point())
                : limited;
        if (!name.equals(ONE_PART_OFF)) {
            return chosen;
        }
        List<String> parts = Stream.concat(
                        techniquesAndHeuristics(plugins),
                        plugins.encoders().stream().map(Plugin::name))
                .toList();
        return chosen.without(parts.get(random.nextInt(parts.size())));
    }

    static Stream<String> techniquesAndHeuristics(Plugins plugins) {
        return Stream.concat(
                plugins.techniques().stream().map(Technique::name),
                plugins.heuristics().stream().map(Plugin::name));
    }

    /** Whether the model is one that this way may refuse: for a network's shape, or for an input with no bound. */
    boolean mayRefuse(Model model) {
        boolean needsConvexity =
                Set.of(Method.ICNN_MIP, Method.ICNN_BB, Method.EPIGRAPH).contains(options.method());
        if (needsConvexity && model.surrogates().stream().anyMatch(Way::hasGeneralOutput)) {
            return true;
        }
        boolean mayUseEpigraph = options.method() == Method.AUTO && !name.equals(ONE_PART_OFF);
        return OpenInputs.in(model).stream()
                .anyMatch(open -> !(mayUseEpigraph && OpenInputs.isPlainEpigraph(model, open)));
    }

    private SplittableRandom dice(Problem problem) {
        return new SplittableRandom(Objects.hash(problem.toString(), name));
    }

    private static boolean hasGeneralOutput(Surrogate surrogate) {
        return IntStream.range(0, surrogate.outputs().size())
                .anyMatch(output -> surrogate.predictor().shape(output) == Shape.GENERAL);
    }

    private static Problem asItIs(Problem problem) {
        return problem;
    }

    private static UnaryOperator<Problem> units(int decades) {
        return problem -> Disguise.of(problem, problem.random(), decades);
    }
}
