package org.hullbound.it.exactness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every method, encoder, rule and backend against the listing of activation patterns. For a long run, set the system
 * properties {@code hullbound.cases} and {@code hullbound.firstSeed}.
 */
class RandomProblemsTest {
    private static final int USUAL_CASES = 50;
    private static final int CASES = Integer.getInteger("hullbound.cases", USUAL_CASES);
    private static final long FIRST_SEED = Long.getLong("hullbound.firstSeed", 0);

    /** From this many cases, even the techniques that seldom apply have had their turn. */
    private static final int LONG_RUN = 500;

    /** These wait for more work or more integers than a problem that can be listed has. {@code ScoutTest} runs each. */
    private static final Set<String> FOR_HARD_PROBLEMS =
            Set.of("feasibility-search", "shaking", "mip-neighbourhoods", "decision-search", "ejection-chains");

    private final Hullbound solver = Hullbound.create();

    @TestFactory
    Stream<DynamicTest> noWayGivesAWrongAnswer() {
        List<Problem> problems = LongStream.range(FIRST_SEED, FIRST_SEED + CASES)
                .parallel()
                .boxed()
                .flatMap(seed -> Family.forSeed(seed).map(family -> Problem.of(family, seed, solver)))
                .toList();
        Set<String> effective = new HashSet<>();
        return Stream.concat(
                Way.ALL.stream()
                        .map(way -> dynamicTest(way.name(), () -> {
                            Trials trials = new Trials(way, solver, problems);
                            effective.addAll(trials.effective);
                            check(way, trials);
                        })),
                Stream.of(
                        dynamicTest("every kind of answer occurs", () -> checkAnswers(problems)),
                        dynamicTest("each bound for ordinary networks has acted", () -> checkBounds(effective)),
                        dynamicTest("every technique has had an effect", () -> checkEffects(effective))));
    }

    /** Each of these once gave a wrong answer, or none. */
    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            ASSORTED | 2365   | big-M               | HiGHS's presolve loses the optimum
            ASSORTED | 2039   | big-M               | a constant in the objective counts in the backend's gap
            ASSORTED | 1296   | big-M in wild units | HiGHS's tree loses the optimum
            ASSORTED | 2463   | wild units          | HiGHS loses the optimum of an exact epigraph with integers
            ASSORTED | 5793   | big-M               | HiGHS loses the optimum in plain units
            ASSORTED | 23733  | wild units          | the way to the optimum, along a free column, is too flat for absolute tolerances
            ASSORTED | 29093  | wild units          | so is the way to any point
            ASSORTED | 43853  | auto                | propagation runs away along a free column
            ASSORTED | 29731  | auto                | round-off in an on/off row that is off bars the only point
            ASSORTED | 15142  | wild units          | equations that pin a point twice miss each other by round-off
            ASSORTED | 8474   | wild units          | so that the LP needs padding to be solved
            ASSORTED | 6140   | other units         | an output that is also a share makes Jensen's cut cancel to round-off
            ASSORTED | 8653   | auto                | an affine output beside a convex one needs tangents on both sides
            ASSORTED | 136833 | hull               | an equation must not fix a free column at the padding of its own bound
            FEASIBILITY | 42  | wild units          | two outputs in a row cancel to round-off, of either sign

            """)
    void hardCase(Family family, long seed, String wayName, String what) {
        Way way = Way.named(wayName);
        Problem problem = way.disguise().apply(Problem.of(family, seed, solver));
        for (SolveOptions options : List.of(
                way.options(), way.options().withDebugSolution(problem.truth().point()))) {
            SolveResult result = solver.solve(problem.model(), options);
            assertThat(problem.falsehoodIn(result)).as(what).isEmpty();
            assertThat(result.status()).as(what).isEqualTo(problem.truth().status());
        }
    }

    @Test
    void anUnboundedEpigraphThatHighsCallsInfeasibleSaysNothingAboutTheProblem() {
        SolveResult result = solver.solve(RandomProblem.of(103_133), Way.BASE.withMethod(Method.EPIGRAPH));
        assertThat(result.status()).isEqualTo(Status.RELAXATION_ONLY);
        assertThat(result.bound()).isEmpty();
    }

    private static void check(Way way, Trials trials) {
        assertThat(trials.faults).isEmpty();
        assertThat(trials.unfinished).hasSizeLessThanOrEqualTo((int) (way.mayGiveUp() * trials.count));
        if (way.name().equals(Way.AUTO) && CASES >= USUAL_CASES) {
            assertThat(trials.branched).as("the problems that branch").isGreaterThanOrEqualTo(trials.count / 2);
            assertThat(trials.outOfNodes)
                    .as("the problems that run out of nodes")
                    .isLessThan(trials.count / 6);
        }
    }

    private static void checkAnswers(List<Problem> problems) {
        assumeTrue(CASES >= USUAL_CASES, "A few cases need not have them all.");
        assertThat(problems)
                .extracting(problem -> problem.truth().status())
                .contains(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    private static void checkBounds(Set<String> effective) {
        assumeTrue(CASES >= USUAL_CASES, "A few cases need not have them all.");
        assertThat(effective).contains("planes", "enumeration", "cells", "table");
    }

    private void checkEffects(Set<String> effective) {
        assumeTrue(CASES >= LONG_RUN, "Only a long run reaches every technique.");
        assertThat(Way.techniquesAndHeuristics(solver.plugins()).filter(name -> !FOR_HARD_PROBLEMS.contains(name)))
                .isSubsetOf(effective);
    }
}
