package org.hullbound.it.exactness;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import org.hullbound.api.model.Model;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Tightening;

/**
 * A way to solve a random problem.
 *
 * @param name for messages
 * @param options what it is solved with
 * @param disguise what is done to it first, which leaves its answer as it is
 * @param mayGiveUp the share of the cases that it accepts in which it may end without the full answer
 */
record Way(String name, SolveOptions options, BiFunction<Model, Random, Model> disguise, double mayGiveUp) {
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

    static final List<Way> ALL = List.of(
            new Way("auto", BASE, Way::asItIs, HARDLY_EVER),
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
            new Way("far from the origin", BASE, (model, random) -> Shift.of(model, random, 10_000), SELDOM),
            // It gives up wherever M is above 1e6.
            new Way("big-M in wild units", BIG_M, units(6), 0.25));

    Model problem(long seed) {
        return disguise.apply(RandomProblem.of(seed), new Random(seed));
    }

    private static Model asItIs(Model model, Random unused) {
        return model;
    }

    private static BiFunction<Model, Random, Model> units(int decades) {
        return (model, random) -> Disguise.of(model, random, decades);
    }

    /** Whether the problem is one that this way may refuse: for an input with no bound, or for a network's shape. */
    boolean mayRefuse(long seed) {
        boolean needsConvexity =
                Set.of(Method.ICNN_MIP, Method.ICNN_BB, Method.EPIGRAPH).contains(options.method());
        return RandomProblem.Family.of(seed) == RandomProblem.Family.OPEN
                || (needsConvexity
                        && RandomProblem.of(seed).surrogates().stream()
                                .anyMatch(surrogate -> surrogate.network().shape() == Shape.GENERAL));
    }
}
