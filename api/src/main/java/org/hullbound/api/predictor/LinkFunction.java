package org.hullbound.api.predictor;

import java.util.Arrays;
import org.hullbound.api.network.Activation;

/** How a {@link LinkedPredictor} turns raw scores into outputs. Statistics would call it the inverse link. */
public enum LinkFunction {
    /** The sigmoid of each score. */
    SIGMOID,
    /** One score {@code s} gives the probabilities of two classes: {@code 1 - sigmoid(s)}, then {@code sigmoid(s)}. */
    TWO_CLASSES,
    /** Each score gives the probability of one class, in proportion to its exponential. */
    SOFTMAX,
    /** The exponential of each score. */
    EXP,
    /** {@code log(1 + exp(s))} of each score {@code s}. */
    SOFTPLUS;

    double[] apply(double[] scores) {
        return switch (this) {
            case SIGMOID -> each(Activation.SIGMOID, scores);
            case TWO_CLASSES -> each(Activation.SIGMOID, -scores[0], scores[0]);
            case SOFTMAX -> {
                double highest = Arrays.stream(scores).max().orElseThrow();
                double[] shares =
                        Arrays.stream(scores).map(s -> Math.exp(s - highest)).toArray();
                double total = Arrays.stream(shares).sum();
                yield Arrays.stream(shares).map(share -> share / total).toArray();
            }
            case EXP -> each(Activation.EXP, scores);
            case SOFTPLUS -> each(Activation.SOFTPLUS, scores);
        };
    }

    /** The derivative of one output by one score. */
    double slope(int output, int score, double[] scores) {
        double own = output == score ? 1 : 0;
        return switch (this) {
            case SIGMOID -> own * Activation.SIGMOID.slope(scores[score]);
            case TWO_CLASSES -> (2 * output - 1) * Activation.SIGMOID.slope(scores[0]);
            case SOFTMAX -> {
                double[] probabilities = apply(scores);
                yield probabilities[output] * (own - probabilities[score]);
            }
            case EXP -> own * Activation.EXP.slope(scores[score]);
            case SOFTPLUS -> own * Activation.SOFTPLUS.slope(scores[score]);
        };
    }

    private static double[] each(Activation activation, double... scores) {
        return Arrays.stream(scores).map(activation::value).toArray();
    }
}
