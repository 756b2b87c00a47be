package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.HAT;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.curve;
import static org.hullbound.it.solving.Problems.output;

import java.util.List;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CausesTest {
    /** {@code 2 flow + 0.5 ambient}, trained on flows up to 10 and temperatures up to 30. */
    private static final Network UNIT = Network.builder(2)
            .identity(0)
            .fromInput(new double[][] {{2, 0.5}})
            .inputNames(List.of("flow", "ambient"))
            .domain(List.of(new Interval(0, 10), new Interval(0, 30)))
            .build();

    private final ModelBuilder model = Model.builder("conflict");

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FNN_MIP", "BRANCH_AND_CUT"})
    void aRowBeyondTheNetworkComesWithTheMostThatItGives(Method method) {
        Variable x = model.continuous("x", -1, 2);
        model.require("supply", x.plus(model.continuous("bought", 0, 9)).atLeast(2));
        model.require("spec", output(model, ABS, x).atLeast(9));
        assertThat(SOLVER.solve(model.build(), ONE_THREAD.withMethod(method)).cause())
                .contains(new Cause(
                        "Constraint 'spec' asks for y >= 9, but surrogate 'y' gives at most 2, given -1 <= x <= 2.",
                        List.of("spec"),
                        List.of("x"),
                        List.of("y")));
    }

    @Test
    void aChainNamesEachOfItsSurrogatesAndNoOther() {
        Variable x = model.continuous("x", -3, 3);
        Variable middle = model.addSurrogate("first", HAT, List.of(x)).output(0);
        model.restrict(model.addSurrogate("aside", ABS, List.of(x)).output(0), 0, 3);
        model.restrict(model.addSurrogate("second", ABS, List.of(middle)).output(0), 1.5, 4);
        Cause cause = cause();
        assertThat(cause.surrogates()).containsExactly("first", "second");
        assertThat(cause.message()).contains("'second' has a lower bound of 1.5", "'second' gives at most 1,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10        | 2  | Variable 'x' has a lower bound of 10 and an upper bound of 2.
            1.00001   | 1  | Variable 'x' has a lower bound of 1.00001 and an upper bound of 1.
            0         | -1 | Variable 'x' has an upper bound of -1, below its lower bound of 0, which is the default in LP and MPS files.
            """)
    void crossedBounds(double lower, double upper, String message) {
        output(model, ABS, model.continuous("x", lower, upper));
        assertThat(cause()).isEqualTo(new Cause(message, List.of(), List.of("x"), List.of()));
    }

    @Test
    void anIntegerWithNoWholeNumberInItsRange() {
        model.integer("n", 0.2, 0.8);
        assertThat(cause().message()).contains("'n' is an integer", "from 0.2 to 0.8");
    }

    @Test
    void aRowThatWholeNumbersCannotMeet() {
        Variable a = model.integer("a", 0, 3);
        model.require("loose", a.plus(model.integer("b", 0, 3)).atMost(5));
        model.require("odd", a.times(2).equalTo(3));
        assertThat(cause())
                .isEqualTo(new Cause(
                        "No point meets all of constraint 'odd' (2 a = 3) and integer a.",
                        List.of("odd"),
                        List.of("a"),
                        List.of()));
    }

    @Test
    void aRowWithNoTerms() {
        model.require("empty", LinearExpr.of(0).atLeast(1)).minimize(model.continuous("x", 0, 1));
        assertThat(cause().message()).isEqualTo("Constraint 'empty' asks for 0 >= 1, which cannot hold.");
    }

    @Test
    void plainRowsLeaveTheSurrogateOut() {
        Variable x = model.continuous("x", -50, 50);
        Variable z = model.continuous("z", -50, 50);
        model.require("cap", output(model, ABS, x).atMost(40));
        model.require("capacity", x.plus(z).atMost(4))
                .require("demand", x.plus(z).atLeast(6));
        assertThat(cause())
                .isEqualTo(new Cause(
                        "Constraint 'demand' asks for x + z >= 6, but that can only be 4 or less,"
                                + " given constraint 'capacity' (x + z <= 4).",
                        List.of("capacity", "demand"),
                        List.of(),
                        List.of()));
    }

    @Test
    void aRowAgainstABound() {
        model.require("demand", model.continuous("x", 0, 4).atLeast(6));
        assertThat(cause().message())
                .isEqualTo("Constraint 'demand' asks for x >= 6, but 'x' has an upper bound of 4.");
    }

    @Test
    void aRowBeyondWhatTheDomainAllows() {
        Surrogate unit = unit(model.free("ambient"));
        model.keepWithinDomain(unit).require("spec", unit.output(0).atLeast(40));
        assertThat(cause().message())
                .endsWith("gives at most 35, given the domain of surrogate 'unit' (ambient <= 30, flow <= 10).");
    }

    @Test
    void aVariableOutsideTheDomain() {
        model.keepWithinDomain(unit(model.continuous("ambient", 35, 35)));
        assertThat(cause())
                .isEqualTo(new Cause(
                        "Input 'ambient' must be at least 35, but the domain of surrogate 'unit' ends at 30.",
                        List.of(),
                        List.of("ambient"),
                        List.of("unit")));
    }

    @Test
    void aNumberOutsideTheDomainGoesByTheNetworksNameForIt() {
        model.keepWithinDomain(unit(model.constant("unit.input_1", -5)));
        assertThat(cause())
                .isEqualTo(new Cause(
                        "Input 'ambient' is fixed at -5, but the domain of surrogate 'unit' starts at 0.",
                        List.of(),
                        List.of(),
                        List.of("unit")));
    }

    @Test
    void aVariableOutsideTheTrustRegion() {
        model.keepWithinHull(
                unit(model.continuous("ambient", 35, 35)),
                List.of(new double[] {0, 0}, new double[] {10, 30}, new double[] {0, 20}));
        assertThat(cause())
                .isEqualTo(new Cause(
                        "Variable 'ambient' is fixed at 35, but no point in the trust region of surrogate 'unit' is above 30.",
                        List.of(),
                        List.of("ambient"),
                        List.of("unit")));
    }

    @Test
    void aCornerThatTheTrustRegionLacks() {
        Surrogate unit = unit(model.continuous("ambient", 15, 15));
        model.keepWithinHull(unit, List.of(new double[] {0, 0}, new double[] {10, 0}, new double[] {0, 30}));
        model.require("demand", unit.inputs().get(0).atLeast(6));
        assertThat(cause().message())
                .contains("flow >= 6", "5 or less", "the trust region of surrogate 'unit'", "ambient = 15");
    }

    @Test
    void aFewRowsAreFoundAmongThousands() {
        List<Variable> stock = model.continuous("stock", 3000, 0, 100);
        for (int t = 1; t < stock.size(); t++) {
            model.require("ramp" + t, stock.get(t).minus(stock.get(t - 1)).atMost(1));
        }
        model.require("low", stock.get(1500).atMost(3))
                .require("high", stock.get(1502).atLeast(6));
        assertThat(cause().constraints()).containsExactly("ramp1501", "ramp1502", "low", "high");
    }

    @Test
    void aFeasibleModelHasNoCause() {
        assertThat(SOLVER.solve(curve(Sense.MAXIMIZE, ABS, -1, 2)).cause()).isEmpty();
    }

    private Surrogate unit(Variable ambient) {
        return model.addSurrogate("unit", UNIT, List.of(model.continuous("flow", 0, 10), ambient));
    }

    private Cause cause() {
        return SOLVER.solve(model.build(), ONE_THREAD).cause().orElseThrow();
    }
}
