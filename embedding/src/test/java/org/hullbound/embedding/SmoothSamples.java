package org.hullbound.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.api.predictor.Predictor;

/** Smooth networks with every activation, with kinks between, and convex ones. */
final class SmoothSamples {
    private SmoothSamples() {}

    static List<Predictor> all() {
        Random random = new Random(1);
        List<Predictor> all = new ArrayList<>();
        for (Activation activation : Activation.values()) {
            int inputs = 1 + activation.name().length() % 3;
            Network skeleton = Network.builder(inputs)
                    .identity(row(random, 4))
                    .fromInput(matrix(random, 4, inputs, false))
                    .leaky(row(random, 3), new double[] {0, 1, -0.5})
                    .fromPrevious(matrix(random, 3, 4, false))
                    .identity(row(random, 2))
                    .fromPrevious(matrix(random, 2, 3, false))
                    .fromInput(matrix(random, 2, inputs, false))
                    .build();
            all.add(new SmoothNetwork(
                    skeleton, Map.of(0, activation, 2, activation == Activation.EXP ? Activation.TANH : activation)));
        }
        for (int inputs : new int[] {1, 2, 3, 6}) {
            Network skeleton = Network.builder(inputs)
                    .identity(row(random, 5))
                    .fromInput(matrix(random, 5, inputs, false))
                    .identity(row(random, 3))
                    .fromPrevious(matrix(random, 3, 5, true))
                    .identity(0, 1)
                    .fromPrevious(new double[][] {{1, 2, 0.5}, {-1, 0, -3}})
                    .fromInput(matrix(random, 2, inputs, false))
                    .build();
            all.add(new SmoothNetwork(skeleton, Map.of(0, Activation.SOFTPLUS, 1, Activation.ELU)));
        }
        return all;
    }

    private static double[] row(Random random, int size) {
        return random.doubles(size, -1.5, 1.5).toArray();
    }

    private static double[][] matrix(Random random, int rows, int columns, boolean positive) {
        return Stream.generate(
                        () -> random.doubles(columns, positive ? 0 : -1.5, 1.5).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }
}
