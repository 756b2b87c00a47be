package org.hullbound.formats.internal.json;

import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;

/** Our own JSON files, for each kind of predictor that has one. */
public final class PredictorJson {
    private PredictorJson() {}

    public static boolean holdsPredictor(Json root) {
        return root.has("layers") || root.has("link");
    }

    public static Predictor read(Json root) {
        if (root.has("link")) {
            return LinkJson.read(root, PredictorJson::read);
        }
        return NetworkJson.read(root);
    }

    public static String format(Predictor predictor) {
        return JsonOutput.format(document(predictor)) + "\n";
    }

    private static Map<String, Object> document(Predictor predictor) {
        if (predictor instanceof LinkedPredictor linked) {
            return LinkJson.document(linked, document(linked.scores()));
        }
        if (predictor instanceof SmoothNetwork smooth) {
            return NetworkJson.document(smooth.skeleton(), smooth.activations());
        }
        return predictor
                .asNetwork()
                .map(network -> NetworkJson.document(network, Map.of()))
                .orElseThrow(() -> new InvalidInputException(
                        "No file format holds " + predictor.describe() + ".",
                        "Keep the code or the files that the model was made from."));
    }
}
