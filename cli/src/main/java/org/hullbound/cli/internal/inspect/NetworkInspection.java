package org.hullbound.cli.internal.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.network.SpoilingWeight;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.cli.internal.text.TextTable;
import org.hullbound.training.Certificate;
import org.hullbound.training.Counterexample;

/**
 * A network's sizes, domain and shape.
 *
 * @param network the network
 * @param certificates one for each output, or none
 */
record NetworkInspection(Network network, List<Certificate> certificates) implements Inspection {
    @Override
    public String toText() {
        List<String> parts = new ArrayList<>();
        parts.add(TextTable.render(Listing.builder()
                .text("", "")
                .row("Shape", Text.word(network.shape()))
                .row("Inputs", Text.count(network.inputCount()))
                .row("Outputs", Text.count(network.outputCount()))
                .row("Layer sizes", layerSizes().stream().map(String::valueOf).collect(Collectors.joining(", ")))
                .row("Neurons", Text.count(network.neuronCount()))
                .build()));
        parts.add(TextTable.render(inputs(network)));
        parts.add(TextTable.render(outputs()));
        for (int o = 0; o < certificates.size(); o++) {
            parts.add(describe(NetworkNames.output(network, o), certificates.get(o)));
        }
        if (certificates.isEmpty() && outputIndices().anyMatch(o -> network.shape(o) == Shape.GENERAL)) {
            parts.add("The weights show no convexity. --certify tests the function itself, on its domain.");
        }
        return String.join("\n\n", parts);
    }

    @Override
    public JsonText toJson() {
        Optional<List<Interval>> domain = Optional.of(network.domain()).filter(ranges -> !ranges.isEmpty());
        return JsonText.versioned()
                .put("kind", "network")
                .put("inputCount", network.inputCount())
                .put("outputCount", network.outputCount())
                .put("shape", Text.word(network.shape()))
                .put("layerSizes", layerSizes())
                .put("neuronCount", network.neuronCount())
                .put("inputNames", network.inputNames())
                .put("integerInputs", network.integerInputs())
                .put(
                        "categoricals",
                        network.categoricals().stream()
                                .map(NetworkInspection::json)
                                .toList())
                .put("domain", domain.map(NetworkInspection::json))
                .put("inputLimits", limits(network))
                .put("outputs", outputIndices().mapToObj(this::outputJson).toList());
    }

    /** A box, as a network file writes its domain. */
    static JsonText json(List<Interval> box) {
        return new JsonText()
                .put("lower", box.stream().map(Interval::lower).toList())
                .put("upper", box.stream().map(Interval::upper).toList());
    }

    static Optional<JsonText> limits(Predictor predictor) {
        return Optional.of(predictor.inputLimits())
                .filter(box -> !box.isEmpty())
                .map(NetworkInspection::json);
    }

    static JsonText json(Categorical column) {
        return new JsonText()
                .put("name", column.name())
                .put("categories", column.categories())
                .put("inputs", column.inputs());
    }

    static Listing inputs(Predictor network) {
        String[] kinds = new String[network.inputCount()];
        Arrays.fill(kinds, "");
        network.integerInputs().forEach(i -> kinds[i] = "whole numbers");
        for (int i = 0; i < network.inputLimits().size(); i++) {
            Interval limit = network.inputLimits().get(i);
            if (Double.isFinite(limit.lower()) || Double.isFinite(limit.upper())) {
                kinds[i] += (kinds[i].isEmpty() ? "" : ", ") + "limited to " + Text.range(limit);
            }
        }
        for (Categorical column : network.categoricals()) {
            for (int k = 0; k < column.inputs().size(); k++) {
                kinds[column.inputs().get(k)] = "1 where " + column.name() + " is "
                        + column.categories().get(k);
            }
        }
        Listing.Builder listing = Listing.builder().text("Input", "Training domain", "");
        for (int i = 0; i < network.inputCount(); i++) {
            listing.row(
                    NetworkNames.input(network, i),
                    network.domain().isEmpty()
                            ? "not given"
                            : Text.range(network.domain().get(i)),
                    kinds[i]);
        }
        return listing.build();
    }

    private Listing outputs() {
        Listing.Builder listing = Listing.builder().text("Output", "Shape", "");
        outputIndices()
                .forEach(o -> listing.row(
                        NetworkNames.output(network, o),
                        Text.word(network.shape(o)),
                        network.spoilingWeight(o)
                                .map(weight -> "because of " + weight.describe())
                                .orElse("")));
        return listing.build();
    }

    private static String describe(String output, Certificate certificate) {
        return Text.wrap(output + ": " + certificate.explanation())
                + certificate
                        .againstConvex()
                        .map(chord -> describe("convex", "above", chord))
                        .orElse("")
                + certificate
                        .againstConcave()
                        .map(chord -> describe("concave", "below", chord))
                        .orElse("");
    }

    /** The points are given in full, so that they can be pasted into {@code eval --at}. */
    private static String describe(String shape, String side, Counterexample chord) {
        Function<List<Double>, String> point =
                values -> values.stream().map(Text::exact).collect(Collectors.joining(","));
        return "\n  Not " + shape + ":"
                + "\n    " + Text.number(chord.valueAtFirst()) + " at " + point.apply(chord.first())
                + "\n    " + Text.number(chord.valueAtSecond()) + " at " + point.apply(chord.second())
                + "\n    " + Text.number(chord.valueAtMidpoint()) + " at their midpoint, which is "
                + Text.number(Math.abs(chord.excess()), 3) + " " + side + " the chord";
    }

    private JsonText outputJson(int output) {
        JsonText json = new JsonText()
                .put("name", network.outputNames().stream().skip(output).findFirst())
                .put("shape", Text.word(network.shape(output)))
                .put("spoilingWeight", network.spoilingWeight(output).map(NetworkInspection::json));
        return certificates.isEmpty() ? json : json.put("certificate", json(certificates.get(output)));
    }

    private static JsonText json(SpoilingWeight weight) {
        return new JsonText()
                .put("layer", weight.layer())
                .put("neuron", weight.neuron())
                .put("source", weight.source())
                .put("sourceNeuron", weight.sourceNeuron())
                .put("value", weight.value());
    }

    private static JsonText json(Certificate certificate) {
        return new JsonText()
                .put("verdict", Text.word(certificate.verdict()))
                .put("explanation", certificate.explanation())
                .put("tolerance", certificate.tolerance())
                .put("againstConvex", certificate.againstConvex().map(NetworkInspection::json))
                .put("againstConcave", certificate.againstConcave().map(NetworkInspection::json));
    }

    private static JsonText json(Counterexample chord) {
        return new JsonText()
                .put("first", chord.first())
                .put("second", chord.second())
                .put("valueAtFirst", chord.valueAtFirst())
                .put("valueAtSecond", chord.valueAtSecond())
                .put("valueAtMidpoint", chord.valueAtMidpoint());
    }

    private List<Integer> layerSizes() {
        return network.layers().stream().map(Layer::size).toList();
    }

    private IntStream outputIndices() {
        return IntStream.range(0, network.outputCount());
    }
}
