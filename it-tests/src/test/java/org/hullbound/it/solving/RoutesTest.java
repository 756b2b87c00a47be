package org.hullbound.it.solving;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.HAT;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.curve;
import static org.hullbound.it.solving.Problems.norm;
import static org.hullbound.it.solving.Problems.output;

import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.junit.jupiter.api.Test;

/** What {@code auto} chooses, and the reason that it gives. */
class RoutesTest {
    @Test
    void anExactEpigraphIsOneLpAndNeedsNoBounds() {
        SolveResult result = SOLVER.solve(curve(Sense.MINIMIZE, ABS, NEGATIVE_INFINITY, POSITIVE_INFINITY), ONE_THREAD);
        assertRoute(result, 0, Method.EPIGRAPH, "the epigraph is exact");
        assertThat(result.nodes()).isEqualTo(1);
    }

    /** Its 3,600 rows are enough for the backend to leave the simplex method. */
    @Test
    void manyCopiesOfAnExactEpigraphAreStillOneLp() {
        ModelBuilder model = Model.builder("copies");
        List<Variable> inputs = model.continuous("x", 1_600, -1, 2);
        LinearExpr.Builder cost = LinearExpr.builder();
        for (int copy = 0; copy < 400; copy++) {
            cost.add(
                    1,
                    model.addSurrogate("y" + copy, norm(4), inputs.subList(4 * copy, 4 * copy + 4))
                            .output(0));
        }
        model.require("demand", LinearExpr.sum(inputs).atLeast(123)).minimize(cost.build());
        assertRoute(SOLVER.solve(model.build(), ONE_THREAD), 123, Method.EPIGRAPH, "one LP");
    }

    @Test
    void aNetworkThatIsConcaveOnItsBoxGetsTheEpigraph() {
        assertRoute(
                SOLVER.solve(curve(Sense.MAXIMIZE, HAT, 0.5, 1.5), ONE_THREAD),
                1,
                Method.EPIGRAPH,
                "the epigraph is exact");
    }

    @Test
    void theHardSideGoesToTheSearch() {
        assertRoute(
                SOLVER.solve(curve(Sense.MAXIMIZE, ABS, -1, 2), ONE_THREAD),
                2,
                Method.BRANCH_AND_CUT,
                "the objective pushes 'y'");
    }

    @Test
    void anOrdinaryNetworkGoesToTheSearch() {
        assertRoute(
                SOLVER.solve(curve(Sense.MAXIMIZE, HAT, -1, 3), ONE_THREAD),
                1,
                Method.BRANCH_AND_CUT,
                "neither convex nor concave");
    }

    @Test
    void manyIntegersAndFewNeuronsGoToTheBackend() {
        ModelBuilder model = Model.builder("mostly integers");
        LinearExpr count = LinearExpr.sum(model.binary("b", 500));
        model.require("cap", count.atMost(10.5)).maximize(count.plus(output(model, HAT, model.continuous("x", -1, 3))));
        assertRoute(SOLVER.solve(model.build(), ONE_THREAD), 11, Method.FNN_MIP, "500 integers");
    }

    @Test
    void tangentsAloneCloseAnExactEpigraphWithoutASplit() {
        Model model = ScalingBenchmark.budgeted(ScalingBenchmark.convex(20, 20), 10, Sense.MINIMIZE);
        SolveResult result = SOLVER.solve(model, ONE_THREAD.withEncoders(List.of("tangents")));
        assertOptimal(result, SOLVER.solve(model, ONE_THREAD).objective().orElseThrow());
        assertThat(result.nodes()).isEqualTo(1);
    }

    @Test
    void namingABranchingRuleAsksForTheSearch() {
        SolveResult result = SOLVER.solve(curve(Sense.MINIMIZE, ABS, -1, 2), ONE_THREAD.withBranching("widest"));
        assertRoute(result, 0, Method.BRANCH_AND_CUT, "The epigraph alone is exact");
    }

    @Test
    void anUnknownPluginIsRefusedWithTheKnownOnes() {
        Model model = curve(Sense.MINIMIZE, ABS, -1, 2);
        Map.of(
                        "highs",
                        ONE_THREAD.withBackend("nope"),
                        "widest",
                        ONE_THREAD.withBranching("nope"),
                        "big-m",
                        ONE_THREAD.withEncoders(List.of("nope")))
                .forEach((known, options) -> assertThatThrownBy(() -> SOLVER.solve(model, options))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll("'nope'", known));
    }

    private static void assertRoute(SolveResult result, double optimum, Method method, String reason) {
        assertOptimal(result, optimum);
        assertThat(result.route().method()).isEqualTo(method);
        assertThat(result.route().reason()).contains(reason);
    }
}
