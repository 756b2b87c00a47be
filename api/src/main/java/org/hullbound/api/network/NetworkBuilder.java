package org.hullbound.api.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hullbound.api.InvalidInputException;

/**
 * Builds a {@link Network} layer by layer. {@link #relu}, {@link #identity} and {@link #leaky} start a layer, and the
 * {@code from...} methods give the latest layer its weights, one row per neuron. Arrays are copied.
 */
public final class NetworkBuilder {
    private final int inputCount;
    private final List<Layer> layers;
    private List<String> inputNames = List.of();
    private List<String> outputNames = List.of();
    private List<Interval> domain = List.of();
    private List<Interval> inputLimits = List.of();
    private List<Integer> integerInputs = List.of();
    private List<Categorical> categoricals = List.of();

    NetworkBuilder(int inputCount, List<Layer> layers) {
        if (inputCount < 1) {
            throw new InvalidInputException("The network has no inputs.", "Give it one input at least.");
        }
        this.inputCount = inputCount;
        this.layers = new ArrayList<>(layers);
    }

    public NetworkBuilder relu(double... bias) {
        return leaky(bias, new double[bias.length]);
    }

    public NetworkBuilder identity(double... bias) {
        double[] slopes = new double[bias.length];
        Arrays.fill(slopes, 1);
        return leaky(bias, slopes);
    }

    /** Starts a layer in which each neuron has its own slope for negative sums. */
    public NetworkBuilder leaky(double[] bias, double[] slopes) {
        String place = "layers[" + layers.size() + "]";
        if (bias.length == 0) {
            throw new InvalidInputException(place + " has no neurons.", "Give it one bias for each neuron.");
        }
        requireCount(place + ".slopes", slopes.length, bias.length, "neuron");
        requireFinite(place + ".bias", bias);
        requireFinite(place + ".slopes", slopes);
        layers.add(new Layer(bias.clone(), slopes.clone(), List.of()));
        return this;
    }

    public NetworkBuilder fromInput(double[][] weights) {
        return link(Link.INPUT, weights, "inputWeights");
    }

    public NetworkBuilder fromPrevious(double[][] weights) {
        return fromLayer(layers.size() - 2, weights);
    }

    /** Links the latest layer to an earlier one, counted from 0. */
    public NetworkBuilder fromLayer(int source, double[][] weights) {
        requireEarlier(source);
        return link(source, weights, source == layers.size() - 2 ? "weights" : "weights from layers[" + source + "]");
    }

    /** Links the latest layer to the input or to an earlier layer, by a matrix that may be sparse. */
    public NetworkBuilder from(Link link) {
        if (link.source() != Link.INPUT) {
            requireEarlier(link.source());
        }
        String place = "layers[" + (layers.size() - 1) + "].links";
        requireFirstLink(place, link.source());
        requireCount(place, link.weights().rows(), latest().size(), "neuron");
        requireWidth(place + "[0]", link.weights().columns(), link.source());
        layers.set(layers.size() - 1, latest().with(link));
        return this;
    }

    public NetworkBuilder inputNames(List<String> names) {
        inputNames = List.copyOf(names);
        return this;
    }

    public NetworkBuilder outputNames(List<String> names) {
        outputNames = List.copyOf(names);
        return this;
    }

    /** Records the range of each input in the training data. */
    public NetworkBuilder domain(List<Interval> ranges) {
        domain = checked("domain", ranges);
        return this;
    }

    /** Records the {@linkplain Network#inputLimits limits} of each input. */
    public NetworkBuilder inputLimits(List<Interval> ranges) {
        inputLimits = checked("allowed range", ranges);
        return this;
    }

    /** Records the inputs that take whole numbers only, by index. */
    public NetworkBuilder integerInputs(List<Integer> inputs) {
        inputs.forEach(input -> requireInput("integerInputs", input));
        integerInputs = inputs.stream().distinct().sorted().toList();
        return this;
    }

    /** Records the one-hot encoded columns among the inputs. */
    public NetworkBuilder categoricals(List<Categorical> columns) {
        Set<String> names = new HashSet<>();
        Set<Integer> taken = new HashSet<>();
        for (Categorical column : columns) {
            String place = "The categorical '" + column.name() + "'";
            if (!names.add(column.name())) {
                throw new InvalidInputException(place + " is given twice.", "Give each a name of its own.");
            }
            for (int input : column.inputs()) {
                requireInput(place, input);
                if (!taken.add(input)) {
                    throw new InvalidInputException(
                            place + " has input " + input + ", which stands for another category already.",
                            "Give each category an input of its own.");
                }
            }
        }
        categoricals = List.copyOf(columns);
        return this;
    }

    public Network build() {
        int outputCount = latest().size();
        for (int k = 0; k < layers.size(); k++) {
            if (layers.get(k).links().isEmpty()) {
                throw new InvalidInputException(
                        "layers[" + k + "] has no weights.", "Give it weights, inputWeights or both.");
            }
        }
        requireNoneOrAll("inputs", inputNames, inputCount, "input");
        requireNoneOrAll("outputs", outputNames, outputCount, "output");
        requireNoneOrAll("domain", domain, inputCount, "input");
        requireNoneOrAll("inputLimits", inputLimits, inputCount, "input");
        return new Network(
                inputCount, layers, inputNames, outputNames, domain, inputLimits, integerInputs, categoricals);
    }

    private void requireInput(String place, int input) {
        if (input < 0 || input >= inputCount) {
            throw new InvalidInputException(
                    place + " has input " + input + ", which the network lacks.",
                    "Give an index from 0 to " + (inputCount - 1) + ".");
        }
    }

    private NetworkBuilder link(int source, double[][] weights, String key) {
        String place = "layers[" + (layers.size() - 1) + "]." + key;
        requireFirstLink(place, source);
        requireCount(place, weights.length, latest().size(), "neuron");
        for (int j = 0; j < weights.length; j++) {
            String row = place + "[" + j + "]";
            requireWidth(row, weights[j].length, source);
            requireFinite(row, weights[j]);
        }
        return from(new Link(source, Matrix.dense(weights)));
    }

    private void requireEarlier(int source) {
        if (source < 0 || source >= layers.size() - 1) {
            throw new InvalidInputException(
                    "layers[" + (layers.size() - 1) + "] has weights on a layer that does not come before it.",
                    "Link to earlier layers only. The first layer takes inputWeights alone.");
        }
    }

    private void requireFirstLink(String place, int source) {
        if (latest().links().stream().anyMatch(link -> link.source() == source)) {
            throw new InvalidInputException(place + " is given twice.", "Add the two matrices up, and give the sum.");
        }
    }

    private void requireWidth(String place, int width, int source) {
        if (source == Link.INPUT) {
            requireCount(place, width, inputCount, "input");
        } else {
            requireCount(place, width, layers.get(source).size(), "neuron of layers[" + source + "]");
        }
    }

    private static List<Interval> checked(String what, List<Interval> ranges) {
        for (int i = 0; i < ranges.size(); i++) {
            Interval range = ranges.get(i);
            if (!range.contains(range.lower())) {
                throw new InvalidInputException(
                        "The " + what + " of input " + i + " runs from " + range.lower() + " to " + range.upper() + ".",
                        "Give a lower end that is at most the upper end.");
            }
        }
        return List.copyOf(ranges);
    }

    private Layer latest() {
        if (layers.isEmpty()) {
            throw new InvalidInputException("The network has no layers.", "Add a layer first.");
        }
        return layers.get(layers.size() - 1);
    }

    private static void requireNoneOrAll(String place, List<?> entries, int expected, String each) {
        if (!entries.isEmpty()) {
            requireCount(place, entries.size(), expected, each);
        }
    }

    private static void requireCount(String place, int actual, int expected, String each) {
        if (actual != expected) {
            throw new InvalidInputException(
                    place + " has " + actual + " entries where " + expected + " are needed.",
                    "Give one for each " + each + ".");
        }
    }

    private static void requireFinite(String place, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new InvalidInputException(
                        place + "[" + i + "] is " + values[i] + ".",
                        "Every number in a network must be finite. If training diverged, train again.");
            }
        }
    }
}
