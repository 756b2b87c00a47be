package org.hullbound.cases.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Interval;

/** Random data for generated instances, the same on every platform. */
final class Draws {
    private Draws() {}

    /** Four decimals keep written models readable. */
    static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }

    static double between(double lower, double upper, SplittableRandom random) {
        return rounded(random.nextDouble(lower, upper));
    }

    /** Close to normal, with mean 0 and deviation 1. The JDK does not fix the algorithm of its own. */
    static double bell(SplittableRandom random) {
        return rounded(random.doubles(3, -1, 1).sum());
    }

    static double[] bells(int count, SplittableRandom random) {
        return DoubleStream.generate(() -> bell(random)).limit(count).toArray();
    }

    /** A function's values on a cube, with some points on its faces, so that the cube is the domain. */
    static Table samples(
            int rows, int inputs, Interval side, ToDoubleFunction<double[]> function, SplittableRandom random) {
        double margin = (side.upper() - side.lower()) / 20;
        List<double[]> samples = new ArrayList<>();
        while (samples.size() < rows) {
            double[] point = random.doubles(inputs, side.lower() - margin, side.upper() + margin)
                    .map(value -> clamp(value, side))
                    .toArray();
            double[] row = Arrays.copyOf(point, inputs + 1);
            row[inputs] = function.applyAsDouble(point);
            samples.add(row);
        }
        Stream<String> names = IntStream.rangeClosed(1, inputs).mapToObj(i -> "x" + i);
        return Table.of(Stream.concat(names, Stream.of("y")).toList(), samples);
    }

    static double clamp(double value, Interval range) {
        return Math.min(Math.max(value, range.lower()), range.upper());
    }
}
