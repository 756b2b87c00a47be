package org.hullbound.embedding.internal.net;

import java.util.Arrays;

/** Forward passes at many points at once. The inner loop runs over the points, and so is vectorised. For one thread. */
public final class Batch implements Sampler {
    /** Wide enough for vector loops to pay, and narrow enough for a layer to stay in the cache. */
    private static final int MAX_WIDTH = 256;

    private final ReluNet net;

    /** The units and then the outputs, each with one entry for every point. */
    private final double[][] values;

    private final double[][] shares;
    private final double[] firstCorner;
    private final double[] steps;

    public Batch(ReluNet net, int expectedPoints) {
        this.net = net;
        this.values = new double[net.units() + net.outputs()][Math.min(expectedPoints, MAX_WIDTH)];
        this.shares = new double[net.sums.length][values[0].length];
        this.firstCorner = new double[net.inputs];
        this.steps = new double[net.inputs];
    }

    /** Gives the inputs of the points. */
    @FunctionalInterface
    public interface Points {
        double input(int point, int input);
    }

    @Override
    public void evaluate(int count, Points points, double[][] into) {
        int capacity = values[0].length;
        for (int start = 0; start < count; start += capacity) {
            int width = Math.min(capacity, count - start);
            for (int i = 0; i < net.inputs; i++) {
                for (int p = 0; p < width; p++) {
                    values[i][p] = points.input(start + p, i);
                }
            }
            for (int sum = 0; sum < net.sums.length; sum++) {
                Arrays.fill(values[net.inputs + sum], 0, width, net.sums[sum].constant());
                accumulate(net.sums[sum], 0, net.sums[sum].inputTerms, values[net.inputs + sum], width);
                finish(sum, width);
            }
            copyOutputs(into, start, width);
        }
    }

    /**
     * Writes output o at corner c of the box to {@code into[o][c]}. Within a batch only the first few inputs vary, and
     * they vary alike in every batch, so their share of each sum is computed once.
     */
    @Override
    public void evaluateCorners(InputBox box, double[][] into) {
        int width = Math.min(1 << net.inputs, Integer.highestOneBit(values[0].length));

        for (int sum = 0; sum < shares.length; sum++) {
            Affine row = net.sums[sum];
            Arrays.fill(steps, 0);
            for (int k = 0; k < row.inputTerms; k++) {
                steps[row.unit(k)] = row.weight(k) * box.width(row.unit(k));
            }
            shares[sum][0] = 0;
            for (int corner = 1; corner < width; corner++) {
                int input = Integer.numberOfTrailingZeros(corner);
                shares[sum][corner] = shares[sum][corner & (corner - 1)] + steps[input];
            }
        }
        for (int start = 0; start < 1 << net.inputs; start += width) {
            for (int i = 0; i < net.inputs; i++) {
                firstCorner[i] = box.atCorner(start, i);
            }
            for (int sum = 0; sum < shares.length; sum++) {
                Affine row = net.sums[sum];
                double base = row.constant() + row.dot(firstCorner, 0, row.inputTerms);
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
        Affine row = net.sums[sum];
        double[] result = values[net.inputs + sum];
        accumulate(row, row.inputTerms, row.terms(), result, width);
        if (sum < net.neurons) {
            for (int p = 0; p < width; p++) {
                // Exactly max(x, 0), without the slow care that Math.max takes over NaN.
                result[p] = 0.5 * (result[p] + Math.abs(result[p]));
            }
        }
    }

    /** Takes four units at a time, which saves three of four loads and stores of the result. */
    private void accumulate(Affine row, int from, int to, double[] result, int width) {
        int[] units = row.units;
        int k = from;
        for (; k + 3 < to; k += 4) {
            double w0 = row.weights[k];
            double w1 = row.weights[k + 1];
            double w2 = row.weights[k + 2];
            double w3 = row.weights[k + 3];
            double[] x0 = values[units[k]];
            double[] x1 = values[units[k + 1]];
            double[] x2 = values[units[k + 2]];
            double[] x3 = values[units[k + 3]];
            for (int p = 0; p < width; p++) {
                result[p] += (w0 * x0[p] + w1 * x1[p]) + (w2 * x2[p] + w3 * x3[p]);
            }
        }
        for (; k < to; k++) {
            Vectors.addMultiple(row.weights[k], values[units[k]], result, 0, width);
        }
    }
}
