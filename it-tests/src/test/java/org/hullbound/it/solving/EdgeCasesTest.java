package org.hullbound.it.solving;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.norm;
import static org.hullbound.it.solving.Problems.output;

import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Legal but unusual models, under each exact method. */
@ParameterizedClass
@EnumSource(names = {"AUTO", "BRANCH_AND_CUT", "ICNN_MIP", "FNN_MIP"})
class EdgeCasesTest {
    private final ModelBuilder model = Model.builder("edge");
    private final Method method;

    EdgeCasesTest(Method method) {
        this.method = method;
    }

    @Test
    void noVariables() {
        assertOptimal(solve(model.maximize(LinearExpr.of(7))), 7);
    }

    @Test
    void noRows() {
        assertOptimal(solve(model.maximize(model.integer("n", 0, 3.5))), 3);
    }

    @Test
    void noObjective() {
        Variable x = model.continuous("x", -1, 2);
        SolveResult result = solve(model.require("level", output(model, ABS, x).equalTo(1.5)));
        assertOptimal(result, 0);
        assertThat(result.solution().orElseThrow().value(x)).isCloseTo(1.5, within(1e-6));
    }

    @Test
    void aFalseRowWithNoTerms() {
        assertEnds(model.require("never", LinearExpr.of(0).atLeast(1)), Status.INFEASIBLE);
    }

    @Test
    void crossedBounds() {
        assertEnds(model.maximize(output(model, ABS, model.continuous("x", 2, 1))), Status.INFEASIBLE);
    }

    @Test
    void aCrossedRowOverFreeVariables() {
        assertEnds(
                model.require("crossed", model.free("a").plus(model.free("b")).between(2, 1)), Status.INFEASIBLE);
    }

    @Test
    void anIntegerWithNoWholeValue() {
        assertEnds(model.minimize(model.integer("n", 0.2, 0.8)), Status.INFEASIBLE);
    }

    @Test
    void anIntegerWithNoBounds() {
        Variable n = model.integer("n", NEGATIVE_INFINITY, POSITIVE_INFINITY);
        assertOptimal(
                solve(model.require("cap", n.atMost(output(model, ABS, model.continuous("x", -2.5, 1))))
                        .maximize(n)),
                2);
    }

    @Test
    void aRayBesideASurrogate() {
        Variable n = model.integer("n", 0, POSITIVE_INFINITY);
        assertEnds(model.maximize(n.plus(output(model, ABS, model.continuous("x", -1, 2)))), Status.UNBOUNDED);
    }

    @Test
    void aRayOfTheRelaxationAlone() {
        Variable x = model.continuous("x", -1, 1);
        Variable y = output(model, ABS, x);
        model.require("right", y.minus(x).atLeast(0.1))
                .require("left", y.plus(x).atLeast(0.1));
        assertEnds(model.maximize(model.free("z")), Status.INFEASIBLE);
    }

    @Test
    void anOutputThatIsItsOwnInput() {
        Variable x = model.continuous("x", -3, 2);
        model.addSurrogate("self", ABS, List.of(x), List.of(x));
        assertOptimal(solve(model.minimize(x)), 0);
    }

    @Test
    void surrogatesInACycle() {
        // a = 2 |b| - 3 and b = |a| meet at a = -1 and at a = 3.
        Network stretched =
                ABS.toBuilder().identity(-3).fromPrevious(new double[][] {{2}}).build();
        Variable a = model.continuous("a", -5, 2.5);
        Variable b = model.continuous("b", -5, 5);
        model.addSurrogate("there", ABS, List.of(a), List.of(b));
        model.addSurrogate("back", stretched, List.of(b), List.of(a));
        assertOptimal(solve(model.maximize(a)), -1);
    }

    @Test
    void twoSurrogatesWithOneOutput() {
        Variable x = model.continuous("x", -4, 1);
        Variable y = output(model, ABS, x);
        model.addSurrogate("twin", ABS, List.of(model.continuous("z", -1, 3)), List.of(y));
        assertOptimal(solve(model.minimize(x)), -3);
    }

    @Test
    void anIntegerOutput() {
        Variable x = model.continuous("x", -2.5, 1);
        model.addSurrogate("y", ABS, List.of(x), List.of(model.integer("n", NEGATIVE_INFINITY, POSITIVE_INFINITY)));
        assertOptimal(solve(model.minimize(x)), -2);
    }

    @Test
    void repeatedAndConstantInputs() {
        Variable x = model.continuous("x", -1, 2);
        assertOptimal(solve(model.maximize(output(model, norm(3), x, model.constant("c", -5), x))), 9);
    }

    @Test
    void onlyConstantInputs() {
        assertOptimal(solve(model.maximize(output(model, ABS, model.constant("c", -5)))), 5);
    }

    @Test
    void anInputThatNeedsABoundIsNamed() {
        model.maximize(output(model, ABS, model.continuous("flow", -1, POSITIVE_INFINITY)));
        assertThatThrownBy(() -> solve(model))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("an upper bound on its input 'flow'");
    }

    private SolveResult solve(ModelBuilder built) {
        return SOLVER.solve(built.build(), ONE_THREAD.withMethod(method));
    }

    private void assertEnds(ModelBuilder built, Status status) {
        SolveResult result = solve(built);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.solution()).isEmpty();
        assertThat(result.bound()).isEmpty();
    }
}
