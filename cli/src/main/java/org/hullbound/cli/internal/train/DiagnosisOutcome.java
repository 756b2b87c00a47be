package org.hullbound.cli.internal.train;

import java.util.Arrays;
import org.hullbound.api.network.Shape;
import org.hullbound.cli.internal.page.Page;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.training.Diagnosis;
import org.hullbound.training.ShapeTrial;

/** What a diagnosis found, for the terminal, for JSON and as a page. */
record DiagnosisOutcome(TrainingData data, Diagnosis diagnosis) {
    void print(Terminal terminal) {
        terminal.print(listing());
        terminal.print("\n" + Text.wrap(method()));
        terminal.print(
                "\nRecommended: " + Text.word(diagnosis.recommended()) + "\n" + Text.wrap(diagnosis.explanation()));
    }

    JsonText json() {
        return data.describeIn(findingsIn(JsonText.versioned())).put("notes", data.notes());
    }

    JsonText findingsIn(JsonText json) {
        JsonText shapes = new JsonText();
        for (ShapeTrial trial : diagnosis.trials()) {
            shapes.put(
                    Text.word(trial.shape()),
                    new JsonText()
                            .put("validationMse", trial.meanError())
                            .put("spread", trial.errorSpread())
                            .put("rSquared", trial.meanRSquared())
                            .put("bySeed", Arrays.stream(trial.errors()).boxed().toList()));
        }
        return json.put("recommended", Text.word(diagnosis.recommended()))
                .put("explanation", diagnosis.explanation())
                .put(
                        "priceOfConvexity",
                        new JsonText()
                                .put("errorRatio", diagnosis.errorRatio())
                                .put("varianceLost", diagnosis.varianceLost()))
                .put("shapes", shapes);
    }

    Listing listing() {
        double general = diagnosis.trial(Shape.GENERAL).meanError();
        Listing.Builder listing =
                Listing.builder().text("Shape").numbers("Held-out MSE", "Spread", "R squared", "Times general");
        for (ShapeTrial trial : diagnosis.trials()) {
            listing.row(
                    Text.word(trial.shape()),
                    Text.number(trial.meanError(), 3),
                    Text.number(trial.errorSpread(), 2),
                    Text.number(trial.meanRSquared(), 4),
                    Text.number(trial.meanError() / general, 3));
        }
        return listing.build();
    }

    Page page() {
        Page.Builder page = Page.builder("Diagnosis", data.file().toString())
                .lead(diagnosis.explanation())
                .fact("Recommended", Text.word(diagnosis.recommended()))
                .fact("Price of convexity", Text.number(diagnosis.errorRatio(), 3) + " × the error")
                .fact("Target", data.target())
                .fact("Inputs", Text.count(data.inputs().size()))
                .fact("Rows", Text.count(data.table().rowCount()));
        data.notes().forEach(page::warning);
        return page.section("The three shapes")
                .paragraph(method())
                .table(listing())
                .section("Learning curves")
                .charts(FitCharts.learningCurves(diagnosis.trials()))
                .section("Predicted against actual")
                .paragraph(
                        "The networks of the first seed. Points that bend away from the diagonal show what a shape cannot follow.")
                .charts(diagnosis.trials().stream()
                        .map(trial -> FitCharts.predictions(
                                Text.word(trial.shape()), trial.runs().get(0)))
                        .toList())
                .build();
    }

    private String method() {
        return "Each shape was trained on the same "
                + diagnosis.trials().get(0).runs().size()
                + " splits. The spread is the standard deviation of the error between them.";
    }
}
