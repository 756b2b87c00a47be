package org.hullbound.api.model;

import java.util.List;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.Predictor;

/** The requirement {@code outputs = predictor(inputs)}. A variable may feed several inputs and several surrogates. */
public final class Surrogate {
    private final String name;
    private final Predictor predictor;
    private final List<Variable> inputs;
    private final List<Variable> outputs;

    Surrogate(String name, Predictor predictor, List<Variable> inputs, List<Variable> outputs) {
        this.name = name;
        this.predictor = predictor;
        this.inputs = List.copyOf(inputs);
        this.outputs = List.copyOf(outputs);
    }

    public String name() {
        return name;
    }

    public Predictor predictor() {
        return predictor;
    }

    /**
     * The predictor, for a surrogate that is known to hold a network.
     *
     * @throws IllegalStateException where it holds another kind
     */
    public Network network() {
        return predictor
                .asNetwork()
                .orElseThrow(
                        () -> new IllegalStateException("Surrogate '" + name + "' holds no network. Use predictor()."));
    }

    public List<Variable> inputs() {
        return inputs;
    }

    public List<Variable> outputs() {
        return outputs;
    }

    public Variable output(int index) {
        return outputs.get(index);
    }

    /** The values of the inputs at a point of the model. */
    public double[] inputsAt(double[] point) {
        return inputs.stream().mapToDouble(input -> point[input.index()]).toArray();
    }

    @Override
    public String toString() {
        return outputs + " = " + name + inputs;
    }
}
