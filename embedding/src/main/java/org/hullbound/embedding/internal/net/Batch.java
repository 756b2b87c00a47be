package org.hullbound.embedding.internal.net;

import java.util.Arrays;

/** Forward passes at many points at once. The inner loop runs over the points, and so is vectorised. For one thread. */
public final class Batch {
    /** Wide enough for vector loops to pay, and narrow enough for a layer to stay in the cache. */
    private static final int MAX_WIDTH = 256;

    private final ReluNet net;

    /** The units and then the outputs, each with one entry for every point. */
    private final double[][] values;

    public Batch(ReluNet net, int expectedPoints) {
        this.net = net;
        this.values = new double[net.units() + net.outputs()][Math.min(expectedPoints, MAX_WIDTH)];
    }

    /** Gives the inputs of the points. */
    @FunctionalInterface
    public interface Points {
        double input(int point, int input);
    }

    /** Writes output o at point p to {@code into[o][p]}. */
    public void evaluate(int count, Points points, double[][] into) {
        int capacity = values[0].length;
        for (int start = 0; start < count; start += capacity) {
            int width = Math.min(capacity, count - start);
            for (int i = 0; i < net.inputs; i++) {
                for (int p = 0; p < width; p++) {
                    values[i][p] = points.input(start + p, i);
                }
            }
            for (int sum = 0; sum < net.weights.length; sum++) {
                compute(sum, width);
            }
            for (int o = 0; o < into.length; o++) {
                System.arraycopy(values[net.units() + o], 0, into[o], start, width);
            }
        }
    }

    private void compute(int sum, int width) {
        double[] row = net.weights[sum];
        double[] result = values[net.inputs + sum];
        Arrays.fill(result, 0, width, net.bias[sum]);
        accumulate(row, 0, net.inputs, result, width);
        accumulate(row, net.firstRead[sum], row.length, result, width);
        if (sum < net.neurons) {
            for (int p = 0; p < width; p++) {
                result[p] = Math.max(result[p], 0);
            }
        }
    }

    /** Takes four units at a time, which saves three of four loads and stores of the result. */
    private void accumulate(double[] row, int from, int to, double[] result, int width) {
        int unit = from;
        for (; unit + 3 < to; unit += 4) {
            double w0 = row[unit];
            double w1 = row[unit + 1];
            double w2 = row[unit + 2];
            double w3 = row[unit + 3];
            double[] x0 = values[unit];
            double[] x1 = values[unit + 1];
            double[] x2 = values[unit + 2];
            double[] x3 = values[unit + 3];
            for (int p = 0; p < width; p++) {
                result[p] += (w0 * x0[p] + w1 * x1[p]) + (w2 * x2[p] + w3 * x3[p]);
            }
        }
        for (; unit < to; unit++) {
            Vectors.addMultiple(row[unit], values[unit], result, 0, width);
        }
    }
}
