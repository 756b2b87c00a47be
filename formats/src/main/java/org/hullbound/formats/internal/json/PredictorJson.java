package org.hullbound.formats.internal.json;

import org.hullbound.api.InvalidInputException;
import org.hullbound.api.predictor.Predictor;

/** Our own JSON files, for each kind of predictor that has one. */
public final class PredictorJson {
    private PredictorJson() {}

    public static boolean holdsPredictor(Json root) {
        return root.has("layers");
    }

    public static Predictor read(Json root) {
        return NetworkJson.read(root);
    }

    static String format(Predictor predictor) {
        return predictor
                .asNetwork()
                .map(NetworkJson::format)
                .orElseThrow(() -> new InvalidInputException(
                        "No file format holds " + predictor.describe() + ".",
                        "Keep the code or the files that the model was made from."));
    }
}
