package org.hullbound.it.exactness;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.DebugSolutionException;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.Test;

/** Smooth networks and link functions against dense sampling. No step of the search may exclude the best sample. */
class RandomSmoothProblemsTest {
    private static final int CASES = Integer.getInteger("hullbound.cases", 60);
    private static final long FIRST_SEED = Long.getLong("hullbound.firstSeed", 0);
    private static final List<List<String>> ENCODERS =
            List.of(List.of(), List.of("smooth-neurons"), List.of("smooth-planes"));

    private final Hullbound solver = Hullbound.create();

    @Test
    void noSampleBeatsTheBound() {
        List<String> faults = new ArrayList<>();
        int feasible = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
            SmoothProblem problem = new SmoothProblem(seed);
            Optional<Solution> sample = problem.bestSample();
            feasible += sample.isPresent() ? 1 : 0;
            for (List<String> encoders : ENCODERS) {
                fault(problem.model(), sample, encoders)
                        .ifPresent(fault -> faults.add(problem.model().name() + " " + encoders + ": " + fault));
            }
        }
        assertThat(faults).isEmpty();
        assertThat(feasible).isGreaterThan(CASES / 2);
    }

    private Optional<String> fault(Model model, Optional<Solution> sample, List<String> encoders) {
        SolveOptions options = SolveOptions.defaults()
                .withThreads(1)
                .withTimeLimit(Duration.ofSeconds(60))
                .withEncoders(encoders)
                .withDebugSolution(sample.map(Solution::toMap).orElse(Map.of()));
        try {
            SolveResult result = solver.solve(model, options);
            if (result.status() == Status.INFEASIBLE && sample.isEmpty()) {
                return Optional.empty();
            }
            if (result.status() != Status.OPTIMAL
                    || !result.solution().orElseThrow().isFeasible()) {
                return Optional.of(result.status() + " " + result.warnings());
            }
            double bound = result.bound().orElseThrow();
            return sample.map(Solution::objective)
                    .filter(sampled -> model.sense().sign() * (bound - sampled) > 2e-6 * (1 + Math.abs(sampled)))
                    .map(sampled -> "the bound " + bound + " cuts off a sample of " + sampled);
        } catch (DebugSolutionException e) {
            return Optional.of(e.toString());
        }
    }
}
