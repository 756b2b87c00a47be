package org.hullbound.cases.internal.bench;

import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;

/**
 * The model that a run solved.
 *
 * @param fingerprint the same for models with the same numbers; empty where the model could not be made
 * @param isTwin whether it is the instance's ordinary twin
 * @param neurons how many its surrogates have in all
 * @param sense the direction of its objective
 */
public record Subject(String fingerprint, boolean isTwin, int neurons, Sense sense) {
    static Subject of(Model model, boolean isTwin) {
        int neurons = model.surrogates().stream()
                .mapToInt(surrogate -> surrogate.predictor().size())
                .sum();
        return new Subject(Fingerprint.of(model), isTwin, neurons, model.sense());
    }

    static Subject missing(boolean isTwin) {
        return new Subject("", isTwin, 0, Sense.MINIMIZE);
    }
}
