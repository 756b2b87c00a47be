package org.hullbound.runtime.internal.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.api.predictor.LinkFunction;

/**
 * A link function as a smooth network, so that it needs no encoder of its own. A softmax is the sigmoid of a score's lead
 * over the log-sum-exp of the others, and the log-sum-exp of a and b is {@code a + softplus(b - a)}.
 */
final class LinkNetwork {
    private final int scores;
    private final NetworkBuilder network;
    private final Map<Integer, Activation> activations = new HashMap<>();

    /** By the ends of a run of scores, their log-sum-exp. A sum has a weight for each score and each hidden neuron. */
    private final Map<List<Integer>, Map<Integer, Double>> runs = new HashMap<>();

    private LinkNetwork(int scores) {
        this.scores = scores;
        this.network = Network.builder(scores);
    }

    /** The network from all scores to these outputs of the link function. */
    static SmoothNetwork of(LinkFunction link, int scores, List<Integer> outputs) {
        LinkNetwork work = new LinkNetwork(scores);
        List<Map<Integer, Double>> margins = new ArrayList<>();
        for (int output : outputs) {
            margins.add(
                    switch (link) {
                        case TWO_CLASSES -> Map.of(0, 2.0 * output - 1);
                        case SOFTMAX -> plus(Map.of(output, 1.0), -1, work.others(output));
                        case SIGMOID, EXP, SOFTPLUS -> Map.of(output, 1.0);
                    });
        }
        work.addLayer(
                margins,
                switch (link) {
                    case SIGMOID, TWO_CLASSES, SOFTMAX -> Activation.SIGMOID;
                    case EXP -> Activation.EXP;
                    case SOFTPLUS -> Activation.SOFTPLUS;
                });
        return new SmoothNetwork(work.network.build(), work.activations);
    }

    private Map<Integer, Double> others(int output) {
        if (output == 0 || output == scores - 1) {
            return output == 0 ? run(1, scores) : run(0, output);
        }
        return logSumExp(run(0, output), run(output + 1, scores));
    }

    /** Runs are cut at multiples of powers of two, so that the outputs share most of their neurons. */
    private Map<Integer, Double> run(int from, int to) {
        if (to - from == 1) {
            return Map.of(from, 1.0);
        }
        Map<Integer, Double> sum = runs.get(List.of(from, to));
        if (sum == null) {
            int cut = (to - 1) & -Integer.highestOneBit(from ^ (to - 1));
            sum = logSumExp(run(from, cut), run(cut, to));
            runs.put(List.of(from, to), sum);
        }
        return sum;
    }

    private Map<Integer, Double> logSumExp(Map<Integer, Double> one, Map<Integer, Double> other) {
        addLayer(List.of(plus(other, -1, one)), Activation.SOFTPLUS);
        return plus(one, 1, Map.of(scores + activations.size() - 1, 1.0));
    }

    /** Each hidden layer has one neuron. */
    private void addLayer(List<Map<Integer, Double>> sums, Activation activation) {
        network.identity(new double[sums.size()]);
        network.fromInput(sums.stream()
                .map(sum -> IntStream.range(0, scores)
                        .mapToDouble(score -> sum.getOrDefault(score, 0.0))
                        .toArray())
                .toArray(double[][]::new));
        sums.stream()
                .flatMap(sum -> sum.keySet().stream())
                .filter(unit -> unit >= scores)
                .distinct()
                .forEach(unit -> network.fromLayer(
                        unit - scores,
                        sums.stream()
                                .map(sum -> new double[] {sum.getOrDefault(unit, 0.0)})
                                .toArray(double[][]::new)));
        activations.put(activations.size(), activation);
    }

    private static Map<Integer, Double> plus(Map<Integer, Double> sum, double factor, Map<Integer, Double> other) {
        Map<Integer, Double> result = new TreeMap<>(sum);
        other.forEach((unit, weight) -> result.merge(unit, factor * weight, Double::sum));
        return result;
    }
}
