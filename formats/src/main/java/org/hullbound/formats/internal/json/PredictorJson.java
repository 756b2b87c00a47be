package org.hullbound.formats.internal.json;

import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.formats.internal.trees.XgboostReader;

/** Our own JSON files, for each kind of predictor that has one. */
public final class PredictorJson {
    private PredictorJson() {}

    public static boolean holdsPredictor(Json root) {
        return root.has("layers") || root.has("link") || root.has("trees") || XgboostReader.holdsModel(root);
    }

    public static Predictor read(Json root) {
        if (root.has("link")) {
            return LinkJson.read(root, PredictorJson::read);
        }
        if (XgboostReader.holdsModel(root)) {
            return XgboostReader.read(root);
        }
        if (root.has("tree_info")) {
            throw root.error("This is what LightGBM's dump_model gives.", "Write the model with save_model instead.");
        }
        return root.has("trees") ? EnsembleJson.read(root) : NetworkJson.read(root);
    }

    public static String format(Predictor predictor) {
        return JsonOutput.format(document(predictor)) + "\n";
    }

    private static Map<String, Object> document(Predictor predictor) {
        if (predictor instanceof LinkedPredictor linked) {
            return LinkJson.document(linked, document(linked.scores()));
        }
        if (predictor instanceof TreeEnsemble ensemble) {
            return EnsembleJson.document(ensemble);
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
