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
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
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
    void aStartOffTheNetworkKeepsItsInputs() {
        SolveResult result = SOLVER.solve(model, from(1, 5).withTimeLimit(Duration.ZERO));
        assertThat(result.objective()).hasValue(1);
        assertThat(result.warnings()).singleElement().asString().contains("'y' is off its network", "computed anew");
    }

    @Test
    void newOutputsArePassedOnThroughRowsAndSurrogatesWithNoSolve() {
        ModelBuilder chain = Model.builder("chain");
        Variable feed = chain.free("feed");
        Variable last = chain.addSurrogate("last", ABS, List.of(feed)).output(0);
        Variable first = Problems.output(chain, ABS, chain.continuous("x", -3, 3));
        Variable cost = chain.free("cost");
        chain.require("link", feed.equalTo(first.times(2))).require("total", cost.equalTo(first.plus(last)));
        Map<String, Double> old = Map.of("x", -3.0, "y", 1.0, "feed", 2.0, "last", 2.0, "cost", 3.0);
        SolveResult result = SOLVER.solve(
                chain.minimize(cost).build(), ONE_THREAD.withStart(old).withTimeLimit(Duration.ZERO));
        assertThat(result.solution().orElseThrow().toMap())
                .isEqualTo(Map.of("x", -3.0, "y", 3.0, "feed", 6.0, "last", 6.0, "cost", 9.0));
    }

    @Test
    void aSolveMakesUpForNewOutputsWhereNoOneVariableCan() {
        ModelBuilder tanks = model.toBuilder();
        Variable count = tanks.integer("tanks", 0, 5);
        tanks.require("room", count.atLeast(model.surrogates().get(0).output(0)));
        SolveResult result =
                SOLVER.solve(tanks.build(), ONE_THREAD.withStart(Map.of("x", 1.5, "y", 1.0, "tanks", 1.0)));
        assertThat(result.warnings()).singleElement().asString().contains("an objective of 1.5");
    }

    @Test
    void aStartThatCannotBeMendedIsIgnoredWithAWarning() {
        SolveResult result = SOLVER.solve(model, from(3, 5));
        assertOptimal(result, 2);
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("start was not used", "'x' is outside its bounds");
    }

    private static SolveOptions from(double x, double y) {
        return ONE_THREAD.withStart(Map.of("x", x, "y", y));
    }
}
