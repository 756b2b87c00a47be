package org.hullbound.it.solving;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.curve;
import static org.hullbound.it.solving.Problems.output;

import java.util.List;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.SolveResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    /** {@code |x| - 3}. */
    private static final Network DIP = Network.builder(1)
            .relu(0, 0)
            .fromInput(new double[][] {{1}, {-1}})
            .identity(-3)
            .fromPrevious(new double[][] {{1, 1}})
            .build();

    private final ModelBuilder model = Model.builder("doubtful");

    @ParameterizedTest
    @CsvSource({
        "flow, season, season, flow",
        "ambient, flow, flow, five",
        "ambient, Feed Rate, feed_rate, t",
        "ambient, flow, flow(3), t",
        "ambient, flow, unit.flow_12, t",
        "x0, x1, x1, x0"
    })
    void aVariableInThePlaceOfAnotherInput(String first, String second, String givenFirst, String givenSecond) {
        assertThat(warningsForNames(first, second, givenFirst, givenSecond))
                .singleElement()
                .asString()
                .contains("'" + givenFirst + "' stands in the place of '" + first + "'");
    }

    @ParameterizedTest
    @CsvSource({
        "flow, season, flow, season",
        "flow, season, b, a",
        "x0, x1, x1, x2",
        "flow, flow_2, flow_1, flow_2",
        "temperature, flow, flow_temperature, q",
        "inflow, flow, flow_1, flow_2"
    })
    void namesThatPointNowhereElseGetNoWarning(String first, String second, String givenFirst, String givenSecond) {
        assertThat(warningsForNames(first, second, givenFirst, givenSecond)).isEmpty();
    }

    @Test
    void aLowerBoundOfZeroThatHoldsTheOptimumBack() {
        Variable y = output(model, DIP, model.continuous("x", -1, 5));
        model.restrict(y, 0, POSITIVE_INFINITY).minimize(y);
        assertThat(warningsAt(0)).singleElement().asString().contains("y >= 0", "reaches -3.", "declared free");
    }

    @Test
    void aLowerBoundOfZeroThatThePointDoesNotTouch() {
        Variable y = output(model, DIP, model.integer("x", 0, 9));
        Variable half = model.integer("half", 0, 9);
        model.require("even", half.times(2).equalTo(model.variable("x").orElseThrow()));
        model.restrict(y, 0, POSITIVE_INFINITY).minimize(y);
        assertThat(warningsAt(1)).singleElement().asString().contains("y >= 0");
    }

    @Test
    void aCapThatTheObjectiveRunsInto() {
        Variable y = output(model, DIP, model.continuous("x", -1, 5));
        model.restrict(y, NEGATIVE_INFINITY, 1).maximize(y);
        assertThat(warningsAt(1)).singleElement().asString().contains("y <= 1", "reaches 2.");
    }

    @Test
    void aBoundThatIsReachedAndCutsNothingOffGetsNoWarning() {
        Variable y = output(model, ABS, model.continuous("x", -1, 5));
        model.restrict(y, 0, POSITIVE_INFINITY).minimize(y);
        assertThat(warningsAt(0)).isEmpty();
    }

    @Test
    void aSpecificationGetsNoWarning() {
        Variable x = model.continuous("x", 0, 5);
        model.restrict(output(model, DIP, x), 1, POSITIVE_INFINITY).minimize(x);
        assertThat(warningsAt(4)).isEmpty();
    }

    @Test
    void aCapOnOneTermOfTheObjectiveGetsNoWarning() {
        Variable x = model.continuous("x", -1, 5);
        Variable y = output(model, DIP, x);
        model.restrict(y, NEGATIVE_INFINITY, 1).maximize(y.plus(x));
        assertThat(warningsAt(5)).isEmpty();
    }

    @Test
    void aFractionWhereTheNetworkTakesWholeNumbers() {
        Network counting = ABS.toBuilder().integerInputs(List.of(0)).build();
        assertThat(SOLVER.solve(curve(Sense.MINIMIZE, counting, 6.5, 10)).warnings())
                .singleElement()
                .asString()
                .contains("takes whole numbers", "'x' is 6.5");
        assertThat(SOLVER.solve(curve(Sense.MINIMIZE, counting, 7, 10)).warnings())
                .isEmpty();
    }

    private List<String> warningsAt(double optimum) {
        SolveResult result = SOLVER.solve(model.build(), ONE_THREAD);
        assertOptimal(result, optimum);
        return result.warnings();
    }

    private List<String> warningsForNames(String first, String second, String givenFirst, String givenSecond) {
        Network network =
                Problems.norm(2).toBuilder().inputNames(List.of(first, second)).build();
        model.minimize(output(model, network, model.continuous(givenFirst, 0, 1), model.continuous(givenSecond, 0, 1)));
        return warningsAt(0);
    }
}
