package org.hullbound.api.network;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.predictor.Predictor;
import org.jspecify.annotations.Nullable;

/**
 * An immutable network in which some layers have a smooth activation. Its weights are those of a {@link Network}, the
 * skeleton, in which these layers are identities. This is {@code 3 tanh(2x + 1)}:
 *
 * <pre>{@code
 * Network skeleton = Network.builder(1)
 *         .identity(1).fromInput(new double[][] {{2}})
 *         .identity(0).fromPrevious(new double[][] {{3}})
 *         .build();
 * new SmoothNetwork(skeleton, Map.of(0, Activation.TANH));
 * }</pre>
 */
public final class SmoothNetwork implements Predictor {
    private final Network skeleton;
    private final Map<Integer, Activation> activations;
    private final Passes passes;
    private final Curvature curvature;

    /** The activations are given by the index of their layer, from 0. */
    public SmoothNetwork(Network skeleton, Map<Integer, Activation> activations) {
        List<Layer> layers = skeleton.layers();
        for (int k : activations.keySet()) {
            if (k < 0 || k >= layers.size() || !isIdentity(layers.get(k))) {
                throw new InvalidInputException(
                        "layers[" + k + "] is to be smooth, but the skeleton has no identity layer there.",
                        "Give smooth activations to identity layers only.");
            }
        }
        this.skeleton = skeleton;
        this.activations = Collections.unmodifiableMap(new TreeMap<>(activations));
        this.passes = new Passes(skeleton.inputCount(), layers, this.activations);
        this.curvature = new Curvature(layers, this.activations);
    }

    /** The weights, and what is known of the inputs and outputs. It is not the same function. */
    public Network skeleton() {
        return skeleton;
    }

    /** The activation of each smooth layer, by rising index. */
    public Map<Integer, Activation> activations() {
        return activations;
    }

    @Override
    public SmoothNetwork keepOutputs(int... outputs) {
        return new SmoothNetwork(skeleton.keepOutputs(outputs), activations);
    }

    @Override
    public int inputCount() {
        return skeleton.inputCount();
    }

    @Override
    public int outputCount() {
        return skeleton.outputCount();
    }

    @Override
    public double[] evaluate(double... input) {
        return passes.evaluate(input);
    }

    @Override
    public double[] gradient(int output, double... input) {
        return passes.gradient(output, input);
    }

    @Override
    public Shape shape(int output) {
        return curvature.ofOutput(output);
    }

    @Override
    public int size() {
        return skeleton.neuronCount()
                + activations.keySet().stream()
                        .mapToInt(k -> skeleton.layers().get(k).size())
                        .sum();
    }

    @Override
    public String describe() {
        return activations.values().stream()
                .distinct()
                .map(activation -> activation.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(
                        ", ", "a smooth network of " + size() + (size() == 1 ? " neuron (" : " neurons ("), ")"));
    }

    @Override
    public List<String> inputNames() {
        return skeleton.inputNames();
    }

    @Override
    public List<String> outputNames() {
        return skeleton.outputNames();
    }

    @Override
    public List<Interval> domain() {
        return skeleton.domain();
    }

    @Override
    public List<Interval> inputLimits() {
        return skeleton.inputLimits();
    }

    @Override
    public List<Integer> integerInputs() {
        return skeleton.integerInputs();
    }

    @Override
    public List<Categorical> categoricals() {
        return skeleton.categoricals();
    }

    private static boolean isIdentity(Layer layer) {
        return IntStream.range(0, layer.size()).allMatch(j -> layer.slope(j) == 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SmoothNetwork that
                && skeleton.equals(that.skeleton)
                && activations.equals(that.activations);
    }

    @Override
    public int hashCode() {
        return 31 * skeleton.hashCode() + activations.keySet().hashCode();
    }

    @Override
    public String toString() {
        return "SmoothNetwork[" + inputCount() + " -> "
                + skeleton.layers().stream().map(Layer::size).toList() + ", " + activations + "]";
    }
}
