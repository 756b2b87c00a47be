package org.hullbound.it.exactness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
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
    private static final int CASES = Integer.getInteger("hullbound.cases", 120);
    private static final long FIRST_SEED = Long.getLong("hullbound.firstSeed", 0);

    private final Hullbound solver = Hullbound.create();

    @TestFactory
    Stream<DynamicTest> noWayGivesAWrongAnswer() {
        List<Truth> truths = LongStream.range(0, CASES)
                .mapToObj(k -> Truth.of(RandomProblem.of(FIRST_SEED + k), solver))
                .toList();
        return Way.ALL.stream().map(way -> DynamicTest.dynamicTest(way.name(), () -> check(way, truths)));
    }

    @Test
    void theProblemsHaveEveryKindOfAnswer() {
        assertThat(LongStream.range(0, 120)
                        .mapToObj(
                                seed -> Truth.of(RandomProblem.of(seed), solver).status()))
                .contains(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    /** Each of these once gave a wrong answer, or none. */
    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            2365  | big-M               | HiGHS's presolve loses the optimum
            2039  | big-M               | a constant in the objective counts in the backend's gap
            1296  | big-M in wild units | HiGHS's tree loses the optimum
            2463  | wild units          | HiGHS loses the optimum of an exact epigraph with integers
            5793  | big-M               | HiGHS loses the optimum in plain units
            23733 | wild units          | the way to the optimum, along a free column, is too flat for absolute tolerances
            29093 | wild units          | so is the way to any point
            43853 | auto                | propagation runs away along a free column
            29731 | auto                | round-off in an on/off row that is off bars the only point
            15142 | wild units          | equations that pin a point twice miss each other by round-off
            8474  | wild units          | so that the LP needs padding to be solved
            6140  | other units         | an output that is also a share makes Jensen's cut cancel to round-off
            8653  | auto                | an affine output beside a convex one needs tangents on both sides
            136833 | hull               | an equation must not fix a free column at the padding of its own bound
            """)
    void hardCase(long seed, String wayName, String what) {
        Way way = Way.ALL.stream()
                .filter(each -> each.name().equals(wayName))
                .findFirst()
                .orElseThrow();
        Truth truth = Truth.of(RandomProblem.of(seed), solver);
        Model model = way.problem(seed);
        SolveResult result = solver.solve(model, way.options());
        assertThat(truth.falsehoodIn(result, model)).as(what).isEmpty();
        assertThat(result.status()).as(what).isEqualTo(truth.status());
    }

    @Test
    void anUnboundedEpigraphThatHighsCallsInfeasibleSaysNothingAboutTheProblem() {
        SolveResult result = solver.solve(RandomProblem.of(103_133), Way.BASE.withMethod(Method.EPIGRAPH));
        assertThat(result.status()).isEqualTo(Status.RELAXATION_ONLY);
        assertThat(result.bound()).isEmpty();
    }

    private void check(Way way, List<Truth> truths) {
        List<String> falsehoods = new ArrayList<>();
        List<String> unfinished = new ArrayList<>();
        for (int k = 0; k < CASES; k++) {
            long seed = FIRST_SEED + k;
            Model model = way.problem(seed);
            try {
                SolveResult result = solver.solve(model, way.options());
                truths.get(k)
                        .falsehoodIn(result, model)
                        .ifPresent(what -> falsehoods.add("seed " + seed + ": " + what));
                if (result.status() != truths.get(k).status()) {
                    unfinished.add("seed " + seed + ": " + result.status());
                }
            } catch (InvalidInputException e) {
                if (!way.mayRefuse(seed)) {
                    falsehoods.add("seed " + seed + ": " + e.fault());
                }
            }
        }
        assertThat(falsehoods).isEmpty();
        assertThat(unfinished).hasSizeLessThanOrEqualTo((int) (way.mayGiveUp() * CASES));
    }
}
