package org.hullbound.embedding.internal.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Matrix;
import org.hullbound.api.network.Network;

/**
 * Writes a {@link ReluNet}. Whatever is linear, such as an identity or a neuron that is always on, is folded into the
 * pre-activations that read it, and equal neurons become one. Signs are kept, and so is convexity. Folding costs the
 * cube of the layers' width, so it calls {@code mayStop} as it goes, which may throw.
 */
public final class NetCompiler {
    private final int inputs;
    private final Runnable mayStop;
    private final List<Affine> neurons = new ArrayList<>();
    private final Map<Affine, Integer> unitByPreActivation = new HashMap<>();

    /** The function that is being added up. */
    private double[] factors;

    private final BitSet touched = new BitSet();
    private double constant;

    public NetCompiler(int inputs, Runnable mayStop) {
        this.inputs = inputs;
        this.mayStop = mayStop;
        this.factors = new double[inputs + 16];
    }

    public static ReluNet compile(Network network, Runnable mayStop) {
        NetCompiler compiler = new NetCompiler(network.inputCount(), mayStop);
        List<Affine[]> layers = new ArrayList<>();
        layers.add(compiler.inputs());
        for (Layer layer : network.layers()) {
            layers.add(IntStream.range(0, layer.size())
                    .mapToObj(neuron -> compiler.read(layer, neuron, layers))
                    .toArray(Affine[]::new));
        }
        return compiler.build(layers.get(layers.size() - 1));
    }

    public Affine[] inputs() {
        return IntStream.range(0, inputs).mapToObj(this::unit).toArray(Affine[]::new);
    }

    /** Adds a multiple of a function to the one that {@link #sum} will return. */
    public NetCompiler add(double multiple, Affine function) {
        if (multiple != 0) {
            constant += function.spread(multiple, factors);
            function.markUnits(touched);
        }
        return this;
    }

    /** What has been added since the last call, plus a constant. */
    public Affine sum(double bias) {
        mayStop.run();
        int[] units = new int[touched.cardinality()];
        double[] weights = new double[units.length];
        int count = 0;
        for (int unit = touched.nextSetBit(0); unit >= 0; unit = touched.nextSetBit(unit + 1)) {
            if (factors[unit] != 0) {
                units[count] = unit;
                weights[count++] = factors[unit];
                factors[unit] = 0;
            }
        }
        Affine sum = new Affine(inputs, Arrays.copyOf(units, count), Arrays.copyOf(weights, count), constant + bias);
        touched.clear();
        constant = 0;
        return sum;
    }

    /** Copies a network onto these arguments, and returns its outputs. */
    public Affine[] apply(ReluNet net, Affine[] arguments) {
        return apply(net, arguments, neuron -> 0);
    }

    /** As above, where {@code phases} gives 1 for a neuron that is always on, -1 for one that is always off, or else 0. */
    public Affine[] apply(ReluNet net, Affine[] arguments, IntUnaryOperator phases) {
        Affine[] values = Arrays.copyOf(arguments, net.units());
        for (int j = 0; j < net.neurons(); j++) {
            int phase = phases.applyAsInt(j);
            values[net.inputs() + j] =
                    phase < 0 ? sum(0) : phase > 0 ? compose(net.sum(j), values) : relu(compose(net.sum(j), values));
        }
        return IntStream.range(0, net.outputs())
                .mapToObj(o -> compose(net.sum(net.neurons() + o), values))
                .toArray(Affine[]::new);
    }

    /** The network with these outputs. It has only the neurons that they depend on, layer by layer. */
    public ReluNet build(Affine[] outputs) {
        double[] scales = scales(outputs);
        int[] layers = new int[neurons.size()];
        for (int j = 0; j < layers.length; j++) {
            Affine sum = neurons.get(j);
            for (int k = sum.inputTerms; k < sum.terms(); k++) {
                layers[j] = Math.max(layers[j], layers[sum.unit(k) - inputs] + 1);
            }
        }
        List<Integer> kept = IntStream.range(0, layers.length)
                .filter(j -> scales[inputs + j] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(j -> layers[j]))
                .toList();
        int[] places = IntStream.range(0, scales.length).toArray();
        Affine[] sums = new Affine[kept.size() + outputs.length];
        for (int to = 0; to < kept.size(); to++) {
            int from = kept.get(to);
            places[inputs + from] = inputs + to;
            sums[to] = renumbered(neurons.get(from), scales[inputs + from], places, scales);
        }
        for (int o = 0; o < outputs.length; o++) {
            sums[kept.size() + o] = renumbered(outputs[o], 1, places, scales);
        }
        return new ReluNet(inputs, sums, kept.stream().mapToInt(j -> layers[j]).toArray());
    }

    private Affine read(Layer layer, int neuron, List<Affine[]> sources) {
        // A slope above 1 is concave. As -b - (slope - 1) relu(b) with b = -a, its ReLU reads a convex function.
        double slope = layer.slope(neuron);
        double sign = slope > 1 ? -1 : 1;
        for (Link link : layer.links()) {
            Affine[] source = sources.get(link.source() + 1);
            Matrix weights = link.weights();
            for (int t = 0; t < weights.terms(neuron); t++) {
                add(sign * weights.weight(neuron, t), source[weights.column(neuron, t)]);
            }
        }
        Affine sum = sum(sign * layer.bias(neuron));
        if (slope == 1) {
            return sum;
        }
        Affine kink = relu(sum);
        return slope == 0
                ? kink
                : add(slope > 1 ? -1 : slope, sum).add(1 - slope, kink).sum(0);
    }

    private Affine compose(Affine function, Affine[] values) {
        for (int k = 0; k < function.terms(); k++) {
            add(function.weight(k), values[function.unit(k)]);
        }
        return sum(function.constant());
    }

    private Affine relu(Affine preActivation) {
        if (preActivation.terms() == 0) {
            return sum(Math.max(preActivation.constant(), 0));
        }
        // Scaled to one size by a power of two, which is exact, neurons are equal however their networks were scaled.
        double scale = Math.scalb(1.0, Math.getExponent(largestTerm(preActivation)));
        Affine normal = add(1 / scale, preActivation).sum(0);
        int unit = unitByPreActivation.computeIfAbsent(normal, unused -> {
            neurons.add(normal);
            return inputs + neurons.size() - 1;
        });
        if (factors.length <= unit) {
            factors = Arrays.copyOf(factors, 2 * unit);
        }
        return new Affine(inputs, new int[] {unit}, new double[] {scale}, 0);
    }

    private static double largestTerm(Affine function) {
        double largest = Math.abs(function.constant());
        for (double weight : function.weights) {
            largest = Math.max(largest, Math.abs(weight));
        }
        return largest;
    }

    private Affine unit(int unit) {
        return new Affine(inputs, new int[] {unit}, new double[] {1}, 0);
    }

    private Affine renumbered(Affine function, double factor, int[] places, double[] scales) {
        for (int k = 0; k < function.terms(); k++) {
            int unit = function.unit(k);
            if (scales[unit] > 0) {
                factors[places[unit]] = function.weight(k) * factor / scales[unit];
                touched.set(places[unit]);
            }
        }
        return sum(function.constant() * factor);
    }

    /** For each neuron, the most that it can move the outputs, as a power of two so that scaling is exact; 0 if nothing. */
    private double[] scales(Affine[] outputs) {
        double[] influence = new double[inputs + neurons.size()];
        for (int j = neurons.size() + outputs.length - 1; j >= 0; j--) {
            Affine sum = j < neurons.size() ? neurons.get(j) : outputs[j - neurons.size()];
            double own = j < neurons.size() ? influence[inputs + j] : 1;
            for (int k = sum.inputTerms; k < sum.terms(); k++) {
                influence[sum.unit(k)] += own * Math.abs(sum.weight(k));
            }
        }
        Arrays.setAll(
                influence,
                u -> u < inputs ? 1 : influence[u] == 0 ? 0 : Math.scalb(1.0, Math.getExponent(influence[u])));
        return influence;
    }
}
