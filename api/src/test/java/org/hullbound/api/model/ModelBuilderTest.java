package org.hullbound.api.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Check;
import org.hullbound.api.solve.Solution;
import org.junit.jupiter.api.Test;

class ModelBuilderTest {
    private static final Network SWAP = Network.builder(2)
            .identity(0, 0)
            .fromInput(new double[][] {{0, 1}, {1, 0}})
            .build();

    private final ModelBuilder builder = Model.builder("m");
    private final List<Variable> x = builder.continuous("x", 2, -5, 5);

    @Test
    void variablesKeepTheirOrderBoundsAndKinds() {
        Variable count = builder.integer("count", 1, 9);
        Variable open = builder.binary("open");
        Variable price = builder.constant("price", 3);
        Variable free = builder.free("free");
        Model model = builder.build();

        assertThat(model.variables())
                .extracting(Variable::name)
                .containsExactly("x_0", "x_1", "count", "open", "price", "free");
        assertThat(model.variables())
                .extracting(model::lower)
                .containsExactly(-5.0, -5.0, 1.0, 0.0, 3.0, NEGATIVE_INFINITY);
        assertThat(model.variables())
                .extracting(model::upper)
                .containsExactly(5.0, 5.0, 9.0, 1.0, 3.0, POSITIVE_INFINITY);
        assertThat(model.variables()).filteredOn(model::isInteger).containsExactly(count, open);
        assertThat(model.variables()).filteredOn(model::isAuxiliary).containsExactly(price);
        assertThat(model.variable("free")).contains(free);
        assertThat(model.variable("missing")).isEmpty();
    }

    @Test
    void restrictOnlyNarrows() {
        Model model = builder.restrict(x.get(0), -9, 2).build();
        assertThat(model.lower(x.get(0))).isEqualTo(-5);
        assertThat(model.upper(x.get(0))).isEqualTo(2);
    }

    @Test
    void aModelDoesNotFollowItsBuilders() {
        Model model = builder.maximize(x.get(0)).build();
        builder.restrict(x.get(0), 0, 1).require("late", x.get(0).atMost(1)).free("z");
        Model wider = model.toBuilder().require("more", x.get(1).atLeast(0)).build();

        assertThat(model).hasToString("Model[m: 2 variables, 0 constraints, 0 surrogates]");
        assertThat(model.upper(x.get(0))).isEqualTo(5);
        assertThat(wider.constraints()).extracting(Constraint::name).containsExactly("more");
        assertThat(wider.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(wider.objective().variable(0)).isSameAs(x.get(0));
    }

    @Test
    void aSurrogateMakesOutputsNamedAfterIt() {
        Network sum = Network.builder(2)
                .identity(0)
                .fromInput(new double[][] {{1, 1}})
                .build();
        assertThat(builder.addSurrogate("s", SWAP, x).outputs())
                .extracting(Variable::name)
                .containsExactly("s_0", "s_1");
        Variable total = builder.addSurrogate("total", sum, x).output(0);
        assertThat(total.name()).isEqualTo("total");
        assertThat(builder.build().lower(total)).isEqualTo(NEGATIVE_INFINITY);
    }

    @Test
    void keepWithinDomainBoundsTheInputs() {
        Network trained = SWAP.toBuilder()
                .domain(List.of(new Interval(0, 9), new Interval(-1, 1)))
                .build();
        Model model =
                builder.keepWithinDomain(builder.addSurrogate("s", trained, x)).build();
        assertThat(x).extracting(model::lower).containsExactly(0.0, -1.0);
        assertThat(x).extracting(model::upper).containsExactly(5.0, 1.0);
    }

    @Test
    void keepWithinHullAdmitsOnlyMixturesOfThePoints() {
        Surrogate swap = builder.addSurrogate("s", SWAP, x);
        Model model = builder.keepWithinHull(swap, List.of(new double[] {0, 4}, new double[] {2, 0}))
                .build();
        assertThat(Solution.of(model, new double[] {1, 2, 2, 1, 0.5, 0.5}).isFeasible())
                .isTrue();
        assertThat(Solution.of(model, new double[] {2, 4, 4, 2, 1, 1}).violations())
                .extracting(Check::name)
                .containsExactly("s.hull");
    }

    @Test
    void refusesBadVariables() {
        assertRefused(() -> builder.free("x_0"), "'x_0' is empty or taken");
        assertRefused(() -> builder.free(""), "empty or taken");
        assertRefused(() -> builder.continuous("v", Double.NaN, 1), "'v' has the bounds NaN");
        assertRefused(() -> builder.constant("v", POSITIVE_INFINITY), "'v' has the bounds Infinity");
        assertThat(builder.build().variables()).isEqualTo(x);
    }

    @Test
    void refusesNumbersThatAreNotFinite() {
        assertRefused(
                () -> builder.require("c", x.get(1).times(Double.NaN).atMost(1)),
                "'c' has the coefficient NaN on 'x_1'");
        assertRefused(() -> builder.require("c", x.get(1).atMost(NEGATIVE_INFINITY)), "'c' has the bounds");
        assertRefused(() -> builder.minimize(x.get(0).plus(POSITIVE_INFINITY)), "The objective has the constant");
    }

    @Test
    void refusesAVariableOfAnotherModelEvenWithTheSameNameAndIndex() {
        Variable stranger = Model.builder("other").free("x_0");
        assertRefused(() -> builder.minimize(stranger), "another model");
        assertRefused(() -> builder.require("c", stranger.atMost(1)), "another model");
        assertRefused(() -> builder.addSurrogate("s", SWAP, List.of(stranger, stranger)), "another model");
        assertRefused(() -> builder.build().lower(stranger), "another model");
    }

    @Test
    void refusesSurrogatesThatDoNotFit() {
        assertRefused(
                () -> builder.addSurrogate("s", SWAP, x.subList(0, 1)), "1 input variables, but its network has 2");
        assertRefused(() -> builder.addSurrogate("s", SWAP, x, List.of()), "0 output variables, but its network has 2");
        Surrogate swap = builder.addSurrogate("s", SWAP, x);
        assertRefused(() -> builder.addSurrogate("s", SWAP, x), "two surrogates named 's'");
        assertRefused(() -> builder.keepWithinDomain(swap), "its network has none");
        assertRefused(() -> builder.keepWithinHull(swap, List.of(new double[3])), "does not fit its inputs");
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(message);
    }
}
