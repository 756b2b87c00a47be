package org.hullbound.api.model;

import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Categorical;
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

    /** The binary input that is 1 where a categorical column takes this category, for use in rows and costs. */
    public Variable indicator(String column, String category) {
        Categorical categorical = categorical(column);
        int index = categorical.categories().indexOf(category);
        if (index < 0) {
            throw new InvalidInputException(
                    "'" + category + "' is no category of '" + column + "' in surrogate '" + name + "'.",
                    "Use one of '" + String.join("', '", categorical.categories()) + "'.");
        }
        return inputs.get(categorical.inputs().get(index));
    }

    Categorical categorical(String column) {
        List<String> names =
                predictor.categoricals().stream().map(Categorical::name).toList();
        if (!names.contains(column)) {
            throw new InvalidInputException(
                    "Surrogate '" + name + "' has no categorical column '" + column + "'.",
                    names.isEmpty()
                            ? "Its network has no categories, so give each input as a variable or a number."
                            : "Use one of '" + String.join("', '", names) + "'.");
        }
        return predictor.categoricals().get(names.indexOf(column));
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
