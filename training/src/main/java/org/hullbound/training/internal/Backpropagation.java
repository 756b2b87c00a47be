package org.hullbound.training.internal;

import java.util.List;

/** The mean squared error of a stack of layers, and its gradient. */
final class Backpropagation {
    private final LayerPass[] passes;

    Backpropagation(List<DenseLayer> layers, int batchSize) {
        passes = layers.stream().map(layer -> new LayerPass(layer, batchSize)).toArray(LayerPass[]::new);
    }

    double loss(Samples samples) {
        refresh();
        double sum = 0;
        for (int r = 0; r < samples.size(); r++) {
            double error = predict(0, samples.inputs()[r]) - samples.targets()[r];
            sum += error * error;
        }
        return sum / samples.size();
    }

    /** The loss on the rows {@code order[from]} to {@code order[to - 1]}. Leaves its {@link #gradient} behind. */
    double differentiate(Samples samples, int[] order, int from, int to) {
        refresh();
        int rows = to - from;
        double sum = 0;
        for (int r = 0; r < rows; r++) {
            int sample = order[from + r];
            double error = predict(r, samples.inputs()[sample]) - samples.targets()[sample];
            passes[passes.length - 1].slopes[r][0] = 2 * error / rows;
            sum += error * error;
        }
        for (int k = passes.length - 1; k >= 0; k--) {
            passes[k].accumulate(rows);
            if (k > 0) {
                passes[k].propagate(rows, passes[k - 1].slopes);
            }
        }
        return sum / rows;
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
