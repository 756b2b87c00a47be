package org.hullbound.training.internal;

import java.util.List;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;

/** Turns trained layers into a network in the table's own units, by folding the scales into the weights. */
public final class Export {
    /**
     * On scaled data, a weight below this is what averaging has left of one that rests at 0. Solvers drop such coefficients, and
     * their model would then differ from the network.
     */
    private static final double NEGLIGIBLE = 1e-6;

    private Export() {}

    public static Network toNetwork(List<DenseLayer> layers, Dataset data, int sign) {
        NetworkBuilder network = Network.builder(data.inputNames().size())
                .inputNames(data.inputNames())
                .outputNames(List.of(data.targetName()))
                .domain(data.domain())
                .integerInputs(data.integerInputs())
                .categoricals(data.categoricals());
        Scale output =
                new Scale(data.targetScale().centre(), sign * data.targetScale().spread());
        layers.forEach(layer -> add(network, layer, data.inputScales(), layer.relu ? new Scale(0, 1) : output));
        return network.build();
    }

    private static void add(NetworkBuilder network, DenseLayer layer, List<Scale> inputs, Scale output) {
        double[] bias = new double[layer.width];
        double[][] fromPrevious = new double[layer.width][layer.previous];
        double[][] fromInput = new double[layer.width][layer.inputs];
        for (int j = 0; j < layer.width; j++) {
            bias[j] = output.centre() + output.spread() * layer.weights[layer.biasIndex(j)];
            for (int i = 0; i < layer.previous; i++) {
                fromPrevious[j][i] = times(layer.weights[layer.index(i, j)], output.spread());
            }
            for (int i = 0; i < layer.inputs; i++) {
                Scale input = inputs.get(i);
                fromInput[j][i] =
                        times(layer.weights[layer.index(layer.previous + i, j)], output.spread() * input.factor());
                bias[j] -= fromInput[j][i] * input.centre();
            }
        }
        if (layer.relu) {
            network.relu(bias);
        } else {
            network.identity(bias);
        }
        if (layer.previous > 0) {
            network.fromPrevious(fromPrevious);
        }
        if (layer.inputs > 0) {
            network.fromInput(fromInput);
        }
    }

    private static double times(double weight, double factor) {
        return Math.abs(weight) < NEGLIGIBLE || factor == 0 ? 0 : weight * factor;
    }
}
