package org.hullbound.cli.internal.cases;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.cases.CaseListener;
import org.hullbound.cases.Cases;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.cases.TrainingRecord;
import org.hullbound.cli.internal.solve.Job;
import org.hullbound.cli.internal.solve.SolveFlags;
import org.hullbound.cli.internal.solve.SolveRunner;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.cli.internal.text.TextTable;
import org.hullbound.formats.Problems;

/** What all cases share: making the networks, the training table, writing and solving. */
final class CaseRunner implements CaseListener {
    private final Terminal terminal;
    private final CaseFlags flags;
    private final boolean json;
    private final SolveRunner solver;
    private final Map<String, Map<SurrogateKind, TrainingRecord>> networks = new LinkedHashMap<>();
    private final Set<String> warnings = new HashSet<>();

    CaseRunner(Context context, CaseFlags flags, SolveFlags solve) {
        this.terminal = context.terminal();
        this.flags = flags;
        this.json = solve.json();
        this.solver = new SolveRunner(context, solve);
    }

    /** With the public data it makes both kinds, since the training table compares them. */
    <T> T make(BiFunction<Cases, SurrogateKind, T> maker) {
        Cases cases = flags.cases().withListener(this);
        if (flags.data == null) {
            return maker.apply(cases, flags.surrogate);
        }
        T icnn = maker.apply(cases, SurrogateKind.ICNN);
        T fnn = maker.apply(cases, SurrogateKind.FNN);
        Consumer<String> stream = json ? terminal::note : terminal::print;
        stream.accept(TextTable.render(trainingTable()) + "\n");
        return flags.surrogate == SurrogateKind.ICNN ? icnn : fnn;
    }

    int run(String name, Model model, Function<Solution, String> answer) {
        prepare(name, model).ifPresent(job -> solver.run(job, best -> terminal.print("\n" + answer.apply(best))));
        return ExitCode.OK;
    }

    int runGenerated(String name, BiFunction<Cases, SurrogateKind, Model> maker) {
        if (flags.data != null) {
            throw new InvalidInputException("This case is synthetic, and has no public data.", "Leave out --data.");
        }
        prepare(name, make(maker)).ifPresent(solver::run);
        return ExitCode.OK;
    }

    private Optional<Job> prepare(String name, Model model) {
        String fullName = flags.surrogate == SurrogateKind.ICNN ? name : name + ".fnn";
        if (flags.write != null) {
            Path file = flags.write.resolve(fullName + ".json");
            Problems.write(model, file);
            terminal.note("Saved " + file + ", with its model and networks.");
        }
        return flags.noSolve ? Optional.empty() : Optional.of(new Job(fullName, model, List.of()));
    }

    private Listing trainingTable() {
        Listing.Builder table = Listing.builder()
                .text("Network", "Type")
                .numbers("Training time", "MSE")
                .text("On", "");
        networks.values().stream()
                .flatMap(pair -> pair.values().stream())
                .forEach(network -> table.row(
                        network.name(),
                        network.kind().name(),
                        Text.seconds(network.time()),
                        String.format(Locale.ROOT, "%.2e", network.mse()),
                        network.heldOut() ? "held-out rows" : "all rows",
                        network.cached() ? "cached" : ""));
        return table.build();
    }

    @Override
    public void onTraining(String name, SurrogateKind kind) {
        terminal.note("Training " + name + " (" + kind + ") ...");
    }

    @Override
    public void onNetwork(TrainingRecord network) {
        networks.computeIfAbsent(network.name(), name -> new EnumMap<>(SurrogateKind.class))
                .putIfAbsent(network.kind(), network);
    }

    @Override
    public void onWarning(String warning) {
        if (warnings.add(warning)) {
            terminal.warn(warning);
        }
    }
}
