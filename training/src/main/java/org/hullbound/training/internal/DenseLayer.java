package org.hullbound.training.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;

/**
 * A layer's weights while they are trained. Its sources are the previous layer's neurons, then the network's inputs,
 * then a constant 1 that carries the bias. Weights lie in one flat array, a source after another, so that the optimiser
 * runs over them in one long loop.
 */
public final class DenseLayer {
    final int previous;
    final int inputs;
    final int sources;
    final int width;
    final boolean relu;
    final double[] weights;
    final double[] lower;
    final double[] upper;

    DenseLayer(int previous, int inputs, int width, boolean relu) {
        this.previous = previous;
        this.inputs = inputs;
        this.sources = previous + inputs + 1;
        this.width = width;
        this.relu = relu;
        this.weights = new double[sources * width];
        this.lower = new double[weights.length];
        this.upper = new double[weights.length];
        Arrays.fill(lower, NEGATIVE_INFINITY);
        Arrays.fill(upper, POSITIVE_INFINITY);
    }

    int index(int source, int neuron) {
        return source * width + neuron;
    }

    int biasIndex(int neuron) {
        return index(sources - 1, neuron);
    }

    /** Keeps a source's weights on the first {@code neurons} at 0 or above. */
    void keepNonNegative(int source, int neurons) {
        Arrays.fill(lower, index(source, 0), index(source, neurons), 0);
    }

    /** Keeps a source's weights at 0, from {@code firstNeuron} on. */
    void disconnect(int source, int firstNeuron) {
        Arrays.fill(lower, index(source, firstNeuron), index(source, width), 0);
        Arrays.fill(upper, index(source, firstNeuron), index(source, width), 0);
    }

    /** A layer of the same size and weights, to be evaluated and not trained. */
    DenseLayer snapshot() {
        DenseLayer copy = new DenseLayer(previous, inputs, width, relu);
        copy.copyWeights(this);
        return copy;
    }

    void copyWeights(DenseLayer other) {
        System.arraycopy(other.weights, 0, weights, 0, weights.length);
    }
}
