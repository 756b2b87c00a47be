package org.hullbound.it.solving;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;

import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The sum over three inputs of {@code softplus(x) + softplus(-x)}, which is convex. */
class SmoothIcnnTest {
    private final ModelBuilder model = Model.builder("bowl");
    private final List<Variable> x = model.continuous("x", 3, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    private final Variable y = model.addSurrogate("y", bowl(), x).output(0);

    @Test
    void theEasySideNeedsNoBounds() {
        model.require("sum", LinearExpr.sum(x).equalTo(3)).minimize(y);

        assertOptimal(SOLVER.solve(model.build(), ONE_THREAD), 3 * term(1));
    }

    @Test
    void aRayOfTheEpigraphIsTold() {
        model.minimize(y.minus(x.get(0).times(1.5)));

        assertThat(SOLVER.solve(model.build(), ONE_THREAD).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void theHardSideGetsTheHull() {
        x.forEach(each -> model.restrict(each, -1, 2));
        model.require("sum", LinearExpr.sum(x).atMost(1.5)).maximize(y);

        SolveResult result = SOLVER.solve(model.build(), ONE_THREAD);

        assertOptimal(result, term(2) + 2 * term(-1));
        assertThat(result.route().reason()).contains("smooth-hull");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FNN_MIP", "ICNN_MIP", "EPIGRAPH"})
    void noMipCanStateIt(Method method) {
        x.forEach(each -> model.restrict(each, -1, 2));

        assertThatThrownBy(() -> SOLVER.export(model.minimize(y).build(), ONE_THREAD.withMethod(method)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("'y'", "a smooth network of 6 neurons", "linear rows");
    }

    private static double term(double value) {
        return Math.log(2 + 2 * Math.cosh(value));
    }

    private static SmoothNetwork bowl() {
        Network skeleton = Network.builder(3)
                .identity(new double[6])
                .fromInput(Problems.norm(3)
                        .layers()
                        .get(0)
                        .links()
                        .get(0)
                        .weights()
                        .toArray())
                .identity(0)
                .fromPrevious(new double[][] {{1, 1, 1, 1, 1, 1}})
                .build();
        return new SmoothNetwork(skeleton, Map.of(0, Activation.SOFTPLUS));
    }
}
