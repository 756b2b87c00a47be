package org.hullbound.training.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Chooses first weights from the data. The usual schemes assume weights of mean zero. Non-negative ones add up instead
 * of cancelling, so that deeper neurons are always on and the network starts out linear. Here each neuron is scaled to
 * a set spread on a sample of the rows, and its kink is put through one of them.
 */
public final class Initialiser {
    private static final int SAMPLE_SIZE = 1024;
    private static final double SMALLEST_EFFECT = 0.002;
    private static final double HIDDEN_SPREAD = 1;
    private static final double OUTPUT_SPREAD = 0.1;

    private Initialiser() {}

    public static void initialise(List<DenseLayer> layers, Samples samples, SplittableRandom random) {
        redraw(layers, samples, random, (layer, neuron, values) -> true);
    }

    /**
     * Draws those hidden neurons anew that have no effect. A neuron that is always off, or whose outgoing weights rest
     * on their bound of 0, gets no gradient and would be lost for good.
     */
    static void revive(List<DenseLayer> layers, Samples samples, SplittableRandom random) {
        redraw(
                layers,
                samples,
                random,
                (k, neuron, values) -> k + 1 < layers.size() && releaseIfUnused(layers.get(k + 1), neuron, values));
    }

    private interface Selection {
        boolean includes(int layer, int neuron, double[][] values);
    }

    private static void redraw(List<DenseLayer> layers, Samples samples, SplittableRandom random, Selection selection) {
        int rows = Math.min(SAMPLE_SIZE, samples.size());
        double[][] inputs = new double[rows][];
        Arrays.setAll(inputs, samples::inputs);
        double[][] previous = inputs;
        for (int k = 0; k < layers.size(); k++) {
            DenseLayer layer = layers.get(k);
            LayerPass pass = new LayerPass(layer, rows);
            forward(pass, previous, inputs);
            for (int j = 0; j < layer.width; j++) {
                if (selection.includes(k, j, pass.values)) {
                    draw(layer, j, random);
                    place(layer, j, pass.sources, random);
                }
            }
            previous = forward(pass, previous, inputs);
        }
    }

    /** Cuts an unused neuron off from the next layer, so that drawing it anew leaves the network's output as it is. */
    private static boolean releaseIfUnused(DenseLayer next, int neuron, double[][] values) {
        int from = next.index(neuron, 0);
        double weight = Arrays.stream(next.weights, from, from + next.width)
                .map(Math::abs)
                .max()
                .orElseThrow();
        double value =
                Arrays.stream(values).mapToDouble(row -> row[neuron]).max().orElseThrow();
        if (weight * value > SMALLEST_EFFECT) {
            return false;
        }
        Arrays.fill(next.weights, from, from + next.width, 0);
        return true;
    }

    private static double[][] forward(LayerPass pass, double[][] previous, double[][] inputs) {
        pass.refresh();
        for (int r = 0; r < inputs.length; r++) {
            pass.forward(r, previous[r], inputs[r]);
        }
        return pass.values;
    }

    private static void draw(DenseLayer layer, int neuron, SplittableRandom random) {
        for (int i = 0; i < layer.sources - 1; i++) {
            int at = layer.index(i, neuron);
            double weight = random.nextDouble(-1, 1) / Math.sqrt(i < layer.previous ? layer.previous : layer.inputs);
            // Cutting off the negative half leaves each neuron its own few sources, so that neurons differ.
            layer.weights[at] = Math.min(Math.max(weight, layer.lower[at]), layer.upper[at]);
        }
    }

    private static void place(DenseLayer layer, int neuron, double[][] sources, SplittableRandom random) {
        double[] sums = new double[sources.length];
        for (int r = 0; r < sums.length; r++) {
            for (int i = 0; i < layer.sources - 1; i++) {
                sums[r] += layer.weights[layer.index(i, neuron)] * sources[r][i];
            }
        }
        Scale scale = Scale.of(sums);
        // The cap is for a sample that happens to show almost no spread.
        double factor = (layer.relu ? HIDDEN_SPREAD : OUTPUT_SPREAD) / Math.max(scale.spread(), 0.05);
        for (int i = 0; i < layer.sources - 1; i++) {
            layer.weights[layer.index(i, neuron)] *= factor;
        }
        double zero = layer.relu ? kink(sums, random) : scale.centre();
        layer.weights[layer.biasIndex(neuron)] = -factor * zero;
    }

    /** One of the sums, but not the largest, which would leave the neuron idle on every row. */
    private static double kink(double[] sums, SplittableRandom random) {
        double largest = Arrays.stream(sums).max().orElseThrow();
        double[] others = Arrays.stream(sums).filter(sum -> sum < largest).toArray();
        return others.length == 0 ? largest - 1 : others[random.nextInt(others.length)];
    }
}
