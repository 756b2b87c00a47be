package org.hullbound.formats.internal.json;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.hullbound.api.predictor.LinkFunction;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;

/** The file of a link function, which holds that of its scores. */
final class LinkJson {
    private LinkJson() {}

    static LinkedPredictor read(Json root, Function<Json, Predictor> readScores) {
        root.requireFormatVersion();
        root.allowOnly("formatVersion", "link", "keptOutputs", "outputs", "scores");
        LinkFunction link = NetworkJson.named(root.get("link"), LinkFunction.values());
        Predictor scores = readScores.apply(root.get("scores"));
        LinkedPredictor whole = root.placing(() -> new LinkedPredictor(scores, link));
        List<String> names = root.optional("outputs").map(Json::strings).orElse(List.of());
        if (!root.has("keptOutputs")) {
            return root.placing(() -> new LinkedPredictor(scores, link, names));
        }
        int[] kept = root.get("keptOutputs").items().stream()
                .mapToInt(output -> NetworkJson.position(output, "an output"))
                .toArray();
        LinkedPredictor unnamed = root.get("keptOutputs").placing(() -> whole.keepOutputs(kept));
        if (names.isEmpty()) {
            return unnamed;
        }
        if (names.size() != kept.length) {
            throw root.get("outputs").error("The names do not fit keptOutputs.", "Give one for each kept output.");
        }
        String[] all = new String[whole.outputCount()];
        Arrays.fill(all, "");
        for (int o = 0; o < kept.length; o++) {
            all[kept[o]] = names.get(o);
        }
        return new LinkedPredictor(scores, link, List.of(all)).keepOutputs(kept);
    }

    static Map<String, Object> document(LinkedPredictor linked, Map<String, Object> scores) {
        Map<String, Object> document = JsonOutput.document();
        document.put("link", linked.link().name().toLowerCase(Locale.ROOT));
        if (!linked.keptOutputs().equals(new LinkedPredictor(linked.scores(), linked.link()).keptOutputs())) {
            document.put("keptOutputs", linked.keptOutputs());
        }
        if (!linked.outputNames().isEmpty()) {
            document.put("outputs", linked.outputNames());
        }
        document.put("scores", scores);
        return document;
    }
}
