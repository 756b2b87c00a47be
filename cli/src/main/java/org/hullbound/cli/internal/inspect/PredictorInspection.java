package org.hullbound.cli.internal.inspect;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.network.Shape;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.cli.internal.text.TextTable;

/**
 * What any kind of predictor tells about itself.
 *
 * @param predictor the predictor
 */
record PredictorInspection(Predictor predictor) implements Inspection {
    /** The shape that all outputs share. */
    static Shape shape(Predictor predictor) {
        return IntStream.range(0, predictor.outputCount())
                .mapToObj(predictor::shape)
                .reduce(Shape.AFFINE, Shape::plus);
    }

    @Override
    public String toText() {
        Listing.Builder outputs = Listing.builder().text("Output", "Shape");
        for (int o = 0; o < predictor.outputCount(); o++) {
            outputs.row(NetworkNames.output(predictor, o), Text.word(predictor.shape(o)));
        }
        return String.join(
                "\n\n",
                Text.wrap("This is " + predictor.describe() + "."),
                TextTable.render(NetworkInspection.inputs(predictor)),
                TextTable.render(outputs.build()));
    }

    @Override
    public JsonText toJson() {
        List<JsonText> outputs = IntStream.range(0, predictor.outputCount())
                .mapToObj(o -> new JsonText()
                        .put("name", predictor.outputNames().stream().skip(o).findFirst())
                        .put("shape", Text.word(predictor.shape(o))))
                .toList();
        return JsonText.versioned()
                .put("kind", "predictor")
                .put("description", predictor.describe())
                .put("inputCount", predictor.inputCount())
                .put("outputCount", predictor.outputCount())
                .put("shape", Text.word(shape(predictor)))
                .put("inputNames", predictor.inputNames())
                .put("integerInputs", predictor.integerInputs())
                .put(
                        "categoricals",
                        predictor.categoricals().stream()
                                .map(NetworkInspection::json)
                                .toList())
                .put(
                        "domain",
                        Optional.of(predictor.domain())
                                .filter(ranges -> !ranges.isEmpty())
                                .map(NetworkInspection::json))
                .put("inputLimits", NetworkInspection.limits(predictor))
                .put("outputs", outputs);
    }
}
