package org.hullbound.it.exactness;

import java.util.Arrays;
import java.util.Random;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.network.Shape;

/** Small random networks of a wanted shape. */
final class RandomNetworks {
    private RandomNetworks() {}

    /** Each entry of {@code widths} is a hidden layer. Some are leaky, and some read layers further back. */
    static Network of(Random random, Shape shape, int inputs, int outputs, int... widths) {
        boolean general = shape == Shape.GENERAL;
        NetworkBuilder network = Network.builder(inputs);
        for (int k = 0; k <= widths.length; k++) {
            boolean last = k == widths.length;
            int size = last ? outputs : widths[k];
            double[] bias = matrix(random, 1, size, 0)[0];
            double[] slopes = new double[size];
            Arrays.fill(slopes, last ? 1 : random.nextInt(6) > 0 ? 0 : general ? 3 * random.nextDouble() - 1 : 0.25);
            network.leaky(bias, slopes);
            if (k == 0 || random.nextBoolean()) {
                network.fromInput(matrix(random, size, inputs, 0));
            }
            int sign = general ? 0 : last && shape == Shape.CONCAVE ? -1 : 1;
            for (int source = k - 1; source >= 0 && (source == k - 1 || random.nextInt(4) == 0); source--) {
                network.fromLayer(source, matrix(random, size, widths[source], sign));
            }
        }
        return network.build();
    }

    /** Half of the matrices are in quarters, which makes ties, flat pieces and degenerate LPs common. */
    private static double[][] matrix(Random random, int rows, int columns, int sign) {
        boolean coarse = random.nextBoolean();
        double[][] matrix = new double[rows][columns];
        for (double[] row : matrix) {
            Arrays.setAll(row, column -> {
                double value = coarse ? Math.rint(4 * random.nextGaussian()) / 4 : random.nextGaussian();
                return sign == 0 ? value : sign * Math.abs(value);
            });
        }
        return matrix;
    }
}
