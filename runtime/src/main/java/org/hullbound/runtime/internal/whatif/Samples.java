package org.hullbound.runtime.internal.whatif;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Interval;

/** A quick look at what a predictor gives. It proves nothing, and only tells which solve is worth trying. */
public final class Samples {
    private static final int COUNT = 24;

    private Samples() {}

    /** For each output, the values seen in a finite box of inputs, half of them at its corners. */
    public static List<Interval> outputRanges(Surrogate surrogate, List<Interval> box) {
        List<DoubleSummaryStatistics> seen = Stream.generate(DoubleSummaryStatistics::new)
                .limit(surrogate.outputs().size())
                .toList();
        SplittableRandom random = new SplittableRandom(0);
        double[] input = new double[box.size()];
        for (int sample = 0; sample < COUNT; sample++) {
            for (int i = 0; i < input.length; i++) {
                double share = sample % 2 == 0 ? random.nextInt(2) : random.nextDouble();
                input[i] = (1 - share) * box.get(i).lower() + share * box.get(i).upper();
            }
            double[] output = surrogate.predictor().evaluate(input);
            for (int o = 0; o < output.length; o++) {
                seen.get(o).accept(output[o]);
            }
        }
        return seen.stream()
                .map(values -> new Interval(values.getMin(), values.getMax()))
                .toList();
    }
}
