package org.hullbound.cli.internal.inspect;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.cli.internal.flags.BackendFlag;
import org.hullbound.cli.internal.flags.PluginFlags;
import org.hullbound.cli.internal.solve.Job;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.formats.FileKind;
import org.hullbound.formats.Predictors;
import org.hullbound.runtime.Hullbound;
import org.hullbound.training.Certificate;
import org.hullbound.training.ConvexityCertifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show the size and shape of a network, or of a problem's surrogates.")
public final class InspectCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "A network, a problem file, or an LP or MPS model.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print the findings as JSON.")
    private boolean json;

    @Option(names = "--certify", description = "Prove or disprove that a network is convex or concave on its domain.")
    private boolean certify;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "The time that --certify has for each output. Default: 60.")
    private @Nullable Duration timeLimit;

    @Mixin
    private BackendFlag backend = new BackendFlag();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    public InspectCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Inspection inspection = FileKind.of(file) == FileKind.NETWORK ? inspectNetwork() : inspectProblem();
        if (json) {
            context.terminal().out().println(inspection.toJson());
        } else {
            context.terminal().print(inspection.toText());
        }
        return ExitCode.OK;
    }

    private Inspection inspectNetwork() {
        Predictor predictor = Predictors.read(file);
        Optional<Network> network = predictor.asNetwork();
        if (network.isPresent()) {
            return new NetworkInspection(network.get(), certify ? certificates(network.get()) : List.of());
        }
        if (certify) {
            throw new InvalidInputException(
                    file + ": --certify is for a piecewise linear network, and this is " + predictor.describe() + ".",
                    "Leave out --certify.");
        }
        return new PredictorInspection(predictor);
    }

    private List<Certificate> certificates(Network network) {
        ConvexityCertifier certifier =
                new ConvexityCertifier(context.solvers().apply(plugins.load(context.terminal())));
        SolveOptions options = timeLimit == null ? options() : options().withTimeLimit(timeLimit);
        try {
            return IntStream.range(0, network.outputCount())
                    .mapToObj(output -> certifier.certify(network, output, options))
                    .toList();
        } catch (InvalidInputException invalid) {
            throw invalid.at(file.toString());
        }
    }

    private Inspection inspectProblem() {
        Job job = Job.read(file);
        job.model().warnings().forEach(context.terminal()::warn);
        if (certify) {
            throw new InvalidInputException(
                    file + ": --certify is for a network, and this is a problem.", "Name one of its network files.");
        }
        Hullbound hullbound = new Hullbound(plugins.load(context.terminal()));
        return new ProblemInspection(job.model(), job.attempt(model -> hullbound.analyze(model, options())));
    }

    private SolveOptions options() {
        return backend.applyTo(SolveOptions.defaults());
    }
}
