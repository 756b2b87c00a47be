package org.hullbound.it.exactness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tightening;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Every exact method, encoder, rule and backend against the listing of activation patterns. For a long run, set the
 * system properties {@code hullbound.cases} and {@code hullbound.firstSeed}.
 */
class RandomProblemsTest {
    private static final int CASES = Integer.getInteger("hullbound.cases", 150);
    private static final long FIRST_SEED = Long.getLong("hullbound.firstSeed", 0);
    private static final SolveOptions BASE =
            SolveOptions.defaults().withThreads(1).withNodeLimit(2_000);
    private static final SolveOptions SEARCH = BASE.withMethod(Method.BRANCH_AND_CUT);

    /** A way to solve, the range of units that it meets, and the share of cases in which it may give up. */
    private record Way(String name, SolveOptions options, int decades, double mayGiveUp) {}

    private static final double HARDLY_EVER = 5e-4;
    private static final double SELDOM = 0.05;

    private static final List<Way> WAYS = List.of(
            new Way("auto", BASE, 0, HARDLY_EVER),
            new Way("two threads", SEARCH.withThreads(2), 0, HARDLY_EVER),
            new Way("neurons", SEARCH.withEncoders(List.of("neurons")), 0, HARDLY_EVER),
            new Way("hull", SEARCH.withEncoders(List.of("tangents", "facets", "blend")), 0, SELDOM),
            new Way("linear bounds", SEARCH.withEncoders(List.of("linear-bounds")), 0, SELDOM),
            new Way("most violated", SEARCH.withBranching("most-violated"), 0, HARDLY_EVER),
            new Way("widest", SEARCH.withBranching("widest"), 0, SELDOM),
            new Way("big-M", BASE.withMethod(Method.FNN_MIP), 0, SELDOM),
            new Way("tightened big-M", BASE.withMethod(Method.FNN_MIP).withTightening(Tightening.LP), 0, SELDOM),
            new Way("ojAlgo", BASE.withBackend("ojalgo"), 0, SELDOM),
            new Way("other units", BASE, 2, HARDLY_EVER),
            new Way("wild units", BASE, 6, SELDOM),
            // It gives up wherever M is above 1e6.
            new Way("big-M in wild units", BASE.withMethod(Method.FNN_MIP), 6, 0.25));

    private final Hullbound solver = Hullbound.create();

    @TestFactory
    Stream<DynamicTest> noWayGivesAWrongAnswer() {
        List<Truth> truths = LongStream.range(0, CASES)
                .mapToObj(k -> Truth.of(RandomProblem.of(FIRST_SEED + k), solver))
                .toList();
        assertThat(truths.stream().map(Truth::status)).contains(Status.OPTIMAL, Status.INFEASIBLE);
        return WAYS.stream().map(way -> DynamicTest.dynamicTest(way.name(), () -> check(way, truths)));
    }

    /** HiGHS 1.12's presolve loses the optimum of this one. */
    @Test
    void aMipThatPresolveGetsWrong() {
        Model model = RandomProblem.of(2365);
        assertThat(solver.solve(model, BASE.withMethod(Method.FNN_MIP)).objective())
                .hasValueCloseTo(-1.12105014, within(1.2e-4));
    }

    @Test
    void aConstantInTheObjectiveCountsInTheBackendsGap() {
        assertThat(solver.solve(RandomProblem.of(2039), BASE.withMethod(Method.FNN_MIP))
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    private void check(Way way, List<Truth> truths) {
        List<String> falsehoods = new ArrayList<>();
        List<String> unfinished = new ArrayList<>();
        for (int k = 0; k < CASES; k++) {
            long seed = FIRST_SEED + k;
            boolean disguised = way.decades() > 0;
            Model model = disguised
                    ? Disguise.of(RandomProblem.of(seed), new Random(seed), way.decades())
                    : RandomProblem.of(seed);
            Truth truth = disguised ? truths.get(k).negated() : truths.get(k);
            SolveResult result = solver.solve(model, way.options());
            truth.falsehoodIn(result, model).ifPresent(falsehood -> falsehoods.add("seed " + seed + ": " + falsehood));
            if (result.status() != truth.status()) {
                unfinished.add("seed " + seed + ": " + result.status());
            }
        }
        assertThat(falsehoods).isEmpty();
        assertThat(unfinished).hasSizeLessThanOrEqualTo((int) (way.mayGiveUp() * CASES));
    }
}
