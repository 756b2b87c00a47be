package org.hullbound.it.exactness;

import java.util.List;
import java.util.Random;
import java.util.Set;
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
 * @param decades the range of units that it is disguised in, or 0
 * @param mayGiveUp the share of the cases that it accepts in which it may end without the full answer
 */
record Way(String name, SolveOptions options, int decades, double mayGiveUp) {
    static final SolveOptions BASE = SolveOptions.defaults().withThreads(1).withNodeLimit(2_000);
    private static final SolveOptions SEARCH = BASE.withMethod(Method.BRANCH_AND_CUT);
    private static final SolveOptions BIG_M = BASE.withMethod(Method.FNN_MIP);

    private static final double HARDLY_EVER = 1e-3;
    private static final double SELDOM = 0.05;

    /** For the methods that are not exact. What they do claim must still be true. */
    private static final double AT_WILL = 1;

    static final List<Way> ALL = List.of(
            new Way("auto", BASE, 0, HARDLY_EVER),
            new Way("two threads", SEARCH.withThreads(2), 0, HARDLY_EVER),
            new Way("neurons", SEARCH.withEncoders(List.of("neurons")), 0, HARDLY_EVER),
            new Way("hull", SEARCH.withEncoders(List.of("tangents", "facets", "blend")), 0, SELDOM),
            new Way("linear bounds", SEARCH.withEncoders(List.of("linear-bounds")), 0, SELDOM),
            new Way("most violated", SEARCH.withBranching("most-violated"), 0, SELDOM),
            new Way("widest", SEARCH.withBranching("widest").withThreads(3), 0, SELDOM),
            new Way("big-M", BIG_M, 0, SELDOM),
            new Way("tightened big-M", BIG_M.withTightening(Tightening.LP).withThreads(2), 0, SELDOM),
            new Way("icnn-mip", BASE.withMethod(Method.ICNN_MIP), 0, SELDOM),
            new Way("epigraph", BASE.withMethod(Method.EPIGRAPH), 0, AT_WILL),
            new Way("icnn-bb", BASE.withMethod(Method.ICNN_BB).withNodeLimit(10), 0, AT_WILL),
            new Way("ojAlgo", BASE.withBackend("ojalgo").withThreads(2), 0, SELDOM),
            new Way("big-M on ojAlgo", BIG_M.withBackend("ojalgo"), 0, SELDOM),
            new Way("other units", BASE, 2, HARDLY_EVER),
            new Way("wild units", BASE, 6, SELDOM),
            // It gives up wherever M is above 1e6.
            new Way("big-M in wild units", BIG_M, 6, 0.25));

    Model problem(long seed) {
        Model model = RandomProblem.of(seed);
        return decades > 0 ? Disguise.of(model, new Random(seed), decades) : model;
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
