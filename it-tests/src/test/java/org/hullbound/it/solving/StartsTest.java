package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.curve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StartsTest {
    private final Model model = curve(Sense.MAXIMIZE, ABS, -1, 2);

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "ICNN_BB", "FNN_MIP"})
    void aStartIsTheFirstSolutionAndIsImprovedOn(Method method) {
        List<Double> objectives = new ArrayList<>();
        SolveResult result = SOLVER.solve(model, from(-1, 1).withMethod(method), new SolveListener() {
            @Override
            public void onSolution(Solution solution, Progress progress) {
                objectives.add(solution.objective());
            }
        });
        assertOptimal(result, 2);
        assertThat(objectives).startsWith(1.0);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aStartSurvivesASolveWithNoTime() {
        SolveResult result = SOLVER.solve(model, from(-1, 1).withTimeLimit(Duration.ZERO));
        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.objective()).hasValue(1);
    }

    @Test
    void aStartOffTheNetworkIsIgnoredWithAWarning() {
        SolveResult result = SOLVER.solve(model, from(1, 5));
        assertOptimal(result, 2);
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("start was not used", "'y' is off its network");
    }

    private static SolveOptions from(double x, double y) {
        return ONE_THREAD.withStart(Map.of("x", x, "y", y));
    }
}
