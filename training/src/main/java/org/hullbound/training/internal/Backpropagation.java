package org.hullbound.training.internal;

import java.util.Arrays;
import java.util.List;

/** The mean squared error of a stack of layers, and its gradient. */
final class Backpropagation {
    private static final int ROWS_PER_TASK = 4096;

    private final LayerPass[] passes;
    private final double[][] inputs;
    private final double[] targets;

    Backpropagation(List<DenseLayer> layers, int batchSize) {
        passes = layers.stream().map(layer -> new LayerPass(layer, batchSize)).toArray(LayerPass[]::new);
        inputs = new double[batchSize][layers.get(0).inputs];
        targets = new double[batchSize];
    }

    static double loss(List<DenseLayer> layers, Samples samples, Workers workers) {
        double[] sums = new double[(samples.size() - 1) / ROWS_PER_TASK + 1];
        workers.run(sums.length, task -> {
            int from = task * ROWS_PER_TASK;
            int to = Math.min(samples.size(), from + ROWS_PER_TASK);
            sums[task] = new Backpropagation(layers, 1).squaredError(samples, from, to);
        });
        return Arrays.stream(sums).sum() / samples.size();
    }

    private double squaredError(Samples samples, int from, int to) {
        refresh();
        double sum = 0;
        for (int r = from; r < to; r++) {
            double error = predict(0, samples.readInputs(r, inputs[0])) - samples.target(r);
            sum += error * error;
        }
        return sum;
    }

    /**
     * The sum of squared errors on the rows {@code order[from]} to {@code order[to - 1]}. Leaves behind their share of
     * the {@link #gradient} of the mean over a batch of {@code batchRows}.
     */
    double differentiate(Samples samples, int[] order, int from, int to, int batchRows) {
        refresh();
        int rows = to - from;
        // The rows lie far apart, and fetching them in one loop lets the cache misses overlap.
        for (int r = 0; r < rows; r++) {
            samples.readInputs(order[from + r], inputs[r]);
            targets[r] = samples.target(order[from + r]);
        }
        double sum = 0;
        for (int r = 0; r < rows; r++) {
            double error = predict(r, inputs[r]) - targets[r];
            passes[passes.length - 1].slopes[r][0] = 2 * error / batchRows;
            sum += error * error;
        }
        for (int k = passes.length - 1; k >= 0; k--) {
            passes[k].accumulate(rows);
            if (k > 0) {
                passes[k].propagate(rows, passes[k - 1].slopes);
            }
        }
        return sum;
    }

    void addGradient(Backpropagation other) {
        for (int k = 0; k < passes.length; k++) {
            double[] sum = gradient(k);
            double[] part = other.gradient(k);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += part[i];
            }
        }
    }

    double[] gradient(int layer) {
        return passes[layer].gradient;
    }

    private void refresh() {
        for (LayerPass pass : passes) {
            pass.refresh();
        }
    }

    private double predict(int row, double[] input) {
        double[] values = input;
        for (LayerPass pass : passes) {
            values = pass.forward(row, values, input);
        }
        return values[0];
    }
}
