package org.hullbound.formats.internal.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.predictor.LinkFunction;

/**
 * A graph's outputs as raw scores and a link function.
 *
 * @param scores the values under the link, or the outputs themselves where there is none
 * @param link the link
 * @param keptOutputs which of the link's outputs the graph has
 */
record Head(List<Affine> scores, Optional<LinkFunction> link, List<Integer> keptOutputs) {
    static Head of(Circuit circuit, List<Affine> outputs) {
        return softmax(circuit, outputs)
                .or(() -> twoClasses(circuit, outputs))
                .or(() -> ofEach(circuit, outputs, Curve.SIGMOID, LinkFunction.SIGMOID))
                .or(() -> ofEach(circuit, outputs, Curve.EXP, LinkFunction.EXP))
                .or(() -> ofEach(circuit, outputs, Curve.SOFTPLUS, LinkFunction.SOFTPLUS))
                .orElse(new Head(outputs, Optional.empty(), List.of()));
    }

    private static Optional<Head> softmax(Circuit circuit, List<Affine> outputs) {
        return circuit.softmaxes().of(outputs.get(0)).flatMap(softmax -> {
            Map<Affine, Integer> classes = new HashMap<>();
            softmax.shares().forEach(share -> classes.put(share, classes.size()));
            return classes.size() == softmax.shares().size() && classes.keySet().containsAll(outputs)
                    ? Optional.of(new Head(
                            softmax.scores(),
                            Optional.of(LinkFunction.SOFTMAX),
                            outputs.stream().map(classes::get).toList()))
                    : Optional.empty();
        });
    }

    private static Optional<Head> twoClasses(Circuit circuit, List<Affine> outputs) {
        return outputs.size() == 2 && circuit.softmaxes().areTwoClasses(outputs.get(0), outputs.get(1))
                ? circuit.sumUnder(Curve.SIGMOID, outputs.get(1))
                        .map(score -> new Head(List.of(score), Optional.of(LinkFunction.TWO_CLASSES), List.of(0, 1)))
                : Optional.empty();
    }

    private static Optional<Head> ofEach(Circuit circuit, List<Affine> outputs, Curve curve, LinkFunction link) {
        List<Affine> scores = outputs.stream()
                .flatMap(output -> circuit.sumUnder(curve, output).stream())
                .toList();
        return scores.size() == outputs.size()
                ? Optional.of(new Head(
                        scores,
                        Optional.of(link),
                        IntStream.range(0, scores.size()).boxed().toList()))
                : Optional.empty();
    }
}
