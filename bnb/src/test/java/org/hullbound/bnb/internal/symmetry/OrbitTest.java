package org.hullbound.bnb.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.Fixtures;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.junit.jupiter.api.Test;

class OrbitTest {
    private final ModelBuilder builder = Model.builder("copies");
    private final List<Variable> x = builder.continuous("x", 3, 0, 3);
    private final List<Variable> z = builder.continuous("z", 3, 0, 1);
    private final List<Variable> on = builder.binary("on", 3);

    /** Each has an equal network, and not the same one. */
    private final List<Variable> y = IntStream.range(0, 3)
            .mapToObj(k -> builder.addSurrogate("f" + k, Fixtures.norm(), List.of(x.get(k), z.get(k)))
                    .output(0))
            .toList();

    OrbitTest() {
        IntStream.range(0, 3)
                .forEach(k ->
                        builder.require("switch" + k, x.get(k).atMost(on.get(k).times(3))));
        builder.require("budget", LinearExpr.sum(x).atMost(4)).maximize(LinearExpr.sum(y));
    }

    @Test
    void sortingCarriesAlongAllThatBelongsToASurrogate() {
        Model model = builder.build();
        double[] point = {0, 1, 3, 0.5, 0.25, 0, 0, 1, 1, 0.5, 1.25, 3};
        Orbit orbit = orbits().get(0);

        orbit.sort(point);

        assertThat(point).containsExactly(3, 1, 0, 0, 0.25, 0.5, 1, 1, 0, 3, 1.25, 0.5);
        assertThat(orbit.rows()).hasSize(2).allMatch(row -> row.violation(point) <= 0);
        assertThat(Solution.of(model, point).isFeasible()).isTrue();
    }

    @Test
    void aCopyThatDiffersInOneBoundIsLeftOut() {
        builder.restrict(on.get(1), 1, 1);

        assertThat(orbits())
                .singleElement()
                .satisfies(orbit -> assertThat(orbit.rows())
                        .singleElement()
                        .satisfies(row -> assertThat(List.of(row.column(0), row.column(1)))
                                .containsExactly(0, 2)));
    }

    @Test
    void costsTellCopiesApart() {
        builder.maximize(LinearExpr.weightedSum(new double[] {1, 1 + 1e-12, 2}, y));

        assertThat(orbits()).isEmpty();
    }

    @Test
    void aRingThatAllowsOnlyRotationsIsNotOrdered() {
        IntStream.range(0, 3)
                .forEach(k -> builder.require(
                        "ring" + k, x.get(k).minus(z.get((k + 1) % 3)).atMost(2)));

        assertThat(orbits()).isEmpty();
    }

    @Test
    void surrogatesThatMoveTogetherAreOrderedOnlyOnce() {
        Network second = Fixtures.rugged(new Random(1), 1, 3);
        IntStream.range(0, 3).forEach(k -> builder.addSurrogate("g" + k, second, List.of(z.get(k))));

        assertThat(orbits()).hasSize(1);
    }

    private List<Orbit> orbits() {
        Model model = builder.build();
        return Orbit.in(model, LinearProgram.of(model));
    }
}
