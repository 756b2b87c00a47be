package org.hullbound.embedding.internal.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.network.Shape;

/**
 * A network reduced to plain ReLUs. Its <em>units</em> are the inputs and then the neurons. Its <em>sums</em> are
 * affine in earlier units: one for each neuron, then one for each output. Each neuron is scaled so that an error in it
 * moves the outputs by about as much, which makes LP tolerances mean the same in every layer. Immutable.
 */
public final class ReluNet {
    final int inputs;
    final int neurons;

    /** A sum's weights, over all units before its layer. */
    final double[][] weights;

    final double[] bias;

    /** The first neuron unit that a sum reads, so that kernels skip the layers that it does not. */
    final int[] firstRead;

    private final Shape[] shapes;

    ReluNet(int inputs, int neurons, double[][] weights, double[] bias) {
        this.inputs = inputs;
        this.neurons = neurons;
        this.weights = weights;
        this.bias = bias;
        this.firstRead = new int[weights.length];
        this.shapes = new Shape[weights.length];
        for (int sum = 0; sum < weights.length; sum++) {
            int first = inputs;
            while (first < weights[sum].length && weights[sum][first] == 0) {
                first++;
            }
            firstRead[sum] = first;
            shapes[sum] = Shape.AFFINE;
            for (int unit = first; unit < weights[sum].length; unit++) {
                Shape neuron = shapes[unit - inputs].isConvex() ? Shape.CONVEX : Shape.GENERAL;
                shapes[sum] = shapes[sum].plus(neuron.times(weights[sum][unit]));
            }
        }
    }

    public static ReluNet of(Network network) {
        return Lowering.of(network, () -> {});
    }

    public int inputs() {
        return inputs;
    }

    public int neurons() {
        return neurons;
    }

    public int outputs() {
        return weights.length - neurons;
    }

    public int units() {
        return inputs + neurons;
    }

    /** How many units a sum can read. */
    public int reach(int sum) {
        return weights[sum].length;
    }

    public double weight(int sum, int unit) {
        return weights[sum][unit];
    }

    public double bias(int sum) {
        return bias[sum];
    }

    public Shape outputShape(int output) {
        return shapes[neurons + output];
    }

    /** 1 for a convex or affine output and -1 for a concave one: the factor that makes it convex. */
    public int orientation(int output) {
        return outputShape(output).isConvex() ? 1 : -1;
    }

    /** Starts the row {@code sum - bias}, where unit u is {@code columns[u]}. */
    public Row.Builder terms(int sum, int[] columns) {
        Row.Builder row = Row.builder();
        for (int unit = 0; unit < weights[sum].length; unit++) {
            row.add(columns[unit], weights[sum][unit]);
        }
        return row;
    }

    double sum(int sum, double[] units) {
        return bias[sum] + weighted(sum, units);
    }

    double weighted(int sum, double[] units) {
        double[] row = weights[sum];
        return Vectors.dot(row, units, 0, inputs) + Vectors.dot(row, units, firstRead[sum], row.length);
    }

    /** Adds a multiple of a sum's weights to the factors of the units, and returns that multiple of its bias. */
    public double spread(int sum, double multiple, double[] factors) {
        double[] row = weights[sum];
        Vectors.addMultiple(multiple, row, factors, 0, inputs);
        Vectors.addMultiple(multiple, row, factors, firstRead[sum], row.length);
        return multiple * bias[sum];
    }

    /** The same function as a {@link Network} of ReLU layers and one identity layer. */
    public Network toNetwork() {
        NetworkBuilder network = Network.builder(inputs);
        List<Integer> starts = new ArrayList<>();
        int start = 0;
        while (start < weights.length) {
            int end = start + 1;
            while (end < weights.length && reach(end) == reach(start)) {
                end++;
            }
            double[] layerBias = Arrays.copyOfRange(bias, start, end);
            (start < neurons ? network.relu(layerBias) : network.identity(layerBias))
                    .fromInput(block(start, end, 0, inputs));
            starts.add(inputs + start);
            for (int source = 0; source + 1 < starts.size(); source++) {
                double[][] link = block(start, end, starts.get(source), starts.get(source + 1));
                if (Arrays.stream(link).flatMapToDouble(Arrays::stream).anyMatch(weight -> weight != 0)) {
                    network.fromLayer(source, link);
                }
            }
            start = end;
        }
        return network.build();
    }

    private double[][] block(int fromSum, int toSum, int fromUnit, int toUnit) {
        return IntStream.range(fromSum, toSum)
                .mapToObj(sum -> Arrays.copyOfRange(weights[sum], fromUnit, toUnit))
                .toArray(double[][]::new);
    }
}
