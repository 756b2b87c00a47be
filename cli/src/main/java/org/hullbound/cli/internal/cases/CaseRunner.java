package org.hullbound.cli.internal.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.cases.Cases;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.cli.internal.solve.Job;
import org.hullbound.cli.internal.solve.SolveRunner;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.TextTable;
import org.hullbound.formats.Problems;

/** What all cases share: making the networks, writing and solving. */
final class CaseRunner {
    private final Context context;
    private final Terminal terminal;
    private final CaseFlags flags;
    private final String name;

    CaseRunner(Context context, CaseFlags flags, String name) {
        this.context = context;
        this.terminal = context.terminal();
        this.flags = flags;
        this.name = flags.surrogate == SurrogateKind.ICNN ? name : name + ".fnn";
    }

    /** Runs a case study, whose {@code answer} is in the problem's own terms. */
    <T> int run(
            BiFunction<Cases, SurrogateKind, T> maker,
            Function<T, Model> model,
            BiFunction<T, Solution, String> answer) {
        Supplier<Made<T>> prepare = () -> {
            T study = make(maker);
            return new Made<>(study, write(model.apply(study)));
        };
        return run(
                prepare,
                (solver, made) ->
                        solver.run(made.job(), best -> terminal.print("\n" + answer.apply(made.study(), best))));
    }

    int runGenerated(BiFunction<Cases, SurrogateKind, Model> maker) {
        if (flags.source.hasData()) {
            throw new InvalidInputException("This case is synthetic, and has no public data.", "Leave out --data.");
        }
        return run(() -> write(make(maker)), SolveRunner::run);
    }

    private <T> int run(Supplier<T> prepare, BiConsumer<SolveRunner, T> solve) {
        if (flags.noSolve) {
            var unused = prepare.get();
        } else {
            SolveRunner solver = new SolveRunner(context, flags.solve);
            solver.prepare(prepare).ifPresent(prepared -> solve.accept(solver, prepared));
        }
        return ExitCode.OK;
    }

    /** With the public data it makes both kinds, since the training table compares them. */
    private <T> T make(BiFunction<Cases, SurrogateKind, T> maker) {
        TrainingLog log = new TrainingLog(terminal);
        Cases cases = flags.source.cases(log);
        if (!flags.source.hasData()) {
            return maker.apply(cases, flags.surrogate);
        }
        T icnn = maker.apply(cases, SurrogateKind.ICNN);
        T fnn = maker.apply(cases, SurrogateKind.FNN);
        Consumer<String> stream = flags.solve.json() ? terminal::note : terminal::print;
        stream.accept(TextTable.render(log.table()) + "\n");
        return flags.surrogate == SurrogateKind.ICNN ? icnn : fnn;
    }

    private Job write(Model model) {
        if (flags.write == null) {
            return new Job(name, model, List.of());
        }
        Path file = flags.write.resolve(name + ".json");
        Problems.write(model, file);
        terminal.note("Saved " + file + ", with its model and networks.");
        return new Job(name, model, Problems.files(file));
    }

    private record Made<T>(T study, Job job) {}
}
