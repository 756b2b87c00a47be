package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hullbound.api.predictor.TreeNode.leaf;
import static org.hullbound.api.predictor.TreeNode.split;

import java.util.List;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Thresholds where an LP's tolerance would decide, if it were let. */
class TreesTest {
    private static final Hullbound SOLVER = Hullbound.create();
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

    private final ModelBuilder builder = Model.builder("trees");

    @ParameterizedTest
    @CsvSource({"AUTO, 1e-35", "AUTO, 0", "AUTO, 7.65", "FNN_MIP, 1e-35", "FNN_MIP, 7.65"})
    void stopsJustPastAnOpenSide(Method method, double threshold) {
        Variable x = builder.continuous("x", 0, 10);
        builder.maximize(step("y", x, threshold, 0, 20).minus(x));
        Solution best = solve(method);
        assertThat(best.value(x)).isGreaterThan(threshold);
        assertThat(best.objective()).isCloseTo(20 - threshold, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"AUTO", "FNN_MIP"})
    void paysForSwitchingOnHoweverLittle(Method method) {
        Variable x = builder.continuous("x", 0, 10);
        Variable on = builder.binary("on");
        builder.require("switch", x.minus(on.times(10)).atMost(0));
        builder.maximize(step("y", x, 1e-35, 0, 5).minus(on.times(3)).minus(x));
        assertThat(solve(method).objective()).isCloseTo(2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"AUTO", "FNN_MIP"})
    void isNotOnBothSidesForTwoEnsembles(Method method) {
        Variable x = builder.continuous("x", 0, 10);
        builder.maximize(step("a", x, 4, 1, 0).plus(step("b", x, 4, 0, 2)));
        assertThat(solve(method).objective()).isEqualTo(2);
    }

    @Test
    void keepsAnInputThatARowFixesOnItsSide() {
        Variable x = builder.continuous("x", 0, 10);
        builder.require("given", x.equalTo(7.65));
        builder.maximize(step("y", x, Math.nextUp(7.65), 1, 5));
        assertThat(solve(Method.AUTO).objective()).isEqualTo(1);
    }

    @Test
    void takesAnInputThatANetworkComputes() {
        Network scaled = Network.builder(1)
                .relu(-0.1)
                .fromInput(new double[][] {{0.7}})
                .identity(0)
                .fromPrevious(new double[][] {{3}})
                .build();
        Variable x = builder.continuous("x", 0, 10);
        Variable between = builder.addSurrogate("scaled", scaled, List.of(x)).output(0);
        builder.maximize(step("y", between, 4.3, 0, 20).minus(x));
        Solution best = solve(Method.AUTO);
        assertThat(scaled.evaluate(best.value(x))[0]).isGreaterThan(4.3);
        assertThat(best.objective()).isCloseTo(20 - 4.6 / 2.1, within(1e-6));
    }

    @Test
    void findsANarrowCellInWideBounds() {
        Variable x = builder.continuous("x", -1e9, 1e9);
        builder.maximize(step("a", x, 0.25, 0, 3).plus(step("b", x, 0.26, 3, 0)).minus(x.times(1e-10)));
        assertThat(solve(Method.AUTO).objective()).isCloseTo(6, within(1e-6));
    }

    @Test
    void exportsAMipWithTheSameOptimum() {
        Variable x = builder.continuous("x", 0, 10);
        builder.maximize(step("a", x, 4, 1, 0).plus(step("b", x, 4, 0, 2)).minus(x.times(0.1)));
        Model exported = SOLVER.export(builder.build(), OPTIONS);
        assertThat(exported.surrogates()).isEmpty();
        assertThat(exported.warnings()).singleElement().asString().contains("no strict inequality");
        assertThat(SOLVER.solve(exported, OPTIONS).objective().orElseThrow()).isCloseTo(1.6, within(1e-6));
    }

    private Variable step(String name, Variable x, double threshold, double before, double after) {
        TreeEnsemble step = TreeEnsemble.of(1, 1, List.of(split(0, threshold, leaf(0, before), leaf(0, after))));
        return builder.addSurrogate(name, step, List.of(x)).output(0);
    }

    private Solution solve(Method method) {
        SolveResult result = SOLVER.solve(builder.build(), OPTIONS.withMethod(method));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        return result.solution().orElseThrow();
    }
}
