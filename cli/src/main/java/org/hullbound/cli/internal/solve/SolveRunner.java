package org.hullbound.cli.internal.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.Outputs;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.TextTable;
import org.hullbound.formats.OutputFiles;
import org.hullbound.formats.Results;
import org.hullbound.runtime.Plugins;

/** Solves a model as the flags say: shows progress, heeds Ctrl-C, then saves and prints the result. */
public final class SolveRunner {
    private final Context context;
    private final SolveFlags flags;
    private final SolveOptions options;
    private final CompletableFuture<Solver> solver;

    /** Checks the flags and starts to load the plugins, so make it before reading or training anything. */
    public SolveRunner(Context context, SolveFlags flags) {
        this.context = context;
        this.flags = flags;
        this.options = flags.options();
        checkOutputs(List.of());
        this.solver = Background.supply("plugins", this::loadSolver);
    }

    /** Asking after a backend loads its native library, which can so happen while the files are read. */
    private Solver loadSolver() {
        Plugins plugins = flags.plugins.load(context.terminal());
        String likely = options.backend().orElse("highs");
        plugins.backends().stream()
                .filter(backend -> backend.name().equals(likely))
                .forEach(LinearBackend::whyUnavailable);
        return context.solvers().apply(plugins);
    }

    /** Ends with each surrogate's inputs and outputs, and the variables. */
    public SolveResult run(Job job) {
        return run(job, new Summary(context.terminal())::printPoint);
    }

    /** {@code describe} prints the best point below the outcome, unless there is none or JSON is wanted. */
    public SolveResult run(Job job, Consumer<Solution> describe) {
        checkOutputs(job.inputs());
        Trace trace = new Trace(options.method());
        SolveResult result = solve(job, withStart(job.model()), trace);
        try {
            save(job, result, trace);
        } finally {
            print(result, describe);
        }
        return result;
    }

    private void checkOutputs(List<Path> inputs) {
        List<Path> outputs = Stream.of(flags.output, flags.report)
                .flatMap(Stream::ofNullable)
                .toList();
        Outputs.check(
                outputs,
                Stream.concat(inputs.stream(), Stream.ofNullable(flags.start)).toList());
    }

    private SolveOptions withStart(Model model) {
        Path file = flags.start;
        if (file == null) {
            return options;
        }
        Optional<Solution> start = SavedPoint.of(Results.read(file), file, model);
        if (start.isEmpty()) {
            context.terminal().warn(file + " has no point to start from.");
        }
        return start.map(point -> options.withStart(point.toMap())).orElse(options);
    }

    private SolveResult solve(Job job, SolveOptions settings, Trace trace) {
        Solver loaded = Background.await(solver);
        List<SolveListener> listeners = new ArrayList<>(List.of(trace));
        ProgressTable table = new ProgressTable(context.terminal());
        if (!flags.quiet) {
            context.terminal().note("Solving " + job.name() + ": " + Wording.size(job.model()) + ".");
            listeners.add(table);
        }
        try (Checkpoints checkpoints =
                flags.output == null ? null : new Checkpoints(flags.output, trace, context.terminal())) {
            if (checkpoints != null) {
                listeners.add(checkpoints);
            }
            SolveResult result = job.attempt(model ->
                    new InterruptibleSolve(context.interruption(), listeners, trace).run(loaded, model, settings));
            table.finish(result.progress());
            return result;
        }
    }

    private void save(Job job, SolveResult result, Trace trace) {
        if (flags.output != null) {
            Results.write(result, flags.output);
        }
        if (flags.report != null) {
            OutputFiles.write(
                    flags.report,
                    SolveReport.of(job, result, trace.history(result.progress()))
                            .html());
        }
    }

    private void print(SolveResult result, Consumer<Solution> describe) {
        Terminal terminal = context.terminal();
        if (flags.json) {
            terminal.out().println(flags.stats ? Results.toJsonWithStatistics(result) : Results.toJson(result));
        } else {
            new Summary(terminal).printOutcome(result);
            result.solution().ifPresent(describe);
        }
        if (flags.stats) {
            Consumer<String> stream = flags.json ? terminal::note : terminal::print;
            stream.accept("\n"
                    + (result.statistics().isEmpty()
                            ? "This method keeps no statistics."
                            : TextTable.render(ResultListings.statistics(result))));
        }
        result.warnings().forEach(terminal::warn);
    }
}
