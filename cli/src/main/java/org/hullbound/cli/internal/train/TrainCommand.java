package org.hullbound.cli.internal.train;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hullbound.api.network.Shape;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Outputs;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.formats.Networks;
import org.hullbound.formats.OutputFiles;
import org.hullbound.training.Diagnosis;
import org.hullbound.training.Trainer;
import org.hullbound.training.TrainingOptions;
import org.hullbound.training.TrainingResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Fit a convex, concave or general network to a table.")
public final class TrainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DataFlags source = new DataFlags();

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "convex, concave, general, or auto (default) to run a diagnosis first.")
    private Choice shape = Choice.AUTO;

    @Option(
            names = "--output",
            paramLabel = "NET.json",
            description = "Save the network: as ONNX if the name ends in .onnx, else as JSON.")
    private @Nullable Path output;

    @Mixin
    private LearningFlags flags = new LearningFlags();

    public TrainCommand(Context context) {
        this.terminal = context.terminal();
    }

    private enum Choice {
        CONVEX,
        CONCAVE,
        GENERAL,
        AUTO
    }

    @Override
    public Integer call() {
        TrainingOptions given = flags.options();
        Outputs.check(
                Stream.of(output, flags.report).flatMap(Stream::ofNullable).toList(), List.of(source.file));
        TrainingData data = source.read();
        data.notes().forEach(note -> terminal.note("note: " + note));

        if (output == null) {
            terminal.note("note: The network will not be saved: give --output for that.");
        }
        Optional<Diagnosis> diagnosis =
                shape == Choice.AUTO ? Optional.of(DiagnoseCommand.diagnose(data, flags, terminal)) : Optional.empty();
        TrainingOptions options = given.withContext(data.context())
                .withShape(diagnosis.map(Diagnosis::recommended).orElseGet(() -> Shape.valueOf(shape.name())));
        TrainingOutcome outcome = new TrainingOutcome(data, options, train(data, options), diagnosis);
        outcome.result().notes().forEach(note -> terminal.note("note: " + note));

        if (output != null) {
            Networks.write(outcome.result().network(), output);
        }
        if (flags.report != null) {
            OutputFiles.write(flags.report, outcome.page().html());
        }
        if (flags.json) {
            terminal.out()
                    .println(outcome.json()
                            .put("output", Optional.ofNullable(output).map(Path::toString)));
        } else {
            outcome.print(terminal);
        }
        if (output != null) {
            terminal.note("Saved " + output + ".");
        }
        return ExitCode.OK;
    }

    private TrainingResult train(TrainingData data, TrainingOptions options) {
        try (ProgressBar bar = new ProgressBar(terminal, "Training  ", flags.quiet)) {
            Trainer trainer = new Trainer(options);
            TrainingResult result = data.attempt(() -> trainer.train(
                    data.table(), data.target(), epoch -> bar.show((double) epoch.number() / epoch.limit())));
            bar.show(1);
            return result;
        }
    }
}
