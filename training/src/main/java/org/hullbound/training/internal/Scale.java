package org.hullbound.training.internal;

import java.util.Arrays;

/** The mean and standard deviation of a column. A constant column has a spread of exactly 0. */
public record Scale(double centre, double spread) {
    public static Scale of(double[] values) {
        // Measuring from the first value, in units of the largest distance, rules out overflow and cancellation.
        double origin = values[0];
        double unit = Arrays.stream(values).map(v -> Math.abs(v - origin)).max().orElse(0);
        if (unit <= 4 * Math.ulp(origin)) {
            return new Scale(origin, 0);
        }
        double mean =
                Arrays.stream(values).map(v -> (v - origin) / unit).average().orElse(0);
        double variance = Arrays.stream(values)
                .map(v -> (v - origin) / unit - mean)
                .map(deviation -> deviation * deviation)
                .average()
                .orElse(0);
        return new Scale(origin + unit * mean, unit * Math.sqrt(variance));
    }

    /** What a distance from the centre is multiplied by. */
    double factor() {
        return spread == 0 ? 0 : 1 / spread;
    }
}
