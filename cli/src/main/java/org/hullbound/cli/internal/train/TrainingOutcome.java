package org.hullbound.cli.internal.train;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Shape;
import org.hullbound.cli.internal.page.Page;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.training.Diagnosis;
import org.hullbound.training.Fit;
import org.hullbound.training.TrainingOptions;
import org.hullbound.training.TrainingResult;

/** What {@code train} made, for the terminal, for JSON and as a page. */
record TrainingOutcome(
        TrainingData data, TrainingOptions options, TrainingResult result, Optional<Diagnosis> diagnosis) {
    void print(Terminal terminal) {
        diagnosis.ifPresent(found -> terminal.print(Text.wrap(found.explanation()) + "\n"));
        Listing.Builder lines = Listing.builder()
                .text("", "")
                .row("Network", shape() + ", hidden layers " + hidden())
                .row("Target", data.target())
                .row("Inputs", String.join(", ", data.inputs()))
                .row("Training", errors(result.training()));
        result.validation().ifPresent(fit -> lines.row("Validation", errors(fit)));
        lines.row("Effort", Text.count(result.history().size(), "epoch") + " in " + Text.seconds(result.elapsed()));
        terminal.print(lines.build());
    }

    JsonText json() {
        return data.describeIn(JsonText.versioned().put("shape", Text.word(options.shape())))
                .put("hidden", options.hidden())
                .put("categories", categories())
                .put("seed", options.seed())
                .put("validationMse", result.validation().map(Fit::mse))
                .put("trainingMse", result.training().mse())
                .put("rSquared", result.fit().rSquared())
                .put("trainingRows", result.training().rowCount())
                .put("validationRows", result.validation().map(Fit::rowCount).orElse(0))
                .put("epochs", result.history().size())
                .put("bestEpoch", result.bestEpoch())
                .put("seconds", Text.inSeconds(result.elapsed()))
                .put("diagnosis", diagnosis.map(found -> new DiagnosisOutcome(data, found).findingsIn(new JsonText())))
                .put("notes", notes());
    }

    Page page() {
        Fit fit = result.fit();
        String rows = result.validation().isPresent() ? "held-out" : "training";
        String error = Text.number(Math.sqrt(fit.mse()), 3);
        Page.Builder page = Page.builder("Training report", data.file().toString())
                .lead("A " + shape() + " network predicts " + data.target() + " with a root mean squared error of "
                        + error + " on " + Text.count(fit.rowCount(), rows + " row") + ".")
                .fact("Shape", Text.word(options.shape()))
                .fact("Hidden layers", hidden())
                .fact("MSE, " + rows, Text.number(fit.mse(), 3))
                .fact("R², " + rows, Text.number(fit.rSquared(), 4))
                .fact("Epochs", Text.count(result.history().size()))
                .fact("Time", Text.seconds(result.elapsed()));
        notes().forEach(page::warning);
        page.section("The fit")
                .paragraph("The saved weights are those of epoch " + Text.count(result.bestEpoch())
                        + ", which had the least error on the " + rows
                        + " rows. A perfect network would put every point on the diagonal.")
                .charts(FitCharts.learningCurve(result), FitCharts.predictions("Predicted against actual", result));
        diagnosis.ifPresent(found -> page.section("Why this shape")
                .paragraph(found.explanation())
                .table(new DiagnosisOutcome(data, found).listing()));
        return page.section("Inputs")
                .paragraph("The network has seen nothing outside these ranges, which are saved with it as its domain.")
                .table(domain())
                .build();
    }

    private Listing domain() {
        Listing.Builder listing =
                Listing.builder().text("Input").numbers("Least", "Most").text("");
        for (int i = 0; i < data.inputs().size(); i++) {
            String name = data.inputs().get(i);
            Interval range = result.network().domain().get(i);
            listing.row(name, Text.number(range.lower()), Text.number(range.upper()), isContext(i) ? "context" : "");
        }
        return listing.build();
    }

    private boolean isContext(int input) {
        return data.context().contains(data.inputs().get(input))
                || result.network().categoricals().stream()
                        .anyMatch(column -> column.inputs().contains(input)
                                && data.context().contains(column.name()));
    }

    private JsonText categories() {
        JsonText json = new JsonText();
        result.network().categoricals().forEach(column -> json.put(column.name(), column.categories()));
        return json;
    }

    private List<String> notes() {
        return Stream.concat(data.notes().stream(), result.notes().stream()).toList();
    }

    private String shape() {
        boolean partial = !data.context().isEmpty() && options.shape() != Shape.GENERAL;
        return (partial ? "partially " : "") + Text.word(options.shape());
    }

    private String hidden() {
        return options.hidden().stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static String errors(Fit fit) {
        return "MSE " + Text.number(fit.mse(), 3) + ", R squared " + Text.number(fit.rSquared(), 4) + ", "
                + Text.count(fit.rowCount(), "row");
    }
}
