package org.hullbound.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.junit.jupiter.api.Test;

class LinearExprTest {
    private final ModelBuilder model = Model.builder("m");
    private final Variable x = model.free("x");
    private final Variable y = model.free("y");

    @Test
    void arithmeticFollowsTheUsualRules() {
        LinearExpr expression = x.times(2).plus(y).minus(1).times(3).minus(y.plus(4));
        assertThat(expression).hasToString("6.0 x + 2.0 y + -7.0");
        assertThat(expression.valueAt(new double[] {10, 100})).isEqualTo(253);
    }

    @Test
    void termsThatCancelAreDropped() {
        assertThat(x.plus(y).minus(x)).hasToString("1.0 y + 0.0");
        assertThat(x.plus(5).times(0).size()).isZero();
    }

    @Test
    void sumsAddUpRepeatedVariables() {
        assertThat(LinearExpr.sum(List.of(x, y, x.plus(1)))).hasToString("2.0 x + 1.0 y + 1.0");
        assertThat(LinearExpr.weightedSum(new double[] {2, -1}, List.of(x, x.minus(y))))
                .hasToString("1.0 x + 1.0 y + 0.0");
    }

    @Test
    void aWeightedSumNeedsAWeightForEachTerm() {
        assertThatThrownBy(() -> LinearExpr.weightedSum(new double[] {1}, List.of(x, y)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("1 weights for 2 terms");
    }

    @Test
    void aBuiltExpressionDoesNotFollowItsBuilder() {
        LinearExpr.Builder builder = LinearExpr.builder().add(1, x);
        LinearExpr first = builder.build();
        assertThat(builder.add(1, x).add(3).build()).hasToString("2.0 x + 3.0");
        assertThat(first).hasToString("1.0 x + 0.0");
    }

    @Test
    void relationsMoveEverythingToOneSide() {
        model.require("le", x.plus(1).atMost(y))
                .require("ge", x.atLeast(y.minus(2)))
                .require("eq", x.times(2).equalTo(y.plus(3)))
                .require("range", x.plus(1).between(2, 5));
        assertThat(model.build().constraints())
                .extracting(constraint -> constraint.row().toString())
                .containsExactly(
                        "-Infinity <= 1.0 c0 + -1.0 c1 <= -1.0",
                        "-2.0 <= 1.0 c0 + -1.0 c1 <= Infinity",
                        "3.0 <= 2.0 c0 + -1.0 c1 <= 3.0",
                        "1.0 <= 1.0 c0 <= 4.0");
    }
}
