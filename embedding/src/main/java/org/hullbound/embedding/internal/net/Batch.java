package org.hullbound.embedding.internal.net;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Forward passes at many points at once. The inner loop runs over the points, and so is vectorised. For one thread. */
public final class Batch {
    /** Wide enough for vector loops to pay, and narrow enough for a layer to stay in the cache. */
    private static final int MAX_WIDTH = 256;

    private final ReluNet net;

    /** The units and then the outputs, each with one entry for every point. */
    private final double[][] values;

    private final int[] inputUnits;

    /** The neurons on which each sum has a weight. Training leaves many of a convex network's weights at 0. */
    private final int[][] neuronsRead;

    private final double[][] shares;
    private final double[] firstCorner;

    public Batch(ReluNet net, int expectedPoints) {
        this.net = net;
        this.values = new double[net.units() + net.outputs()][Math.min(expectedPoints, MAX_WIDTH)];
        this.shares = new double[net.weights.length][values[0].length];
        this.inputUnits = IntStream.range(0, net.inputs).toArray();
        this.neuronsRead = Arrays.stream(net.weights)
                .map(row -> IntStream.range(net.inputs, row.length)
                        .filter(unit -> row[unit] != 0)
                        .toArray())
                .toArray(int[][]::new);
        this.firstCorner = new double[net.inputs];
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
                Arrays.fill(values[net.inputs + sum], 0, width, net.bias[sum]);
                accumulate(net.weights[sum], inputUnits, values[net.inputs + sum], width);
                finish(sum, width);
            }
            copyOutputs(into, start, width);
        }
    }

    /**
     * Writes output o at corner c of the box to {@code into[o][c]}. Within a batch only the first few inputs vary, and
     * they vary alike in every batch, so their share of each sum is computed once.
     */
    public void evaluateCorners(InputBox box, double[][] into) {
        int width = Math.min(1 << net.inputs, Integer.highestOneBit(values[0].length));

        for (int sum = 0; sum < shares.length; sum++) {
            shares[sum][0] = 0;
            for (int corner = 1; corner < width; corner++) {
                int input = Integer.numberOfTrailingZeros(corner);
                shares[sum][corner] = shares[sum][corner & (corner - 1)] + net.weights[sum][input] * box.width(input);
            }
        }
        for (int start = 0; start < 1 << net.inputs; start += width) {
            for (int i = 0; i < net.inputs; i++) {
                firstCorner[i] = box.atCorner(start, i);
            }
            for (int sum = 0; sum < shares.length; sum++) {
                double base = net.bias[sum] + Vectors.dot(net.weights[sum], firstCorner, 0, net.inputs);
                double[] share = shares[sum];
                double[] result = values[net.inputs + sum];
                for (int p = 0; p < width; p++) {
                    result[p] = base + share[p];
                }
                finish(sum, width);
            }
            copyOutputs(into, start, width);
        }
    }

    private void copyOutputs(double[][] into, int start, int width) {
        for (int o = 0; o < into.length; o++) {
            System.arraycopy(values[net.units() + o], 0, into[o], start, width);
        }
    }

    /** Adds the neurons to a sum that has its bias and inputs, and activates it. */
    private void finish(int sum, int width) {
        double[] row = net.weights[sum];
        double[] result = values[net.inputs + sum];
        accumulate(row, neuronsRead[sum], result, width);
        if (sum < net.neurons) {
            for (int p = 0; p < width; p++) {
                // Exactly max(x, 0), without the slow care that Math.max takes over NaN.
                result[p] = 0.5 * (result[p] + Math.abs(result[p]));
            }
        }
    }

    /** Takes four units at a time, which saves three of four loads and stores of the result. */
    private void accumulate(double[] row, int[] units, double[] result, int width) {
        int k = 0;
        for (; k + 3 < units.length; k += 4) {
            double w0 = row[units[k]];
            double w1 = row[units[k + 1]];
            double w2 = row[units[k + 2]];
            double w3 = row[units[k + 3]];
            double[] x0 = values[units[k]];
            double[] x1 = values[units[k + 1]];
            double[] x2 = values[units[k + 2]];
            double[] x3 = values[units[k + 3]];
            for (int p = 0; p < width; p++) {
                result[p] += (w0 * x0[p] + w1 * x1[p]) + (w2 * x2[p] + w3 * x3[p]);
            }
        }
        for (; k < units.length; k++) {
            Vectors.addMultiple(row[units[k]], values[units[k]], result, 0, width);
        }
    }
}
