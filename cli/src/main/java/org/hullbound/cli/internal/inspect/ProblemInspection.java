package org.hullbound.cli.internal.inspect;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.cli.internal.solve.Wording;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.cli.internal.text.TextTable;
import org.hullbound.runtime.SurrogateAnalysis;

/**
 * A problem's size, and what makes each of its surrogates easy or hard.
 *
 * @param model the problem
 * @param surrogates one analysis for each surrogate
 */
record ProblemInspection(Model model, List<SurrogateAnalysis> surrogates) implements Inspection {
    @Override
    public String toText() {
        String head =
                (model.sense() == Sense.MINIMIZE ? "Minimise" : "Maximise") + " over " + Wording.size(model) + ".";
        return Stream.concat(Stream.of(head), surrogates.stream().map(ProblemInspection::describe))
                .collect(Collectors.joining("\n\n"));
    }

    @Override
    public JsonText toJson() {
        List<Variable> variables = Wording.variables(model);
        return JsonText.versioned()
                .put("kind", "problem")
                .put("sense", Text.word(model.sense()))
                .put("variableCount", variables.size())
                .put("integerCount", variables.stream().filter(model::isInteger).count())
                .put("constraintCount", model.constraints().size())
                .put(
                        "surrogates",
                        surrogates.stream().map(ProblemInspection::json).toList());
    }

    private static String describe(SurrogateAnalysis analysis) {
        Surrogate surrogate = analysis.surrogate();
        Predictor network = surrogate.predictor();
        Listing.Builder facts = Listing.builder().text("", "");
        for (int o = 0; o < network.outputCount(); o++) {
            Shape here = analysis.shapes().get(o);
            String elsewhere = here == network.shape(o)
                    ? ""
                    : " on this box, though " + Text.word(network.shape(o)) + " as a whole";
            facts.row("Output " + surrogate.output(o).name(), Text.word(here) + elsewhere);
        }
        for (int i = 0; i < network.inputCount(); i++) {
            String trained = network.domain().isEmpty()
                    ? ""
                    : ", trained on " + Text.range(network.domain().get(i));
            facts.row(
                    "Input " + surrogate.inputs().get(i).name(),
                    Text.range(analysis.inputRanges().get(i)) + trained);
        }
        if (network.asNetwork().isPresent()) {
            facts.row(
                    "Undecided neurons", Text.count(analysis.undecidedNeurons()) + " of " + Text.count(network.size()));
        } else {
            facts.row("Predictor", network.describe());
        }
        facts.row(
                "Epigraph",
                analysis.whyEpigraphInexact().map(why -> "not exact: " + why).orElse("exact"));
        return "Surrogate " + surrogate.name() + "\n"
                + TextTable.render(facts.build()).indent(2).stripTrailing();
    }

    private static JsonText json(SurrogateAnalysis analysis) {
        Surrogate surrogate = analysis.surrogate();
        return new JsonText()
                .put("name", surrogate.name())
                .put("inputs", surrogate.inputs().stream().map(Variable::name).toList())
                .put("outputs", surrogate.outputs().stream().map(Variable::name).toList())
                .put("shape", Text.word(PredictorInspection.shape(surrogate.predictor())))
                .put("box", NetworkInspection.json(analysis.inputRanges()))
                .put("shapesOnBox", analysis.shapes().stream().map(Text::word).toList())
                .put(
                        "neuronCount",
                        surrogate
                                .predictor()
                                .asNetwork()
                                .map(Network::neuronCount)
                                .orElse(0))
                .put("description", surrogate.predictor().describe())
                .put("undecidedNeurons", analysis.undecidedNeurons())
                .put("epigraphExact", analysis.whyEpigraphInexact().isEmpty())
                .put("whyEpigraphInexact", analysis.whyEpigraphInexact());
    }
}
