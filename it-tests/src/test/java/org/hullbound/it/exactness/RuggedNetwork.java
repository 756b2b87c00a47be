package org.hullbound.it.exactness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;

/**
 * Builds ordinary networks that are hard to bound for their size. With plain random weights, most neurons are stable and
 * the optimum is a corner, which the root node finds and proves. Here each kink passes through a sample of the inputs,
 * and the outputs have no linear trend over the samples, so there are many local optima of about the same height.
 */
final class RuggedNetwork {
    private final Random random;
    private final List<double[]> samples;
    private final NetworkBuilder network;
    private List<double[]> values;
    private boolean hasLayer;

    RuggedNetwork(Random random, List<double[]> samples) {
        this.random = random;
        this.samples = samples;
        this.values = samples;
        this.network = Network.builder(samples.get(0).length);
    }

    /** Adds layers of ReLUs. */
    RuggedNetwork hidden(int... widths) {
        for (int width : widths) {
            layer(Stream.generate(this::neuron).limit(width).toList());
        }
        return this;
    }

    /** Adds a layer of ReLUs and their mirror images, which loosens a relaxation and adds no activation pattern. */
    RuggedNetwork mirrored(int pairs) {
        return layer(Stream.generate(this::neuron)
                .limit(pairs)
                .flatMap(neuron -> Stream.of(neuron, times(neuron, -1)))
                .toList());
    }

    static double[] times(double[] neuron, double factor) {
        return Arrays.stream(neuron).map(weight -> factor * weight).toArray();
    }

    /** A neuron for the next layer: its weights, and then its bias. */
    double[] neuron() {
        double[] neuron = flatSum();
        neuron[neuron.length - 1] -= sum(neuron, values.get(random.nextInt(values.size())));
        return neuron;
    }

    RuggedNetwork layer(List<double[]> neurons) {
        link(network.relu(biases(neurons)), neurons);
        values = values.stream()
                .map(value -> neurons.stream()
                        .mapToDouble(neuron -> Math.max(sum(neuron, value), 0))
                        .toArray())
                .toList();
        return this;
    }

    /** Ends with outputs that have a mean of 0 and a spread of about 1 over the samples. */
    Network outputs(int count) {
        List<double[]> sums = Stream.generate(this::flatSum).limit(count).toList();
        link(network.identity(biases(sums)), sums);
        return network.build();
    }

    /** Random weights, less the directions that correlate with a constant and, as far as there is room, with the inputs. */
    private double[] flatSum() {
        int width = values.get(0).length;
        List<double[]> trends = new ArrayList<>();
        for (int i = -1; i < (hasLayer ? Math.min(samples.get(0).length, width / 2) : 0); i++) {
            double[] trend = new double[width + 1];
            for (int s = 0; s < samples.size(); s++) {
                for (int j = 0; j <= width; j++) {
                    trend[j] += (i < 0 ? 1 : samples.get(s)[i]) * (j < width ? values.get(s)[j] : 1);
                }
            }
            trends.add(without(trend, trends));
        }
        double[] weights = without(
                Stream.generate(random::nextGaussian)
                        .limit(width + 1L)
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                trends);
        double spread = Math.sqrt(values.stream()
                .mapToDouble(value -> Math.pow(sum(weights, value), 2))
                .average()
                .orElseThrow());
        return times(weights, 1 / Math.max(spread, 0.1));
    }

    /** One step of Gram-Schmidt. */
    private static double[] without(double[] vector, List<double[]> directions) {
        for (double[] direction : directions) {
            double share = dot(vector, direction) / Math.max(dot(direction, direction), 1e-9);
            Arrays.setAll(vector, j -> vector[j] - share * direction[j]);
        }
        return vector;
    }

    private void link(NetworkBuilder layer, List<double[]> neurons) {
        double[][] weights = neurons.stream()
                .map(neuron -> Arrays.copyOf(neuron, neuron.length - 1))
                .toArray(double[][]::new);
        if (hasLayer) {
            layer.fromPrevious(weights);
        } else {
            layer.fromInput(weights);
        }
        hasLayer = true;
    }

    private static double[] biases(List<double[]> neurons) {
        return neurons.stream().mapToDouble(neuron -> neuron[neuron.length - 1]).toArray();
    }

    private static double sum(double[] neuron, double[] inputs) {
        return dot(inputs, neuron) + neuron[inputs.length];
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += first[j] * second[j];
        }
        return sum;
    }
}
