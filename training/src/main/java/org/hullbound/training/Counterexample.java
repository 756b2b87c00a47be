package org.hullbound.training;

import java.util.Arrays;
import java.util.List;
import org.hullbound.api.network.Network;

/**
 * Two points at whose midpoint a network lies off the chord between them, by a forward pass.
 *
 * @param first one end
 * @param second the other end
 * @param valueAtFirst the output at the first point
 * @param valueAtSecond the output at the second point
 * @param valueAtMidpoint the output half way between them
 */
public record Counterexample(
        List<Double> first, List<Double> second, double valueAtFirst, double valueAtSecond, double valueAtMidpoint) {
    public Counterexample {
        first = List.copyOf(first);
        second = List.copyOf(second);
    }

    static Counterexample of(Network network, int output, double[] first, double[] second) {
        double[] midpoint = new double[first.length];
        Arrays.setAll(midpoint, i -> (first[i] + second[i]) / 2);
        return new Counterexample(
                Arrays.stream(first).boxed().toList(),
                Arrays.stream(second).boxed().toList(),
                network.evaluate(first)[output],
                network.evaluate(second)[output],
                network.evaluate(midpoint)[output]);
    }

    /** The height of the network above the chord. A positive one disproves convexity, a negative one concavity. */
    public double excess() {
        return valueAtMidpoint - (valueAtFirst + valueAtSecond) / 2;
    }
}
