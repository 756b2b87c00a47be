package org.hullbound.cli.internal.train;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Outputs;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.formats.OutputFiles;
import org.hullbound.training.Diagnoser;
import org.hullbound.training.Diagnosis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Tell whether a convex or concave network suits a table.")
public final class DiagnoseCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DataFlags source = new DataFlags();

    @Mixin
    private LearningFlags flags = new LearningFlags();

    public DiagnoseCommand(Context context) {
        this.terminal = context.terminal();
    }

    @Override
    public Integer call() {
        Outputs.check(Stream.ofNullable(flags.report).toList(), List.of(source.file));
        TrainingData data = source.read();
        data.notes().forEach(note -> terminal.note("note: " + note));
        DiagnosisOutcome outcome = new DiagnosisOutcome(data, diagnose(data, flags, terminal));
        if (flags.report != null) {
            OutputFiles.write(flags.report, outcome.page().html());
        }
        if (flags.json) {
            terminal.out().println(outcome.json());
        } else {
            outcome.print(terminal);
        }
        return ExitCode.OK;
    }

    static Diagnosis diagnose(TrainingData data, LearningFlags flags, Terminal terminal) {
        Diagnoser diagnoser = new Diagnoser(flags.options().withContext(data.context()), flags.seeds);
        AtomicInteger finished = new AtomicInteger();
        try (ProgressBar bar = new ProgressBar(terminal, "Diagnosing", flags.quiet)) {
            bar.show(0);
            return data.attempt(() -> diagnoser.diagnose(
                    data.table(),
                    data.target(),
                    run -> bar.show((double) finished.incrementAndGet() / diagnoser.runCount())));
        }
    }
}
