package org.hullbound.cli.internal.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.cli.internal.page.Page;
import org.hullbound.cli.internal.terminal.Background;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.TextTable;
import org.hullbound.formats.FileKind;
import org.hullbound.formats.OutputFiles;
import org.hullbound.formats.Results;
import org.hullbound.runtime.Plugins;

/** Solves a model as the flags say: shows progress, heeds Ctrl-C, then saves and prints the result. */
public final class SolveRunner {
    private final Context context;
    private final Terminal terminal;
    private final SolveFlags flags;
    private final SolveOptions options;
    private final CompletableFuture<Solver> solver;

    /** Checks the flags and starts to load the plugins, so make it before reading or training anything. */
    public SolveRunner(Context context, SolveFlags flags) {
        this.context = context;
        this.terminal = context.terminal();
        this.flags = flags;
        this.options = flags.options();
        flags.checkOutputs(List.of());
        this.solver = Background.supply("plugins", this::loadSolver);
    }

    /** Asking after a backend loads its native library, which can so happen while the files are read. */
    private Solver loadSolver() {
        Plugins plugins = flags.plugins.load(terminal);
        String likely = options.backend().orElse("highs");
        plugins.backends().stream()
                .filter(backend -> backend.name().equals(likely))
                .forEach(LinearBackend::whyUnavailable);
        return context.solvers().apply(plugins);
    }

    /** Reads or trains what is to be solved. Where Ctrl-C comes first, that is the result, and this returns nothing. */
    public <T> Optional<T> prepare(Supplier<T> work) {
        Optional<T> prepared = context.interruption().unlessRequested("prepare", () -> {
            T made = work.get();
            Background.await(solver);
            return made;
        });
        if (prepared.isEmpty()) {
            SolveResult nothing =
                    new Trace(options.method(), Optional.empty()).soFar("The problem was not ready to be solved yet.");
            conclude(nothing, outputWhileInputsAreUnknown(), best -> {});
        }
        return prepared;
    }

    /** Ends with each surrogate's inputs and outputs, and the variables. */
    public void run(Job job) {
        run(job, new Summary(terminal)::printPoint);
    }

    /** {@code describe} prints the best point below the outcome, unless there is none or JSON is wanted. */
    public void run(Job job, Consumer<Solution> describe) {
        flags.checkOutputs(job.inputs());
        SolveOptions settings = withDebugSolution(job.model());
        Optional<Solution> start = Optional.ofNullable(flags.start).flatMap(file -> readStart(file, job.model()));
        // The solver mends a start in the same way, and says so.
        Optional<Solution> mended = start.map(point -> point.isFeasible() ? point : point.recomputed());
        Optional<ResultFile> output = Optional.ofNullable(flags.output)
                .map(file -> flags.resumes() && mended.isPresent()
                        ? ResultFile.resuming(file, mended.get())
                        : ResultFile.replacing(file));
        Trace trace = new Trace(options.method(), mended.filter(Solution::isFeasible));
        SolveResult result = solve(job, start.map(settings::withStart).orElse(settings), trace, output);
        conclude(result, output, describe);
        if (flags.report != null) {
            Page page =
                    SolveReport.of(job, result, trace.history(result.progress()), context.interruption()::isOverdue);
            OutputFiles.write(flags.report, page.html());
        }
    }

    private SolveOptions withDebugSolution(Model model) {
        Path file = flags.debugSolution;
        return file == null
                ? options
                : options.withDebugSolution(SavedPoint.solutionIn(file, model).toMap());
    }

    private Optional<Solution> readStart(Path file, Model model) {
        Optional<Solution> start = SavedPoint.of(Results.read(file), file, model);
        if (start.isEmpty()) {
            terminal.warn(file + " has no point to start from.");
        }
        return start;
    }

    /** A file that is no result may yet turn out to be an input. */
    private Optional<ResultFile> outputWhileInputsAreUnknown() {
        Path file = flags.output;
        if (file != null && Files.isRegularFile(file) && (flags.resumes() || !isResult(file))) {
            terminal.warn(file + " is left as it was.");
            return Optional.empty();
        }
        return Optional.ofNullable(file).map(ResultFile::replacing);
    }

    private static boolean isResult(Path file) {
        try {
            return FileKind.of(file) == FileKind.RESULT;
        } catch (InvalidInputException unreadable) {
            return false;
        }
    }

    private SolveResult solve(Job job, SolveOptions settings, Trace trace, Optional<ResultFile> output) {
        List<SolveListener> listeners = new ArrayList<>(List.of(trace));
        ProgressTable table = new ProgressTable(terminal);
        if (!flags.quiet) {
            terminal.note("Solving " + job.name() + ": " + Wording.size(job.model()) + ".");
            listeners.add(table);
        }
        Optional<Checkpoints> checkpoints =
                output.filter(ResultFile::takesCheckpoints).map(file -> new Checkpoints(file, trace, terminal));
        checkpoints.ifPresent(listeners::add);
        try {
            InterruptibleSolve solve = new InterruptibleSolve(context.interruption(), listeners, trace);
            SolveResult result = job.attempt(model -> solve.run(Background.await(solver), model, settings));
            table.finish(result.progress());
            return result;
        } finally {
            checkpoints.ifPresent(Checkpoints::close);
        }
    }

    /** Saves first, as printing can block, and prints even where saving fails. */
    private void conclude(SolveResult result, Optional<ResultFile> output, Consumer<Solution> describe) {
        try {
            if (output.isPresent() && !output.get().save(result)) {
                terminal.warn(output.get().path() + " is left as it was, since this run has no solution as good.");
            }
        } finally {
            print(result, describe);
        }
    }

    private void print(SolveResult result, Consumer<Solution> describe) {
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
