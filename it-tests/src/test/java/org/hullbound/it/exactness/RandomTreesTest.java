package org.hullbound.it.exactness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Solves random problems on trees in several ways, and compares each answer with a listing of all cells. */
class RandomTreesTest {
    private static final Hullbound SOLVER = Hullbound.create();
    private static final SolveOptions PLAIN =
            SolveOptions.defaults().withThreads(1).withGap(1e-7);
    private static final SolveOptions NO_HEURISTICS = PLAIN.without("annealing").without("slp");
    private static final List<SolveOptions> OTHER_WAYS = List.of(
            NO_HEURISTICS,
            NO_HEURISTICS.without("predictor-propagation"),
            PLAIN.withMethod(Method.FNN_MIP),
            PLAIN.withEncoders(List.of("tree-mip")));

    static LongStream seeds() {
        long first = Long.getLong("hullbound.firstSeed", 0);
        return LongStream.range(first, first + Long.getLong("hullbound.cases", 120));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsTheBestCell(long seed) {
        RandomTreeProblem problem = new RandomTreeProblem(seed);
        Optional<Solution> optimum = problem.optimum();
        Map<String, Double> known = optimum.map(best ->
                        problem.model.variables().stream().collect(Collectors.toMap(Variable::name, best::value)))
                .orElse(Map.of());
        assertRight(SOLVER.solve(problem.model, PLAIN.withDebugSolution(known)), optimum, "the search");
        int way = (int) (seed % OTHER_WAYS.size());
        assertRight(SOLVER.solve(problem.model, OTHER_WAYS.get(way)), optimum, "way " + way);
    }

    private static void assertRight(SolveResult result, Optional<Solution> optimum, String way) {
        assertThat(result.status()).as(way).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        optimum.ifPresent(best -> {
            assertThat(result.objective().orElseThrow()).as(way).isCloseTo(best.objective(), within(1e-5));
            assertThat(result.bound().orElseThrow()).as(way).isGreaterThan(best.objective() - 1e-6);
        });
    }
}
