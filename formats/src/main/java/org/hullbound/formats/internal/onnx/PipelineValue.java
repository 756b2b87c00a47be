package org.hullbound.formats.internal.onnx;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hullbound.api.predictor.LinkFunction;

/** One element of a tensor in a graph around tree ensembles, for a batch of one row. */
sealed interface PipelineValue permits Feature, PipelineValue.Constant, PipelineValue.Score, PipelineValue.Linked {
    record Constant(double value) implements PipelineValue {}

    /** A weighted sum of the ensembles' targets, which are numbered through the whole graph. */
    record Score(Map<Integer, Double> weights, double constant) implements PipelineValue {
        Score times(double factor) {
            Map<Integer, Double> scaled = new TreeMap<>();
            weights.forEach((target, weight) -> scaled.put(target, factor * weight));
            return new Score(scaled, factor * constant);
        }

        Score plus(Score other) {
            Map<Integer, Double> sum = new TreeMap<>(weights);
            other.weights.forEach((target, weight) -> sum.merge(target, weight, Double::sum));
            return new Score(sum, constant + other.constant);
        }

        static Optional<Score> of(PipelineValue value) {
            if (value instanceof Constant constant) {
                return Optional.of(new Score(Map.of(), constant.value()));
            }
            return value instanceof Score score ? Optional.of(score) : Optional.empty();
        }
    }

    /** One output of a link function. */
    record Linked(LinkFunction link, List<Score> scores, int output) implements PipelineValue {}
}
