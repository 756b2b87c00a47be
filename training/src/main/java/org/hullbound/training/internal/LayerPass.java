package org.hullbound.training.internal;

/** One layer's share of the forward and backward pass over a batch. All its memory is taken at the start. */
final class LayerPass {
    /** For each row of the batch: the values of the sources, of the neurons, and the loss's slope in the neurons. */
    final double[][] sources;

    final double[][] values;
    final double[][] slopes;
    /** Laid out like the layer's weights. */
    final double[] gradient;

    private final DenseLayer layer;
    private final double[][] bySource;
    private final double[][] byNeuron;
    private final double[] column;
    private final double[] gradientRow;
    private final RowCombiner combiner;

    LayerPass(DenseLayer layer, int batchSize) {
        this.layer = layer;
        sources = new double[batchSize][layer.sources];
        values = new double[batchSize][layer.width];
        slopes = new double[batchSize][layer.width];
        gradient = new double[layer.weights.length];
        bySource = new double[layer.sources][layer.width];
        byNeuron = new double[layer.width][layer.previous];
        column = new double[batchSize];
        gradientRow = new double[layer.width];
        combiner = new RowCombiner(Math.max(batchSize, Math.max(layer.sources, layer.width)));
        for (double[] row : sources) {
            row[layer.sources - 1] = 1;
        }
    }

    /** Takes up the layer's current weights. */
    void refresh() {
        for (int i = 0; i < layer.sources; i++) {
            System.arraycopy(layer.weights, layer.index(i, 0), bySource[i], 0, layer.width);
        }
    }

    /** Computes one row's neurons. The first layer does not read {@code previous}. */
    double[] forward(int row, double[] previous, double[] input) {
        double[] source = sources[row];
        double[] value = values[row];
        System.arraycopy(previous, 0, source, 0, layer.previous);
        System.arraycopy(input, 0, source, layer.previous, layer.inputs);
        combiner.combine(source, bySource, layer.sources, value);
        if (layer.relu) {
            for (int j = 0; j < value.length; j++) {
                value[j] = 0.5 * (value[j] + Math.abs(value[j]));
            }
        }
        return value;
    }

    /** Sums the gradient over the batch, given the slopes in the neurons' values. */
    void accumulate(int rows) {
        for (int r = 0; layer.relu && r < rows; r++) {
            silenceIdle(values[r], slopes[r]);
        }
        for (int i = 0; i < layer.sources; i++) {
            for (int r = 0; r < rows; r++) {
                column[r] = sources[r][i];
            }
            combiner.combine(column, slopes, rows, gradientRow);
            System.arraycopy(gradientRow, 0, gradient, layer.index(i, 0), layer.width);
        }
    }

    /** Hands the slopes on to the previous layer. Follows {@link #accumulate}. */
    void propagate(int rows, double[][] previousSlopes) {
        for (int j = 0; j < layer.width; j++) {
            double[] target = byNeuron[j];
            for (int i = 0; i < target.length; i++) {
                target[i] = layer.weights[layer.index(i, j)];
            }
        }
        for (int r = 0; r < rows; r++) {
            combiner.combine(slopes[r], byNeuron, layer.width, previousSlopes[r]);
        }
    }

    /** A ReLU's value has no sign bit, so its negated bits are negative exactly where it is active. */
    private static void silenceIdle(double[] value, double[] slope) {
        for (int j = 0; j < slope.length; j++) {
            long active = -Double.doubleToRawLongBits(value[j]) >> 63;
            slope[j] = Double.longBitsToDouble(Double.doubleToRawLongBits(slope[j]) & active);
        }
    }
}
