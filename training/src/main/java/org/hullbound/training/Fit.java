package org.hullbound.training;

import java.util.stream.IntStream;
import org.hullbound.training.internal.Scale;

/** A network's predictions for some rows, beside their true values. Immutable. */
public final class Fit {
    /** Below this, a network predicts little better than the mean. */
    static final double POOR_R_SQUARED = 0.1;

    private final double[] actual;
    private final double[] predicted;

    Fit(double[] actual, double[] predicted) {
        this.actual = actual;
        this.predicted = predicted;
    }

    public int rowCount() {
        return actual.length;
    }

    public double[] actual() {
        return actual.clone();
    }

    public double[] predicted() {
        return predicted.clone();
    }

    /** The mean squared error. */
    public double mse() {
        return IntStream.range(0, actual.length)
                .mapToDouble(r -> (predicted[r] - actual[r]) * (predicted[r] - actual[r]))
                .average()
                .orElse(0);
    }

    /** The share of the target's variance that the network explains. Of a constant target: 1 if it is met, else 0. */
    public double rSquared() {
        double deviation = Scale.of(actual).spread();
        if (deviation == 0) {
            return mse() == 0 ? 1 : 0;
        }
        return 1 - mse() / deviation / deviation;
    }
}
