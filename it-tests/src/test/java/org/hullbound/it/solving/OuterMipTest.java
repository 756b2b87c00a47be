package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.HAT;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;

import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small networks inside a model of many integers, and copies that can trade places. */
class OuterMipTest {
    private static final int MACHINES = 5;
    private static final int JOBS = 25;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theBackendBoundsWhatTheHeuristicsFind(int threads) {
        SolveResult result = SOLVER.solve(balancing(), ONE_THREAD.withThreads(threads));

        assertOptimal(result, HAT.evaluate(0.65)[0]);
        assertThat(result.route().method()).isEqualTo(Method.FNN_MIP);
        assertThat(result.boundVerified()).isFalse();
        assertThat(result.statistics()).anyMatch(part -> part.name().equals("ejection-chains") && part.effect() > 0);
    }

    @Test
    void oneThreadFindsTheSamePointEachTime() {
        assertThat(SOLVER.solve(balancing(), ONE_THREAD)
                        .solution()
                        .orElseThrow()
                        .toArray())
                .containsExactly(SOLVER.solve(balancing(), ONE_THREAD)
                        .solution()
                        .orElseThrow()
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void anyMirrorImageServesAsTheDebugSolution(int chosen) {
        ModelBuilder builder = Model.builder("one of three");
        List<Variable> x = builder.continuous("x", 3, -1, 3);
        LinearExpr total =
                LinearExpr.sum(x.stream().map(each -> hat(builder, each)).toList());
        Model model = builder.require("budget", LinearExpr.sum(x).atMost(-1))
                .maximize(total)
                .build();
        double[] point = {-1, -1, -1, 0, 0, 0};
        point[chosen] = 1;
        Solution known = Solution.of(model, point).recomputed();

        SolveResult result =
                SOLVER.solve(model, ONE_THREAD.withMethod(Method.BRANCH_AND_CUT).withDebugSolution(known.toMap()));

        assertOptimal(result, known.objective());
        assertThat(result.statistics()).anyMatch(part -> part.name().equals("symmetry") && part.effect() == 2);
    }

    private static Variable hat(ModelBuilder model, Variable input) {
        return model.addSurrogate("hat of " + input.name(), HAT, List.of(input)).output(0);
    }

    /** Jobs of sizes 0.01 to 0.25 add up to 0.65 on each machine at best. */
    private static Model balancing() {
        ModelBuilder model = Model.builder("balancing");
        Variable worst = model.continuous("worst", -1, 1);
        double[] sizes =
                IntStream.rangeClosed(1, JOBS).mapToDouble(job -> 0.01 * job).toArray();
        List<List<Variable>> on = IntStream.range(0, MACHINES)
                .mapToObj(m -> model.binary("on" + m, JOBS))
                .toList();
        for (int m = 0; m < MACHINES; m++) {
            Variable load = model.continuous("load" + m, 0, 3);
            model.require("sum" + m, load.equalTo(LinearExpr.weightedSum(sizes, on.get(m))));
            model.require("worst" + m, worst.atMost(hat(model, load)));
        }
        IntStream.range(0, JOBS)
                .forEach(job -> model.require(
                        "job" + job,
                        LinearExpr.sum(on.stream().map(row -> row.get(job)).toList())
                                .equalTo(1)));
        return model.maximize(worst).build();
    }
}
