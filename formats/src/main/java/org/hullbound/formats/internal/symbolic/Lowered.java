package org.hullbound.formats.internal.symbolic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.api.predictor.LinkFunction;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;

/**
 * The parts of a predictor, while its network can still be described.
 *
 * @param skeleton the weights
 * @param activations those of the smooth layers
 * @param link what turns the network's outputs into the predictor's, if anything
 * @param keptOutputs which of the link's outputs those are
 */
public record Lowered(
        Network skeleton,
        Map<Integer, Activation> activations,
        Optional<LinkFunction> link,
        List<Integer> keptOutputs) {

    public Lowered with(Network described) {
        return new Lowered(described, activations, link, keptOutputs);
    }

    /** The predictor under the link. */
    public Predictor scores() {
        return activations.isEmpty() ? skeleton : new SmoothNetwork(skeleton, activations);
    }

    /** The labels name the link's outputs, if there is one for each. */
    public Predictor predictor(List<String> labels) {
        if (link.isEmpty()) {
            return scores();
        }
        int count = link.get() == LinkFunction.TWO_CLASSES ? 2 : skeleton.outputCount();
        int[] kept = keptOutputs.stream().mapToInt(Integer::intValue).toArray();
        boolean named = labels.size() == count
                && kept.length == count
                && IntStream.range(0, count).allMatch(o -> kept[o] == o);
        return new LinkedPredictor(scores(), link.get(), named ? labels : List.of()).keepOutputs(kept);
    }
}
