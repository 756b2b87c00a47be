package org.hullbound.embedding.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.SmoothNetwork;

/**
 * A smooth network as a list of neurons, of which the last are the outputs. A neuron reads units: the inputs, and then
 * the neurons before it. Those that reach no output are left out. Immutable.
 */
final class SmoothNet {
    /** A pre-activation and what is made of it. */
    static final class Neuron {
        final int[] units;
        final double[] weights;
        final double bias;
        final Transfer transfer;

        Neuron(int[] units, double[] weights, double bias, Transfer transfer) {
            this.units = units;
            this.weights = weights;
            this.bias = bias;
            this.transfer = transfer;
        }

        double sumAt(double[] values) {
            double sum = bias;
            for (int k = 0; k < units.length; k++) {
                sum += weights[k] * values[units[k]];
            }
            return sum;
        }

        /** Adds a multiple of its weights to the factors of the units. */
        void spread(double multiple, double[] factors) {
            for (int k = 0; k < units.length; k++) {
                factors[units[k]] += multiple * weights[k];
            }
        }
    }

    private final int inputs;
    private final int outputs;
    private final Neuron[] neurons;

    SmoothNet(SmoothNetwork network) {
        this.inputs = network.inputCount();
        this.outputs = network.outputCount();
        this.neurons = withoutIdle(read(network));
    }

    static SmoothNet of(Site site) {
        return new SmoothNet((SmoothNetwork) site.predictor());
    }

    int inputs() {
        return inputs;
    }

    int outputs() {
        return outputs;
    }

    /** The outputs count among them. */
    int neurons() {
        return neurons.length;
    }

    int units() {
        return inputs + neurons.length;
    }

    Neuron neuron(int index) {
        return neurons[index];
    }

    int neuronOfOutput(int output) {
        return neurons.length - outputs + output;
    }

    private List<Neuron> read(SmoothNetwork network) {
        List<Layer> layers = network.skeleton().layers();
        List<Neuron> all = new ArrayList<>();
        int[] firstUnits = new int[layers.size() + 1];
        for (int k = 0; k < layers.size(); k++) {
            firstUnits[k + 1] = inputs + all.size();
            Layer layer = layers.get(k);
            Activation activation = network.activations().get(k);
            Transfer smooth = activation == null ? null : Transfer.of(activation);
            for (int j = 0; j < layer.size(); j++) {
                all.add(read(layer, j, firstUnits, smooth == null ? new Kink(layer.slope(j)) : smooth));
            }
        }
        return all;
    }

    private static Neuron read(Layer layer, int row, int[] firstUnits, Transfer transfer) {
        int[] units = new int
                [layer.links().stream()
                        .mapToInt(link -> link.weights().terms(row))
                        .sum()];
        double[] weights = new double[units.length];
        int count = 0;
        for (Link link : layer.links()) {
            for (int t = 0; t < link.weights().terms(row); t++) {
                units[count] = firstUnits[link.source() + 1] + link.weights().column(row, t);
                weights[count++] = link.weights().weight(row, t);
            }
        }
        return new Neuron(units, weights, layer.bias(row), transfer);
    }

    private Neuron[] withoutIdle(List<Neuron> all) {
        int units = inputs + all.size();
        BitSet needed = new BitSet();
        needed.set(0, inputs);
        needed.set(units - outputs, units);
        for (int unit = units - 1; unit >= inputs; unit = needed.previousSetBit(unit - 1)) {
            Arrays.stream(all.get(unit - inputs).units).forEach(needed::set);
        }
        int[] kept = needed.stream().toArray();
        int[] places = new int[units];
        IntStream.range(0, kept.length).forEach(place -> places[kept[place]] = place);
        return Arrays.stream(kept, inputs, kept.length)
                .mapToObj(unit -> all.get(unit - inputs))
                .map(old -> new Neuron(
                        Arrays.stream(old.units).map(unit -> places[unit]).toArray(),
                        old.weights,
                        old.bias,
                        old.transfer))
                .toArray(Neuron[]::new);
    }
}
