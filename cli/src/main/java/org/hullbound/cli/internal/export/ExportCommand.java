package org.hullbound.cli.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Tightening;
import org.hullbound.cli.internal.flags.BackendFlag;
import org.hullbound.cli.internal.flags.PluginFlags;
import org.hullbound.cli.internal.solve.Job;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Outputs;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.formats.Models;
import org.hullbound.runtime.Hullbound;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a problem as LP or MPS for any other solver.")
public final class ExportCommand implements Callable<Integer> {
    /** Checked first, since tightening by LPs can take long. */
    private static final Pattern MODEL_NAME = Pattern.compile("(?i)\\.(lp|mps)(\\.gz)?$");

    private final Terminal terminal;

    @Parameters(paramLabel = "PROBLEM", description = "The problem file.")
    private Path problem = Path.of("");

    @Option(
            names = "--output",
            required = true,
            paramLabel = "MODEL.lp",
            description = "The file to write: .lp or .mps, with .gz after it for gzip.")
    private Path output = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "icnn-mip, fnn-mip, epigraph, or auto (default): the epigraph where it is exact, else big-M.")
    private Method method = Method.AUTO;

    @Option(
            names = "--tighten",
            paramLabel = "interval|lp",
            description = "How to bound the neurons. Default: interval.")
    private Tightening tightening = Tightening.INTERVAL;

    @Mixin
    private BackendFlag backend = new BackendFlag();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    public ExportCommand(Context context) {
        terminal = context.terminal();
    }

    @Override
    public Integer call() {
        if (!MODEL_NAME.matcher(output.toString()).find()) {
            throw new InvalidInputException(
                    output + ": The name does not tell the format.", "End it in .lp, .mps, .lp.gz or .mps.gz.");
        }
        Job job = Job.read(problem);
        job.model().warnings().forEach(terminal::warn);
        Outputs.check(List.of(output), job.inputs());
        SolveOptions options =
                backend.applyTo(SolveOptions.defaults().withMethod(method).withTightening(tightening));
        Hullbound hullbound = new Hullbound(plugins.load(terminal));
        Model encoded = job.attempt(model -> hullbound.export(model, options));
        encoded.warnings().forEach(terminal::warn);
        Models.write(encoded, output);
        encoded.warnings().forEach(terminal::warn);
        long integers = encoded.variables().stream().filter(encoded::isInteger).count();
        terminal.note("Wrote " + output + ": " + Text.count(encoded.variables().size(), "variable") + " ("
                + Text.count(integers) + " integer), "
                + Text.count(encoded.constraints().size(), "constraint") + ".");
        return ExitCode.OK;
    }
}
