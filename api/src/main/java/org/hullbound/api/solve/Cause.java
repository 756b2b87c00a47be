package org.hullbound.api.solve;

import java.util.List;

/**
 * Why a model is infeasible: some of its requirements that no point meets, even with all others taken away. The set is
 * as small as the time allowed. Names are in the model's order.
 *
 * @param message the conflict in a sentence, with its numbers
 * @param constraints the rows that take part
 * @param bounds the variables whose bounds or integrality take part
 * @param surrogates the surrogates that take part, by their predictor, their domain or their trust region
 */
public record Cause(String message, List<String> constraints, List<String> bounds, List<String> surrogates) {
    public Cause {
        constraints = List.copyOf(constraints);
        bounds = List.copyOf(bounds);
        surrogates = List.copyOf(surrogates);
    }
}
