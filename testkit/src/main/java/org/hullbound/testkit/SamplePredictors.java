package org.hullbound.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.network.Shape;
import org.hullbound.api.predictor.Predictor;

/** The predictors that an encoder is tried on, unless its test brings its own. */
final class SamplePredictors {
    private SamplePredictors() {}

    static List<Predictor> all() {
        Random random = new Random(1);
        List<Predictor> predictors = new ArrayList<>();
        for (Shape shape : List.of(Shape.CONVEX, Shape.CONCAVE, Shape.GENERAL)) {
            predictors.add(network(random, shape, 1, 1, 1, 6));
            predictors.add(network(random, shape, 1, 1, 2, 5, 4));
            predictors.add(network(random, shape, 1, 2, 1, 4, 4, 4));
            predictors.add(network(random, shape, 1, 3, 2, 8, 8));
            predictors.add(network(random, shape, 1, 6, 1, 10));
            predictors.add(network(random, shape, shape == Shape.CONCAVE ? 1e6 : 1e-6, 1, 1, 4, 4));
            predictors.add(network(random, shape, shape == Shape.CONVEX ? 1e-6 : 1e6, 3, 1, 5, 5));
        }
        predictors.add(network(random, Shape.CONVEX, 1, 2, 1));
        predictors.add(network(random, Shape.CONVEX, 1, 40, 1, 6, 6));
        predictors.add(network(random, Shape.CONVEX, 1, 5, 1, 6).toBuilder()
                .integerInputs(List.of(0))
                .categoricals(List.of(new Categorical("colour", List.of("red", "green", "blue"), List.of(1, 2, 3))))
                .build());
        predictors.add(new Wave());
        return predictors;
    }

    /** Layers read the input as well as the layer before, and one neuron in four is leaky. Hidden values have this scale. */
    private static Network network(Random random, Shape shape, double scale, int inputs, int outputs, int... widths) {
        NetworkBuilder network = Network.builder(inputs);
        for (int k = 0; k <= widths.length; k++) {
            boolean last = k == widths.length;
            int size = last ? outputs : widths[k];
            double own = last ? 1 : scale;
            double leak = shape == Shape.GENERAL && random.nextBoolean() ? -0.5 : 0.25;
            double[] slopes = new double[size];
            Arrays.setAll(slopes, j -> last ? 1 : random.nextInt(4) == 0 ? leak : 0);
            network.leaky(matrix(random, 1, size, own, false)[0], slopes);
            network.fromInput(matrix(random, size, inputs, own, false));
            if (k > 0) {
                double factor = (last && shape == Shape.CONCAVE ? -own : own) / scale;
                network.fromPrevious(matrix(random, size, widths[k - 1], factor, shape != Shape.GENERAL));
            }
        }
        return network.build();
    }

    /** Half of the matrices are in quarters, which makes zeros, ties and kinks at corners common. */
    private static double[][] matrix(Random random, int rows, int columns, double factor, boolean oneSign) {
        boolean coarse = random.nextBoolean();
        double[][] matrix = new double[rows][columns];
        for (double[] row : matrix) {
            Arrays.setAll(row, column -> {
                double value = random.nextDouble(oneSign ? 0 : -1, 1);
                return factor * (coarse ? Math.rint(4 * value) / 4 : value);
            });
        }
        return matrix;
    }

    /** A kind of predictor that no encoder can know. */
    private record Wave() implements Predictor {
        @Override
        public int inputCount() {
            return 2;
        }

        @Override
        public int outputCount() {
            return 1;
        }

        @Override
        public double[] evaluate(double... input) {
            return new double[] {Math.sin(input[0]) * Math.cos(input[1])};
        }
    }
}
