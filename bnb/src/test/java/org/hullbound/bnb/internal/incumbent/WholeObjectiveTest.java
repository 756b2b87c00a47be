package org.hullbound.bnb.internal.incumbent;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Solution;
import org.junit.jupiter.api.Test;

class WholeObjectiveTest {
    private final ModelBuilder builder = Model.builder("whole");
    private final Variable a = builder.integer("a", 0, 10);
    private final Variable b = builder.integer("b", -5, 5);

    @Test
    void findsTheCommonStepOfDecimalCosts() {
        Variable known = builder.constant("known", 2);
        WholeObjective whole = WholeObjective.of(
                builder.maximize(a.times(0.3).plus(b.times(-0.7)).plus(known.times(0.01)))
                        .build());

        assertThat(whole.step()).isCloseTo(0.1, within(1e-15));
        assertThat(whole.offset()).isEqualTo(-0.02);
    }

    @Test
    void looksThroughAnEquationThatDefinesATotal() {
        Variable total = builder.free("total");
        builder.require(
                "sum", total.times(2).minus(a.times(6)).minus(b.times(9)).between(1, 1));

        assertThat(WholeObjective.of(builder.minimize(total).build())).isEqualTo(new WholeObjective(1.5, 0.5));
    }

    @Test
    void findsNoStepWhereATermIsContinuous() {
        Variable total = builder.free("total");
        builder.require("floor", total.minus(a).between(0, 1));

        assertThat(WholeObjective.of(builder.minimize(total.plus(b)).build())).isEqualTo(WholeObjective.NONE);
    }

    @Test
    void findsNoStepWhereATinyCostCanAddUp() {
        Variable many = builder.integer("many", 0, 1e9);

        assertThat(WholeObjective.of(builder.minimize(a.plus(many.times(1e-9))).build()))
                .isEqualTo(WholeObjective.NONE);
        assertThat(WholeObjective.of(builder.minimize(LinearExpr.of(3)).build()))
                .isEqualTo(WholeObjective.NONE);
    }

    @Test
    void roundsABoundUpUnlessRoundOffCouldHaveCarriedItPastAValue() {
        WholeObjective whole = new WholeObjective(1, 0);

        assertThat(whole.roundUp(-21.38)).isEqualTo(-21);
        assertThat(whole.roundUp(5.00001)).isEqualTo(5.00001);
        assertThat(whole.roundUp(1e9 + 0.5)).isEqualTo(1e9 + 0.5);
        assertThat(whole.roundUp(NEGATIVE_INFINITY)).isEqualTo(NEGATIVE_INFINITY);
        assertThat(whole.tighten(POSITIVE_INFINITY)).isEqualTo(POSITIVE_INFINITY);
    }

    @Test
    void cutsOffAStepBelowTheIncumbentAndStillProvesIt() {
        Model model = builder.minimize(a.plus(b)).build();
        Incumbent incumbent =
                new Incumbent(model, 0, POSITIVE_INFINITY, NEGATIVE_INFINITY, WholeObjective.of(model), unused -> {});
        incumbent.offer(Solution.of(model, new double[] {4, 3}));

        assertThat(incumbent.useCutoff()).isBetween(6.0001, 6.01);
        assertThat(incumbent.overallBound(POSITIVE_INFINITY)).isEqualTo(7);
        assertThat(incumbent.overallBound(5.5)).isEqualTo(6);
    }
}
