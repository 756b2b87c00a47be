package org.hullbound.cli.internal.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.cli.internal.flags.BackendFlag;
import org.hullbound.cli.internal.flags.PluginFlags;
import org.hullbound.cli.internal.flags.SearchFlags;
import org.hullbound.cli.internal.terminal.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Every flag of one solve. Mix it into a command, and hand it to a {@link SolveRunner}. */
public final class SolveFlags {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (default), branch-and-cut, icnn-bb, icnn-mip, fnn-mip or epigraph.")
    private Method method = Method.AUTO;

    @Mixin
    private BackendFlag backend = new BackendFlag();

    @Mixin
    private SearchFlags search = new SearchFlags();

    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Option(
            names = "--start",
            paramLabel = "RESULT.json",
            description = "Start from a saved result, which may be the --output.")
    @Nullable
    Path start;

    @Option(
            names = "--debug-solution",
            paramLabel = "RESULT.json",
            description = "Hold every reduction, cut and bound against a known solution, and name what excludes it.")
    @Nullable
    Path debugSolution;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(
            names = "--output",
            paramLabel = "RESULT.json",
            description = "Save the result, and each better point on the way to it.")
    @Nullable
    Path output;

    @Option(names = "--report", paramLabel = "PAGE.html", description = "Save the result as a page with plots.")
    @Nullable
    Path report;

    @Option(names = "--stats", description = "Show the calls, time and effect of each part of the search.")
    boolean stats;

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;

    /** Whether standard output is reserved for the result's JSON. */
    public boolean json() {
        return json;
    }

    /** Whether the result goes into the file that the solve starts from. */
    boolean resumes() {
        return output != null && start != null && Outputs.isSame(output, start);
    }

    /** Refuses outputs that are unwritable or would destroy an input. Only a result may replace the start. */
    void checkOutputs(List<Path> inputs) {
        Outputs.check(
                Stream.of(output, report).flatMap(Stream::ofNullable).toList(),
                Stream.concat(inputs.stream(), Stream.ofNullable(debugSolution)).toList());
        if (report != null && start != null) {
            Outputs.check(List.of(report), List.of(start));
        }
    }

    /** All options but the start and the debug solution, which need the model. */
    SolveOptions options() {
        return backend.applyTo(search.applyTo(SolveOptions.defaults()).withMethod(method));
    }
}
