package org.hullbound.training.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.data.Table;
import org.hullbound.api.data.TableBuilder;
import org.hullbound.api.network.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BackpropagationTest {
    static Stream<Architecture> architectures() {
        List<Role> decisions = List.of(Role.DECISION, Role.DECISION, Role.DECISION);
        return Stream.of(
                new Architecture(Shape.CONVEX, List.of(7, 5), decisions),
                new Architecture(Shape.GENERAL, List.of(9, 1, 4), decisions),
                new Architecture(Shape.CONCAVE, List.of(6, 6, 3), List.of(Role.DECISION, Role.CONTEXT, Role.DECISION)));
    }

    @ParameterizedTest
    @MethodSource("architectures")
    void gradientsMatchFiniteDifferences(Architecture architecture) {
        SplittableRandom random = new SplittableRandom(3);
        List<DenseLayer> layers = architecture.layers();
        Initialiser.initialise(layers, samples(40, random), random);
        // Fresh rows, since the first weights put kinks on the rows that they saw.
        Samples batch = samples(13, random);
        layers.forEach(layer -> Arrays.setAll(layer.weights, i -> layer.weights[i] + random.nextDouble(0.01)));
        Workers workers = new Workers(1);
        Backpropagation pass = new Backpropagation(layers, 16);
        double loss = pass.differentiate(batch, IntStream.range(0, 13).toArray(), 0, 13, 13) / 13;
        assertThat(loss).isCloseTo(Backpropagation.loss(layers, batch, workers), within(1e-12));

        double step = 1e-6;
        for (int k = 0; k < layers.size(); k++) {
            double[] weights = layers.get(k).weights;
            double[] expected = new double[weights.length];
            for (int i = 0; i < weights.length; i++) {
                double weight = weights[i];
                weights[i] = weight + step;
                double above = Backpropagation.loss(layers, batch, workers);
                weights[i] = weight - step;
                expected[i] = (above - Backpropagation.loss(layers, batch, workers)) / (2 * step);
                weights[i] = weight;
            }
            assertThat(Arrays.stream(expected).map(Math::abs).sum()).isGreaterThan(1e-3);
            assertThat(pass.gradient(k)).containsExactly(expected, within(1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource("architectures")
    void shardsAddUpToTheWholeBatch(Architecture architecture) {
        SplittableRandom random = new SplittableRandom(3);
        List<DenseLayer> layers = architecture.layers();
        Samples batch = samples(401, random);
        Initialiser.initialise(layers, batch, random);
        int[] order = IntStream.range(0, 401).toArray();
        Backpropagation whole = new Backpropagation(layers, 401);

        try (Workers workers = new Workers(2)) {
            BatchGradient sharded = new BatchGradient(layers, 401, workers);
            assertThat(sharded.differentiate(batch, order, 1, 401))
                    .isCloseTo(whole.differentiate(batch, order, 1, 401, 400), within(1e-9));
            for (int k = 0; k < layers.size(); k++) {
                assertThat(sharded.gradient(k)).containsExactly(whole.gradient(k), within(1e-12));
            }
        }
    }

    private static Samples samples(int rows, SplittableRandom random) {
        TableBuilder table = Table.builder(rows);
        Stream.of("a", "b", "c", "y")
                .forEach(name -> table.numbers(name, random.doubles(rows, -2, 2).toArray()));
        return new Samples(table.build(), IntStream.range(0, rows).toArray());
    }
}
