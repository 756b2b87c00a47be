package org.hullbound.runtime;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Shape;

/**
 * What can be told about a surrogate before solving.
 *
 * @param surrogate the surrogate
 * @param inputRanges the range of each input, as the model's bounds and rows imply it. Ends may be infinite.
 * @param shapes the shape of each output in those ranges, which can be simpler than the network's own
 * @param undecidedNeurons how many neurons can be both on and off there
 * @param whyEpigraphInexact the shape, row or cost that keeps the epigraph from being exact; empty where it is exact
 */
public record SurrogateAnalysis(
        Surrogate surrogate,
        List<Interval> inputRanges,
        List<Shape> shapes,
        int undecidedNeurons,
        Optional<String> whyEpigraphInexact) {
    public SurrogateAnalysis {
        inputRanges = List.copyOf(inputRanges);
        shapes = List.copyOf(shapes);
    }
}
