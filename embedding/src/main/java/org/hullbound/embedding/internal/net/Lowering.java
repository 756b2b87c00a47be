package org.hullbound.embedding.internal.net;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Network;

/**
 * Turns units of the form {@code linear * a + kink * relu(a)} into a {@link ReluNet}. The linear shares are folded into
 * the sums that read them, which removes identities and always-on neurons alike. Signs are kept, and so is convexity.
 * Folding costs the cube of the layers' width, so it calls {@code mayStop} as it goes, which may throw.
 */
public final class Lowering {
    private final int inputs;
    private final int hidden;
    private final double[][] weights;
    private final double[] bias;
    private final double[] linear;
    private final double[] kink;

    private Lowering(int inputs, int hidden, int outputs) {
        this.inputs = inputs;
        this.hidden = hidden;
        this.weights = new double[hidden + outputs][];
        this.bias = new double[hidden + outputs];
        this.linear = new double[hidden];
        this.kink = new double[hidden];
    }

    public static ReluNet of(Network network, Runnable mayStop) {
        List<Layer> layers = network.layers();
        int[] starts = new int[layers.size() + 2];
        starts[1] = network.inputCount();
        for (int k = 0; k < layers.size(); k++) {
            starts[k + 2] = starts[k + 1] + layers.get(k).size();
        }
        int units = starts[layers.size() + 1];
        Lowering lowering = new Lowering(starts[1], units - starts[1], network.outputCount());
        for (int k = 0; k < layers.size(); k++) {
            for (int j = 0; j < layers.get(k).size(); j++) {
                lowering.read(layers.get(k), j, starts, starts[k + 1]);
            }
        }
        for (int output = 0; output < network.outputCount(); output++) {
            double[] selector = new double[units];
            selector[starts[layers.size()] + output] = 1;
            lowering.weights[lowering.hidden + output] = selector;
        }
        return lowering.lower(mayStop);
    }

    /** The network without the neurons that the bounds decide. It equals the original wherever the bounds hold. */
    static ReluNet withoutDecided(ReluNet net, double[] sumLower, double[] sumUpper, Runnable mayStop) {
        Lowering lowering = new Lowering(net.inputs, net.neurons, net.outputs());
        for (int sum = 0; sum < net.weights.length; sum++) {
            lowering.weights[sum] = net.weights[sum].clone();
            lowering.bias[sum] = net.bias[sum];
        }
        for (int j = 0; j < net.neurons; j++) {
            lowering.linear[j] = sumLower[j] >= 0 ? 1 : 0;
            lowering.kink[j] = sumLower[j] < 0 && sumUpper[j] > 0 ? 1 : 0;
        }
        return lowering.lower(mayStop);
    }

    /** The network over {@code count} new inputs: old input i is new input {@code target[i]}, or if that is -1, {@code value[i]}. */
    public static ReluNet withInputs(ReluNet net, int count, int[] target, double[] value) {
        double[][] rows = new double[net.weights.length][];
        double[] constants = net.bias.clone();
        for (int sum = 0; sum < rows.length; sum++) {
            double[] old = net.weights[sum];
            rows[sum] = new double[old.length - net.inputs + count];
            System.arraycopy(old, net.inputs, rows[sum], count, old.length - net.inputs);
            for (int i = 0; i < net.inputs; i++) {
                if (target[i] < 0) {
                    constants[sum] += old[i] * value[i];
                } else {
                    rows[sum][target[i]] += old[i];
                }
            }
        }
        return new ReluNet(count, net.neurons, rows, constants);
    }

    private void read(Layer layer, int neuron, int[] starts, int layerStart) {
        // A slope above 1 is concave. As -b - (slope - 1) relu(b) with b = -a, its ReLU reads a convex sum.
        double slope = layer.slope(neuron);
        double sign = slope > 1 ? -1 : 1;
        int sum = layerStart - inputs + neuron;
        weights[sum] = new double[layerStart];
        for (Link link : layer.links()) {
            for (int i = 0; i < link.weights().columns(); i++) {
                weights[sum][starts[link.source() + 1] + i] =
                        sign * link.weights().get(neuron, i);
            }
        }
        bias[sum] = sign * layer.bias(neuron);
        linear[sum] = slope > 1 ? -1 : slope;
        kink[sum] = 1 - slope;
    }

    private ReluNet lower(Runnable mayStop) {
        for (int sum = 0; sum < weights.length; sum++) {
            mayStop.run();
            foldLinearShares(sum);
        }
        double[] scale = scales();
        int[] kept =
                IntStream.range(0, scale.length).filter(unit -> scale[unit] > 0).toArray();
        int neurons = kept.length - inputs;
        double[][] rows = new double[neurons + weights.length - hidden][];
        double[] constants = new double[rows.length];
        for (int to = 0; to < rows.length; to++) {
            int from = to < neurons ? kept[inputs + to] - inputs : hidden + to - neurons;
            double factor = to < neurons ? scale[inputs + from] : 1;
            int reach = Arrays.binarySearch(kept, weights[from].length);
            rows[to] = new double[reach < 0 ? -reach - 1 : reach];
            for (int unit = 0; unit < rows[to].length; unit++) {
                rows[to][unit] = weights[from][kept[unit]] * factor / scale[kept[unit]];
            }
            constants[to] = bias[from] * factor;
        }
        return new ReluNet(inputs, neurons, rows, constants);
    }

    /** Goes up the units, so that what a fold adds lands only on units that are already done. */
    private void foldLinearShares(int sum) {
        double[] row = weights[sum];
        for (int unit = inputs; unit < row.length; unit++) {
            int source = unit - inputs;
            double share = row[unit] * linear[source];
            row[unit] *= kink[source];
            if (share != 0) {
                Vectors.addMultiple(share, weights[source], row, 0, weights[source].length);
                bias[sum] += share * bias[source];
            }
        }
    }

    /** For each neuron, the most that it can move the outputs, as a power of two so that scaling is exact; 0 if nothing. */
    private double[] scales() {
        double[] influence = new double[inputs + hidden];
        for (int sum = weights.length - 1; sum >= 0; sum--) {
            double own = sum < hidden ? influence[inputs + sum] : 1;
            for (int unit = inputs; unit < weights[sum].length; unit++) {
                influence[unit] += own * Math.abs(weights[sum][unit]);
            }
        }
        double[] scale = new double[influence.length];
        Arrays.setAll(
                scale, u -> u < inputs ? 1 : influence[u] == 0 ? 0 : Math.scalb(1.0, Math.getExponent(influence[u])));
        return scale;
    }
}
