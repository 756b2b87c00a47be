package org.hullbound.api.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.predictor.Predictor;
import org.jspecify.annotations.Nullable;

/**
 * An immutable piecewise linear network. Each layer may read the input and any earlier layer, and the last layer is the
 * output. This is {@code |x|}:
 *
 * <pre>{@code
 * Network.builder(1)
 *         .relu(0, 0).fromInput(new double[][] {{1}, {-1}})
 *         .identity(0).fromPrevious(new double[][] {{1, 1}})
 *         .build();
 * }</pre>
 */
public final class Network implements Predictor {
    private final int inputCount;
    private final List<Layer> layers;
    private final List<String> inputNames;
    private final List<String> outputNames;
    private final List<Interval> domain;
    private final List<Interval> inputLimits;
    private final List<Integer> integerInputs;
    private final List<Categorical> categoricals;
    private final Passes passes;
    private final Curvature curvature;

    Network(
            int inputCount,
            List<Layer> layers,
            List<String> inputNames,
            List<String> outputNames,
            List<Interval> domain,
            List<Interval> inputLimits,
            List<Integer> integerInputs,
            List<Categorical> categoricals) {
        this.inputCount = inputCount;
        this.layers = List.copyOf(layers);
        this.inputNames = inputNames;
        this.outputNames = outputNames;
        this.domain = domain;
        this.inputLimits = inputLimits;
        this.integerInputs = integerInputs;
        this.categoricals = categoricals;
        this.passes = new Passes(inputCount, this.layers, Map.of());
        this.curvature = new Curvature(this.layers, Map.of());
    }

    public static NetworkBuilder builder(int inputCount) {
        return new NetworkBuilder(inputCount, List.of());
    }

    /** A builder that starts with this network's layers and all that it knows of its inputs and outputs. */
    public NetworkBuilder toBuilder() {
        return new NetworkBuilder(inputCount, layers)
                .inputNames(inputNames)
                .outputNames(outputNames)
                .domain(domain)
                .inputLimits(inputLimits)
                .integerInputs(integerInputs)
                .categoricals(categoricals);
    }

    /** The same network with only these outputs, in this order. */
    @Override
    public Network keepOutputs(int... outputs) {
        if (outputs.length == 0 || Arrays.stream(outputs).anyMatch(j -> j < 0 || j >= outputCount())) {
            throw new InvalidInputException(
                    "The outputs " + Arrays.toString(outputs) + " cannot be kept.",
                    "Keep one at least, by its index from 0 to " + (outputCount() - 1) + ".");
        }
        List<Layer> kept = new ArrayList<>(layers);
        int last = kept.size() - 1;
        kept.set(last, kept.get(last).keep(outputs));
        List<String> names = outputNames.isEmpty()
                ? outputNames
                : Arrays.stream(outputs).mapToObj(outputNames::get).toList();
        return new Network(inputCount, kept, inputNames, names, domain, inputLimits, integerInputs, categoricals);
    }

    @Override
    public int inputCount() {
        return inputCount;
    }

    @Override
    public int outputCount() {
        return layers.get(layers.size() - 1).size();
    }

    public List<Layer> layers() {
        return layers;
    }

    /** The number of neurons with a kink, which is every one but the identities. */
    public int neuronCount() {
        return layers.stream()
                .mapToInt(layer -> (int) IntStream.range(0, layer.size())
                        .filter(j -> layer.slope(j) != 1)
                        .count())
                .sum();
    }

    @Override
    public int size() {
        return neuronCount();
    }

    @Override
    public String describe() {
        int neurons = neuronCount();
        return String.format(Locale.ROOT, "a network of %,d %s", neurons, neurons == 1 ? "neuron" : "neurons");
    }

    @Override
    public Optional<Network> asNetwork() {
        return Optional.of(this);
    }

    @Override
    public List<String> inputNames() {
        return inputNames;
    }

    @Override
    public List<String> outputNames() {
        return outputNames;
    }

    @Override
    public List<Interval> domain() {
        return domain;
    }

    @Override
    public List<Interval> inputLimits() {
        return inputLimits;
    }

    /** The inputs that take whole numbers only, by index, in rising order. Those of a categorical need not be listed. */
    @Override
    public List<Integer> integerInputs() {
        return integerInputs;
    }

    /** The one-hot encoded columns among the inputs. No two share an input or a name. */
    @Override
    public List<Categorical> categoricals() {
        return categoricals;
    }

    @Override
    public Shape shape(int output) {
        return curvature.ofOutput(output);
    }

    /** The shape that all outputs share. One convex and one concave output make {@link Shape#GENERAL}. */
    public Shape shape() {
        return IntStream.range(0, outputCount()).mapToObj(this::shape).reduce(Shape.AFFINE, Shape::plus);
    }

    /** For a {@link Shape#GENERAL} output, a weight that makes it so. */
    public Optional<SpoilingWeight> spoilingWeight(int output) {
        return curvature.spoiler(output);
    }

    /** The forward pass. */
    @Override
    public double[] evaluate(double... input) {
        return passes.evaluate(input);
    }

    /** The gradient of one output. At a kink, the neuron counts as off. */
    @Override
    public double[] gradient(int output, double... input) {
        return passes.gradient(output, input);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Network that
                        && inputCount == that.inputCount
                        && layers.equals(that.layers)
                        && inputNames.equals(that.inputNames)
                        && outputNames.equals(that.outputNames)
                        && domain.equals(that.domain)
                        && inputLimits.equals(that.inputLimits)
                        && integerInputs.equals(that.integerInputs)
                        && categoricals.equals(that.categoricals));
    }

    @Override
    public int hashCode() {
        return Objects.hash(inputCount, layers, inputNames, outputNames, domain, integerInputs, categoricals);
    }

    @Override
    public String toString() {
        return "Network[" + inputCount + " -> "
                + layers.stream().map(Layer::size).toList() + ", " + shape() + "]";
    }
}
