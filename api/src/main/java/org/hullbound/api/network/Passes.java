package org.hullbound.api.network;

import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;

/**
 * The forward and the backward pass through a network's layers.
 *
 * @param inputCount the number of inputs
 * @param layers the layers
 * @param activations by index, the layers that are smooth
 */
record Passes(int inputCount, List<Layer> layers, Map<Integer, Activation> activations) {
    double[] evaluate(double[] input) {
        return forward(input, new double[layers.size()][])[layers.size()];
    }

    /** At a kink, the neuron counts as off. */
    double[] gradient(int output, double[] input) {
        double[][] sums = new double[layers.size()][];
        double[][] adjoints = forward(input, sums);
        for (int k = 0; k < adjoints.length; k++) {
            adjoints[k] = new double[adjoints[k].length];
        }
        adjoints[layers.size()][output] = 1;
        for (int k = layers.size() - 1; k >= 0; k--) {
            Layer layer = layers.get(k);
            Activation smooth = activations.get(k);
            double[] adjoint = adjoints[k + 1];
            for (int j = 0; j < adjoint.length; j++) {
                if (adjoint[j] != 0) {
                    adjoint[j] *= smooth != null ? smooth.slope(sums[k][j]) : sums[k][j] > 0 ? 1 : layer.slope(j);
                }
            }
            for (Link link : layer.links()) {
                link.weights().addTransposedProduct(adjoint, adjoints[link.source() + 1]);
            }
        }
        return adjoints[0];
    }

    private double[][] forward(double[] input, double[][] sums) {
        if (input.length != inputCount) {
            throw new InvalidInputException(
                    "The network has " + inputCount + " inputs, but " + input.length + " values were given.",
                    "Give one value for each input.");
        }
        double[][] values = new double[layers.size() + 1][];
        values[0] = input;
        for (int k = 0; k < layers.size(); k++) {
            Layer layer = layers.get(k);
            Activation smooth = activations.get(k);
            double[] sum = layer.sums(values);
            double[] value = new double[sum.length];
            for (int j = 0; j < sum.length; j++) {
                // Adding 0.0 turns the -0.0 of an idle ReLU into 0.0.
                value[j] = smooth != null ? smooth.value(sum[j]) : sum[j] > 0 ? sum[j] : layer.slope(j) * sum[j] + 0.0;
            }
            sums[k] = sum;
            values[k + 1] = value;
        }
        return values;
    }
}
