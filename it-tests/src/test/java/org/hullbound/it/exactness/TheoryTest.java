package org.hullbound.it.exactness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's propositions, on random convex networks. */
class TheoryTest {
    private final Hullbound solver = Hullbound.create();

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void relaxedBigMIsExactWhenTheOutputIsMinimised(int seed) {
        Random random = new Random(seed);
        Network network = convex(random);
        double[] x = random.doubles(3, -1, 1).toArray();
        assertThat(extreme(network, x, 1, "big-m")).isCloseTo(network.evaluate(x)[0], within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void envelopeIsAboveTheNetworkAndTouchesItAtTheCorners(int seed) {
        Random random = new Random(seed);
        Network network = convex(random);
        double[] x = random.doubles(3, -1, 1).toArray();
        assertThat(extreme(network, x, -1, "envelope")).isGreaterThanOrEqualTo(network.evaluate(x)[0] - 1e-7);
        for (double[] corner : corners()) {
            assertThat(extreme(network, corner, -1, "envelope")).isCloseTo(network.evaluate(corner)[0], within(1e-7));
        }
    }

    /** Two convex sets are equal if every linear function has the same least value on both. */
    @ParameterizedTest
    @MethodSource("seeds")
    void epigraphAndEnvelopeAreTheConvexHullOfTheGraph(int seed) {
        Random random = new Random(seed);
        Network network = convex(random);
        for (int sign : new int[] {1, -1}) {
            ModelBuilder model = Model.builder("graph");
            List<Variable> x = model.continuous("x", 3, -1, 1);
            Surrogate f = model.addSurrogate("f", network, x);
            Model graph = model.minimize(
                            LinearExpr.weightedSum(random.doubles(3, -2, 2).toArray(), x)
                                    .plus(f.output(0).times(sign)))
                    .build();
            assertThat(relaxedOptimum(encoded(graph, "epigraph", "envelope"), new double[0]))
                    .isCloseTo(graph.sense().sign() * Truth.of(graph, solver).minimum(), within(1e-7));
        }
    }

    private static Network convex(Random random) {
        return RandomNetworks.of(random, Shape.CONVEX, 3, 1, 4, 4);
    }

    private static List<double[]> corners() {
        return IntStream.range(0, 8)
                .mapToObj(corner -> IntStream.range(0, 3)
                        .mapToDouble(i -> 2 * (corner >> i & 1) - 1)
                        .toArray())
                .toList();
    }

    /** The least output (sign 1) or the greatest that the encoding for the whole box allows at one input. */
    private double extreme(Network network, double[] at, int sign, String encoder) {
        ModelBuilder model = Model.builder("at a point");
        Surrogate f = model.addSurrogate("f", network, model.continuous("x", 3, -1, 1));
        return sign
                * relaxedOptimum(encoded(model.minimize(f.output(0).times(sign)).build(), encoder), at);
    }

    private Model encoded(Model model, String... encoders) {
        return solver.export(
                model, SolveOptions.defaults().withMethod(Method.ICNN_MIP).withEncoders(List.of(encoders)));
    }

    /** Solves with no column integer, and the first columns fixed. */
    private double relaxedOptimum(Model model, double[] fixed) {
        double[] costs = new double[model.variables().size()];
        for (int k = 0; k < model.objective().size(); k++) {
            costs[model.objective().variable(k).index()] = model.objective().coefficient(k);
        }
        try (LinearSolver lp = Truth.backend(solver, "highs").open(Workload.repeatedLps())) {
            lp.addColumns(
                    model.variables().stream().mapToDouble(model::lower).toArray(),
                    model.variables().stream().mapToDouble(model::upper).toArray(),
                    costs);
            lp.addRows(model.constraints().stream().map(Constraint::row).toList());
            lp.setColumnBounds(fixed.length, IntStream.range(0, fixed.length).toArray(), fixed, fixed);
            assertThat(lp.solve(Limits.NONE)).isEqualTo(LinearStatus.OPTIMAL);
            return lp.objective();
        }
    }
}
