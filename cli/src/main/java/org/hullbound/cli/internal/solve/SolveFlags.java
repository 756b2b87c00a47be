package org.hullbound.cli.internal.solve;

import java.nio.file.Path;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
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

    @Option(names = "--start", paramLabel = "RESULT.json", description = "Start from the point of a saved result.")
    @Nullable
    Path start;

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

    /** All options but the start, which needs the model. */
    SolveOptions options() {
        return backend.applyTo(search.applyTo(SolveOptions.defaults()).withMethod(method));
    }
}
