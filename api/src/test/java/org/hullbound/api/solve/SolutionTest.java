package org.hullbound.api.solve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionTest {
    private final ModelBuilder builder = Model.builder("m");
    private final Variable x = builder.continuous("x", 0, 1e6);
    private final Variable n = builder.integer("n", 0, 9);
    private final Variable c = builder.constant("c", 2);
    private final Surrogate y = builder.addSurrogate(
            "y", Network.builder(2).relu(0).fromInput(new double[][] {{1, -1}}).build(), List.of(x, c));
    private final Model model = builder.require("cap", n.atMost(5))
            .maximize(y.output(0).plus(n).plus(10))
            .build();

    @Test
    void aFeasiblePointGivesItsValues() {
        Solution solution = at(5, 1, 3);
        assertThat(solution.isFeasible()).isTrue();
        assertThat(solution.objective()).isEqualTo(14);
        assertThat(solution.values(List.of(x, n.times(2).plus(1)))).containsExactly(5, 3);
        assertThat(solution.toMap()).hasToString("{x=5.0, n=1.0, y=3.0}");
        assertThat(Solution.of(model, solution.toMap()).toArray()).containsExactly(5, 1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 1, 0, variable 'x' is outside its bounds by 1.00",
        "5, 1.25, 3, variable 'n' is off a whole number by 0.250",
        "5, 7, 3, constraint 'cap' is violated by 2.00",
        "5, 1, 3.5, surrogate 'y' is off its network by 0.500"
    })
    void eachKindOfViolationIsNamed(double input, double count, double output, String description) {
        Solution solution = at(input, count, output);
        assertThat(solution.isFeasible()).isFalse();
        assertThat(solution.violations()).extracting(Check::describe).containsExactly(description);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.9e-6, true", "0, 1.1e-6, false", "1000, 0.9e-3, true", "1000, 1.1e-3, false"})
    void theToleranceGrowsWithTheSize(double output, double error, boolean feasible) {
        Solution solution = at(output + 2, 0, output + error);
        assertThat(solution.error(y)).isCloseTo(error, within(1e-12));
        assertThat(solution.isFeasible()).isEqualTo(feasible);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, POSITIVE_INFINITY, NEGATIVE_INFINITY})
    void onlyFiniteValuesAreFeasibleEvenForAFreeVariable(double value) {
        ModelBuilder free = Model.builder("free");
        free.free("v");
        assertThat(Solution.of(free.build(), new double[] {value}).isFeasible()).isFalse();
    }

    @Test
    void arraysAreCopiedAndExtraEntriesDropped() {
        double[] point = {5, 1, 2, 3, 99};
        Solution solution = Solution.of(model, point);
        point[0] = 0;
        solution.toArray()[1] = 0;
        assertThat(solution.toArray()).containsExactly(5, 1, 2, 3);
    }

    @Test
    void refusesAPointWithMissingValues() {
        assertThatThrownBy(() -> Solution.of(model, new double[3]))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("3 values for 4 variables");
        assertThatThrownBy(() -> Solution.of(model, Map.of("x", 1.0, "y", 0.0)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no value for variable 'n'");
    }

    private Solution at(double input, double count, double output) {
        return Solution.of(model, new double[] {input, count, 2, output});
    }
}
