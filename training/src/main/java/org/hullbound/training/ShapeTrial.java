package org.hullbound.training;

import java.util.Arrays;
import java.util.List;
import org.hullbound.api.network.Shape;
import org.hullbound.training.internal.Scale;

/**
 * The runs of one shape in a diagnosis.
 *
 * @param shape convex, concave or general
 * @param runs one for each seed. Runs at the same position in the three trials held out the same rows.
 */
public record ShapeTrial(Shape shape, List<TrainingResult> runs) {
    public ShapeTrial {
        runs = List.copyOf(runs);
    }

    /** Each run's mean squared error on its held-out rows. */
    public double[] errors() {
        return runs.stream().mapToDouble(run -> run.fit().mse()).toArray();
    }

    public double meanError() {
        return Arrays.stream(errors()).average().orElse(0);
    }

    /** The sample standard deviation of the errors. */
    public double errorSpread() {
        return sampleDeviation(errors());
    }

    public double meanRSquared() {
        return runs.stream().mapToDouble(run -> run.fit().rSquared()).average().orElse(0);
    }

    static double sampleDeviation(double[] values) {
        return values.length < 2 ? 0 : Scale.of(values).spread() * Math.sqrt(values.length / (values.length - 1.0));
    }
}
