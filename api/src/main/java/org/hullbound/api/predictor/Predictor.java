package org.hullbound.api.predictor;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;

/**
 * A trained function {@code y = f(x)}, such as a {@link Network}. Immutable, and safe to share between threads. A new
 * kind needs only this interface and a {@code SurrogateEncoder} that makes offers for it.
 */
public interface Predictor {
    int inputCount();

    int outputCount();

    /** The outputs at a point. Every solution is checked against this. */
    double[] evaluate(double... input);

    /** The slope of one output, which heuristics follow. Nothing is proved from it, and by default it is flat. */
    default double[] gradient(int output, double... input) {
        return new double[inputCount()];
    }

    /**
     * A closed box around a point, within which no output jumps: a range for each input. Polishing stays inside it. By
     * default the list is empty, for a continuous function.
     */
    default List<Interval> cell(double... input) {
        return List.of();
    }

    /** What is proved about an output's curvature, over all inputs. */
    default Shape shape(int output) {
        return Shape.GENERAL;
    }

    /** The number of its nonlinear parts, such as neurons. It only steers how much effort is spent. */
    default int size() {
        return 1;
    }

    /**
     * The same function as a piecewise linear network, where it is one. Ask this, and not {@code instanceof}: during a
     * solve, a network is held in a compiled form.
     */
    default Optional<Network> asNetwork() {
        return Optional.empty();
    }

    /** What it is, in a phrase for people, such as "an ensemble of 100 trees with 1,600 leaves". */
    default String describe() {
        return "a predictor of the class " + getClass().getName();
    }

    /**
     * The same predictor with only these outputs, in this order.
     *
     * @throws InvalidInputException by default, since an encoder would not know the result
     */
    default Predictor keepOutputs(int... outputs) {
        throw new InvalidInputException(
                "No output can be dropped from " + describe() + ".", "Give each output a variable.");
    }

    /** A name for each input, or an empty list. */
    default List<String> inputNames() {
        return List.of();
    }

    /** A name for each output, or an empty list. */
    default List<String> outputNames() {
        return List.of();
    }

    /** The range of each input in the training data, or an empty list. It does not constrain a model. */
    default List<Interval> domain() {
        return List.of();
    }

    /**
     * For each input, the range in which this is the function that its source computes, or an empty list for no limits.
     * Beyond it, an integer in the source would overflow. A solve warns where an input can pass its limits.
     */
    default List<Interval> inputLimits() {
        return List.of();
    }

    /** The inputs that take whole numbers only, in rising order. */
    default List<Integer> integerInputs() {
        return List.of();
    }

    /** The groups of inputs that each stand for one column of categories. */
    default List<Categorical> categoricals() {
        return List.of();
    }
}
