package org.hullbound.api.predictor;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A link function on top of any predictor's raw scores, as in a classifier. A solve takes the two apart: encoders and
 * heuristics are shown the predictor of the scores, and a row on a probability becomes a row on scores where that is exact.
 */
public final class LinkedPredictor implements Predictor {
    private final Predictor scores;
    private final LinkFunction link;
    private final List<Integer> keptOutputs;
    private final List<String> outputNames;

    public LinkedPredictor(Predictor scores, LinkFunction link) {
        this(scores, link, List.of());
    }

    /** With a name for each output, such as its class. */
    public LinkedPredictor(Predictor scores, LinkFunction link, List<String> outputNames) {
        this(scores, link, allOutputs(scores, link), outputNames);
    }

    private LinkedPredictor(Predictor scores, LinkFunction link, List<Integer> keptOutputs, List<String> outputNames) {
        if (!outputNames.isEmpty() && outputNames.size() != keptOutputs.size()) {
            throw new InvalidInputException(
                    "There are " + outputNames.size() + " names for " + keptOutputs.size() + " outputs.",
                    "Give one for each output.");
        }
        this.scores = scores;
        this.link = link;
        this.keptOutputs = keptOutputs;
        this.outputNames = List.copyOf(outputNames);
    }

    /** The predictor of the raw scores, or logits. */
    public Predictor scores() {
        return scores;
    }

    public LinkFunction link() {
        return link;
    }

    /** For each output, which of the link function's it is. They differ only after {@link #keepOutputs}. */
    public List<Integer> keptOutputs() {
        return keptOutputs;
    }

    @Override
    public List<Interval> cell(double... input) {
        return scores.cell(input);
    }

    @Override
    public LinkedPredictor keepOutputs(int... outputs) {
        if (outputs.length == 0 || Arrays.stream(outputs).anyMatch(o -> o < 0 || o >= outputCount())) {
            throw new InvalidInputException(
                    "The outputs " + Arrays.toString(outputs) + " cannot be kept.",
                    "Keep one at least, by its index from 0 to " + (outputCount() - 1) + ".");
        }
        return new LinkedPredictor(
                scores,
                link,
                Arrays.stream(outputs).mapToObj(keptOutputs::get).toList(),
                outputNames.isEmpty()
                        ? outputNames
                        : Arrays.stream(outputs).mapToObj(outputNames::get).toList());
    }

    @Override
    public int inputCount() {
        return scores.inputCount();
    }

    @Override
    public int outputCount() {
        return keptOutputs.size();
    }

    @Override
    public double[] evaluate(double... input) {
        double[] all = link.apply(scores.evaluate(input));
        return keptOutputs.stream().mapToDouble(o -> all[o]).toArray();
    }

    @Override
    public double[] gradient(int output, double... input) {
        double[] raw = scores.evaluate(input);
        double[] gradient = new double[inputCount()];
        for (int s = 0; s < raw.length; s++) {
            double slope = link.slope(keptOutputs.get(output), s, raw);
            if (slope != 0) {
                double[] ofScore = scores.gradient(s, input);
                Arrays.setAll(gradient, i -> gradient[i] + slope * ofScore[i]);
            }
        }
        return gradient;
    }

    @Override
    public Shape shape(int output) {
        boolean keepsConvex = link == LinkFunction.EXP || link == LinkFunction.SOFTPLUS;
        return keepsConvex && scores.shape(keptOutputs.get(output)).isConvex() ? Shape.CONVEX : Shape.GENERAL;
    }

    @Override
    public int size() {
        return scores.size();
    }

    @Override
    public String describe() {
        return scores.describe()
                + (link == LinkFunction.TWO_CLASSES
                        ? ", with a sigmoid for two classes"
                        : ", with the link " + link.name().toLowerCase(Locale.ROOT));
    }

    @Override
    public List<String> inputNames() {
        return scores.inputNames();
    }

    @Override
    public List<String> outputNames() {
        return outputNames;
    }

    @Override
    public List<Interval> domain() {
        return scores.domain();
    }

    @Override
    public List<Interval> inputLimits() {
        return scores.inputLimits();
    }

    @Override
    public List<Integer> integerInputs() {
        return scores.integerInputs();
    }

    @Override
    public List<Categorical> categoricals() {
        return scores.categoricals();
    }

    private static List<Integer> allOutputs(Predictor scores, LinkFunction link) {
        if (scores instanceof LinkedPredictor) {
            throw new InvalidInputException(
                    "The scores have a link function already.", "Make the second link a surrogate of its own.");
        }
        int count = scores.outputCount();
        if (link == LinkFunction.TWO_CLASSES ? count != 1 : link == LinkFunction.SOFTMAX && count < 2) {
            throw new InvalidInputException(
                    "The link " + link + " cannot take " + count + (count == 1 ? " score." : " scores."),
                    "Use TWO_CLASSES for one score, and SOFTMAX for two or more.");
        }
        return IntStream.range(0, link == LinkFunction.TWO_CLASSES ? 2 : count)
                .boxed()
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinkedPredictor that
                && scores.equals(that.scores)
                && link == that.link
                && keptOutputs.equals(that.keptOutputs)
                && outputNames.equals(that.outputNames);
    }

    @Override
    public int hashCode() {
        return Objects.hash(scores, link.name(), keptOutputs, outputNames);
    }

    @Override
    public String toString() {
        return link + "[" + scores + "]";
    }
}
