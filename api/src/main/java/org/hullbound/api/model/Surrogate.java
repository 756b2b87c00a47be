package org.hullbound.api.model;

import java.util.List;
import org.hullbound.api.network.Network;

/** The requirement {@code outputs = network(inputs)}. A variable may feed several inputs and several surrogates. */
public final class Surrogate {
    private final String name;
    private final Network network;
    private final List<Variable> inputs;
    private final List<Variable> outputs;

    Surrogate(String name, Network network, List<Variable> inputs, List<Variable> outputs) {
        this.name = name;
        this.network = network;
        this.inputs = List.copyOf(inputs);
        this.outputs = List.copyOf(outputs);
    }

    public String name() {
        return name;
    }

    public Network network() {
        return network;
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
