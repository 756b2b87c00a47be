package org.hullbound.embedding.internal.net;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.network.Shape;
import org.hullbound.api.predictor.Predictor;
import org.jspecify.annotations.Nullable;

/**
 * A network compiled to plain ReLUs with sparse weights. Its <em>units</em> are the inputs and then the neurons. Its
 * <em>sums</em> are affine in earlier units: each neuron's pre-activation, and then each output. Each neuron is scaled so
 * that an error in it moves the outputs by about as much, which makes LP tolerances mean the same in every layer. Immutable.
 */
public final class ReluNet implements Predictor {
    final int inputs;
    final int neurons;
    final Affine[] sums;

    private final int[] layers;
    private final Shape[] shapes;

    /** Made only for an encoder that asks for it. A race makes it twice, which is harmless. */
    private volatile @Nullable Network network;

    ReluNet(int inputs, Affine[] sums, int[] layers) {
        this.inputs = inputs;
        this.neurons = layers.length;
        this.sums = sums;
        this.layers = layers;
        this.shapes = new Shape[sums.length];
        for (int j = 0; j < sums.length; j++) {
            shapes[j] = Shape.AFFINE;
            for (int k = sums[j].inputTerms; k < sums[j].terms(); k++) {
                Shape neuron = shapes[sums[j].unit(k) - inputs].isConvex() ? Shape.CONVEX : Shape.GENERAL;
                shapes[j] = shapes[j].plus(neuron.times(sums[j].weight(k)));
            }
        }
    }

    /** Whether the predictor is a network, compiled or not. */
    public static boolean takes(Predictor predictor) {
        return predictor instanceof ReluNet || predictor.asNetwork().isPresent();
    }

    /** The site's network, which a solve has compiled already. */
    public static ReluNet of(Site site) {
        return site.predictor() instanceof ReluNet net ? net : NetCompiler.compile(site.network(), () -> {});
    }

    public int inputs() {
        return inputs;
    }

    public int neurons() {
        return neurons;
    }

    public int outputs() {
        return sums.length - neurons;
    }

    public int units() {
        return inputs + neurons;
    }

    public Affine sum(int index) {
        return sums[index];
    }

    /** From 0. A neuron reads only earlier layers, and neurons are in the order of their layers. */
    public int layer(int neuron) {
        return layers[neuron];
    }

    /** The number of weights that are not 0, which is the cost of a forward pass. */
    public long weightCount() {
        return Arrays.stream(sums).mapToLong(Affine::terms).sum();
    }

    /** 1 for a convex or affine output and -1 for a concave one: the factor that makes it convex. */
    public int orientation(int output) {
        return shape(output).isConvex() ? 1 : -1;
    }

    /** Starts the row of a sum without its constant, where unit u is {@code columns[u]}. */
    public Row.Builder terms(int sum, int[] columns) {
        Row.Builder row = Row.builder();
        for (int k = 0; k < sums[sum].terms(); k++) {
            row.add(columns[sums[sum].unit(k)], sums[sum].weight(k));
        }
        return row;
    }

    @Override
    public int inputCount() {
        return inputs;
    }

    @Override
    public int outputCount() {
        return outputs();
    }

    @Override
    public int size() {
        return neurons;
    }

    @Override
    public Shape shape(int output) {
        return shapes[neurons + output];
    }

    @Override
    public double[] evaluate(double... input) {
        Pass pass = new Pass(this).forward(input);
        double[] outputs = new double[outputs()];
        Arrays.setAll(outputs, pass::output);
        return outputs;
    }

    @Override
    public double[] gradient(int output, double... input) {
        return new Pass(this).forward(input).gradient(output);
    }

    @Override
    public Optional<Network> asNetwork() {
        Network made = network;
        if (made == null) {
            made = toNetwork();
            network = made;
        }
        return Optional.of(made);
    }

    @Override
    public String toString() {
        return "ReluNet[" + inputs + " inputs, " + neurons + " neurons, " + outputs() + " outputs]";
    }

    /** ReLU layers, and one identity layer. */
    private Network toNetwork() {
        NetworkBuilder builder = Network.builder(inputs);
        int[] starts = IntStream.rangeClosed(0, sums.length)
                .filter(j -> j == 0 || j == neurons || j == sums.length || (j < neurons && layers[j] != layers[j - 1]))
                .toArray();
        for (int layer = 0; layer + 1 < starts.length; layer++) {
            Affine[] rows = Arrays.copyOfRange(sums, starts[layer], starts[layer + 1]);
            double[] bias = Arrays.stream(rows).mapToDouble(Affine::constant).toArray();
            (starts[layer] < neurons ? builder.relu(bias) : builder.identity(bias)).fromInput(block(rows, 0, inputs));
            for (int source = 0; source < layer; source++) {
                double[][] link = block(rows, inputs + starts[source], inputs + starts[source + 1]);
                if (Arrays.stream(link).flatMapToDouble(Arrays::stream).anyMatch(weight -> weight != 0)) {
                    builder.fromLayer(source, link);
                }
            }
        }
        return builder.build();
    }

    private static double[][] block(Affine[] rows, int fromUnit, int toUnit) {
        double[][] block = new double[rows.length][toUnit - fromUnit];
        for (int r = 0; r < rows.length; r++) {
            for (int k = 0; k < rows[r].terms(); k++) {
                if (fromUnit <= rows[r].unit(k) && rows[r].unit(k) < toUnit) {
                    block[r][rows[r].unit(k) - fromUnit] = rows[r].weight(k);
                }
            }
        }
        return block;
    }
}
