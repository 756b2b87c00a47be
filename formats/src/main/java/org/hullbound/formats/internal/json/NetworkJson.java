package org.hullbound.formats.internal.json;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.internal.Hints;
import org.jspecify.annotations.Nullable;

/** The network file. */
public final class NetworkJson {
    private NetworkJson() {}

    static Predictor read(Json root) {
        if (!root.has("layers") && root.has("model")) {
            throw root.error("This is a problem file, not a network.", "Name one of the network files that it lists.");
        }
        root.requireFormatVersion();
        root.allowOnly(
                "formatVersion",
                "inputs",
                "outputs",
                "domain",
                "inputLimits",
                "integerInputs",
                "categoricals",
                "layers");
        List<Json> layers = root.get("layers").items();
        if (layers.isEmpty()) {
            throw root.get("layers").error("The network has no layers.", "Give it one layer at least.");
        }
        layers.forEach(
                layer -> layer.allowOnly("weights", "inputWeights", "links", "bias", "activation", "slope", "smooth"));
        NetworkBuilder builder = Network.builder(inputCount(layers.get(0)));
        Map<Integer, Activation> activations = new TreeMap<>();
        for (int k = 0; k < layers.size(); k++) {
            Json layer = layers.get(k);
            addNeurons(builder, layer);
            addLinks(builder, layer, k);
            if (layer.has("smooth")) {
                activations.put(k, named(layer.get("smooth"), Activation.values()));
            }
        }
        Network skeleton = describe(builder, root);
        return activations.isEmpty() ? skeleton : new SmoothNetwork(skeleton, activations);
    }

    /** Completes a network with what {@link #description} gave. */
    public static Network readDescription(NetworkBuilder builder, Json root) {
        root.requireFormatVersion();
        root.allowOnly("formatVersion", "inputs", "outputs", "domain", "inputLimits", "integerInputs", "categoricals");
        return describe(builder, root);
    }

    private static Network describe(NetworkBuilder builder, Json root) {
        root.optional("inputs").ifPresent(names -> builder.inputNames(names.strings()));
        root.optional("outputs").ifPresent(names -> builder.outputNames(names.strings()));
        root.optional("domain").ifPresent(domain -> {
            List<Interval> ranges = ranges(domain);
            domain.placing(() -> builder.domain(ranges));
        });
        root.optional("inputLimits").ifPresent(limits -> {
            List<Interval> ranges = ranges(limits);
            limits.placing(() -> builder.inputLimits(ranges));
        });
        root.optional("integerInputs").ifPresent(inputs -> {
            List<Integer> positions = positions(inputs);
            inputs.placing(() -> builder.integerInputs(positions));
        });
        root.optional("categoricals").ifPresent(entries -> {
            List<Categorical> columns =
                    entries.items().stream().map(NetworkJson::categorical).toList();
            entries.placing(() -> builder.categoricals(columns));
        });
        return root.placing(builder::build);
    }

    private static Categorical categorical(Json entry) {
        entry.allowOnly("name", "categories", "inputs");
        String name = entry.get("name").string();
        List<String> categories = entry.get("categories").strings();
        List<Integer> inputs = positions(entry.get("inputs"));
        return entry.placing(() -> new Categorical(name, categories, inputs));
    }

    static List<Integer> positions(Json inputs) {
        return inputs.items().stream().map(input -> position(input, "an input")).toList();
    }

    static <E extends Enum<E>> E named(Json word, E[] choices) {
        List<String> names = Arrays.stream(choices).map(NetworkJson::word).toList();
        int index = names.indexOf(word.string().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw word.error(
                    Hints.quote(word.string()) + " is not supported.", "Use one of " + String.join(", ", names) + ".");
        }
        return choices[index];
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    static int position(Json value, String of) {
        double position = value.number();
        if (position != Math.rint(position)) {
            throw value.error("This is not a whole number.", "Give " + of + "'s position, from 0.");
        }
        return (int) position;
    }

    /** All but the layers, for formats that have no place of their own for that. */
    public static String description(Network network) {
        return JsonOutput.format(header(network));
    }

    public static String format(Network network) {
        return JsonOutput.format(document(network, Map.of())) + "\n";
    }

    static Map<String, Object> document(Network network, Map<Integer, Activation> activations) {
        Map<String, Object> document = header(network);
        document.put(
                "layers",
                IntStream.range(0, network.layers().size())
                        .mapToObj(k -> layer(network.layers().get(k), k, activations.get(k)))
                        .toList());
        return document;
    }

    private static int inputCount(Json firstLayer) {
        Json weights = firstLayer
                .optional("inputWeights")
                .orElseThrow(() -> firstLayer.error(
                        "The first layer has no inputWeights.",
                        "The first layer reads the input, so name its matrix \"inputWeights\", not \"weights\"."));
        if (weights.isObject()) {
            return Math.max(1, MatrixJson.readSparse(weights).columns());
        }
        double[][] matrix = weights.matrix();
        if (matrix.length == 0 || matrix[0].length == 0) {
            throw weights.error("The matrix is empty.", "Give a row for each neuron, with an entry for each input.");
        }
        return matrix[0].length;
    }

    private static void addNeurons(NetworkBuilder builder, Json layer) {
        double[] bias = layer.get("bias").numbers();
        if (layer.has("smooth")) {
            if (layer.has("activation") || layer.has("slope")) {
                throw layer.error("A smooth layer has no activation or slope.", "Keep either those or \"smooth\".");
            }
            layer.placing(() -> builder.identity(bias));
            return;
        }
        double[] slopes = slopes(layer, bias.length);
        layer.placing(() -> builder.leaky(bias, slopes));
    }

    private static double[] slopes(Json layer, int size) {
        Json activation = layer.get("activation");
        String name = activation.string().toLowerCase(Locale.ROOT);
        if (!List.of("relu", "identity", "leaky").contains(name)) {
            throw activation.error(
                    "The activation " + Hints.quote(activation.string()) + " is none of the piecewise linear ones.",
                    "Use relu, identity, or leaky with a slope. For a smooth one, write \"smooth\": \"tanh\" or the like instead.");
        }
        if (!name.equals("leaky") && layer.has("slope")) {
            throw layer.get("slope").error("A " + name + " layer has no slope.", "Use the activation \"leaky\".");
        }
        if (name.equals("leaky") && !layer.get("slope").isNumber()) {
            return layer.get("slope").numbers();
        }
        double[] slopes = new double[size];
        Arrays.fill(slopes, name.equals("leaky") ? layer.get("slope").number() : name.equals("relu") ? 0 : 1);
        return slopes;
    }

    private static void addLinks(NetworkBuilder builder, Json layer, int index) {
        layer.optional("inputWeights").ifPresent(weights -> addLink(builder, weights, layer, Link.INPUT, true));
        layer.optional("weights").ifPresent(weights -> addLink(builder, weights, layer, index - 1, false));
        for (Json link : layer.optional("links").map(Json::items).orElse(List.of())) {
            link.allowOnly("from", "weights");
            addLink(builder, link.get("weights"), layer, position(link.get("from"), "a layer"), false);
        }
    }

    private static void addLink(NetworkBuilder builder, Json weights, Json layer, int source, boolean fromInput) {
        if (weights.isObject() && (fromInput || source >= 0)) {
            Link link = new Link(source, MatrixJson.readSparse(weights));
            layer.placing(() -> builder.from(link));
        } else {
            double[][] matrix = weights.matrix();
            layer.placing(() -> fromInput ? builder.fromInput(matrix) : builder.fromLayer(source, matrix));
        }
    }

    static List<Interval> ranges(Json domain) {
        domain.allowOnly("lower", "upper");
        List<Json> lower = domain.get("lower").items();
        List<Json> upper = domain.get("upper").items();
        if (lower.size() != upper.size()) {
            throw domain.error("The lists lower and upper differ in length.", "Give each an entry for each input.");
        }
        return IntStream.range(0, lower.size())
                .mapToObj(i -> new Interval(
                        lower.get(i).numberOr(NEGATIVE_INFINITY), upper.get(i).numberOr(POSITIVE_INFINITY)))
                .toList();
    }

    static Map<String, Object> header(Predictor network) {
        Map<String, Object> document = JsonOutput.document();
        if (!network.inputNames().isEmpty()) {
            document.put("inputs", network.inputNames());
        }
        if (!network.outputNames().isEmpty()) {
            document.put("outputs", network.outputNames());
        }
        if (!network.domain().isEmpty()) {
            document.put("domain", fields(network.domain()));
        }
        if (!network.inputLimits().isEmpty()) {
            document.put("inputLimits", fields(network.inputLimits()));
        }
        if (!network.integerInputs().isEmpty()) {
            document.put("integerInputs", network.integerInputs());
        }
        if (!network.categoricals().isEmpty()) {
            document.put(
                    "categoricals",
                    network.categoricals().stream().map(NetworkJson::fields).toList());
        }
        return document;
    }

    private static Map<String, Object> fields(List<Interval> box) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("lower", box.stream().map(Interval::lower).toList());
        fields.put("upper", box.stream().map(Interval::upper).toList());
        return fields;
    }

    private static Map<String, Object> fields(Categorical column) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", column.name());
        fields.put("categories", column.categories());
        fields.put("inputs", column.inputs());
        return fields;
    }

    private static Map<String, Object> layer(Layer layer, int index, @Nullable Activation smooth) {
        Map<String, Object> fields = new LinkedHashMap<>();
        List<Object> links = new ArrayList<>();
        for (Link link : layer.links()) {
            Object weights = MatrixJson.format(link.weights());
            if (link.source() == Link.INPUT) {
                fields.put("inputWeights", weights);
            } else if (link.source() == index - 1) {
                fields.put("weights", weights);
            } else {
                links.add(new TreeMap<>(Map.of("from", link.source(), "weights", weights)));
            }
        }
        if (!links.isEmpty()) {
            fields.put("links", links);
        }
        fields.put(
                "bias",
                IntStream.range(0, layer.size()).mapToDouble(layer::bias).toArray());
        double[] slopes =
                IntStream.range(0, layer.size()).mapToDouble(layer::slope).toArray();
        boolean uniform = Arrays.stream(slopes).allMatch(slope -> slope == slopes[0]);
        if (smooth != null) {
            fields.put("smooth", word(smooth));
        } else if (uniform && (slopes[0] == 0 || slopes[0] == 1)) {
            fields.put("activation", slopes[0] == 0 ? "relu" : "identity");
        } else {
            fields.put("activation", "leaky");
            fields.put("slope", uniform ? slopes[0] : slopes);
        }
        return fields;
    }
}
