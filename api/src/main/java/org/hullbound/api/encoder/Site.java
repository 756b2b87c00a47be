package org.hullbound.api.encoder;

import java.util.List;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.Predictor;

/** A surrogate's place in a formulation: its predictor, and the columns of its inputs and outputs. Immutable. */
public final class Site {
    private final String name;
    private final Predictor predictor;
    private final int[] inputs;
    private final int[] outputs;

    public Site(String name, Network network, int[] inputs, int[] outputs) {
        this(name, (Predictor) network, inputs, outputs);
    }

    public Site(String name, Predictor predictor, int[] inputs, int[] outputs) {
        if (inputs.length != predictor.inputCount() || outputs.length != predictor.outputCount()) {
            throw new IllegalArgumentException("The columns of '" + name + "' do not fit " + predictor);
        }
        this.name = name;
        this.predictor = predictor;
        this.inputs = inputs.clone();
        this.outputs = outputs.clone();
    }

    public static Site of(Surrogate surrogate) {
        return new Site(
                surrogate.name(), surrogate.predictor(), indices(surrogate.inputs()), indices(surrogate.outputs()));
    }

    public String name() {
        return name;
    }

    public Predictor predictor() {
        return predictor;
    }

    /**
     * The predictor, for an encoder that accepts networks only.
     *
     * @throws IllegalStateException where it is of another kind
     */
    public Network network() {
        return predictor
                .asNetwork()
                .orElseThrow(() -> new IllegalStateException("Site '" + name + "' holds no network. Use predictor()."));
    }

    public int inputCount() {
        return inputs.length;
    }

    public int outputCount() {
        return outputs.length;
    }

    /** The column of an input. Two inputs may share one. */
    public int input(int index) {
        return inputs[index];
    }

    public int output(int index) {
        return outputs[index];
    }

    public int[] inputs() {
        return inputs.clone();
    }

    public int[] outputs() {
        return outputs.clone();
    }

    /** The predictor's input at a point of the formulation. */
    public double[] inputsAt(double[] point) {
        double[] values = new double[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            values[i] = point[inputs[i]];
        }
        return values;
    }

    private static int[] indices(List<Variable> variables) {
        return variables.stream().mapToInt(Variable::index).toArray();
    }
}
