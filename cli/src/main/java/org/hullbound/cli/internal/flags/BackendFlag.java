package org.hullbound.cli.internal.flags;

import org.hullbound.api.solve.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that picks the backend. */
public final class BackendFlag {
    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "highs, gurobi, ojalgo or a plugin's. Default: the best available.")
    private @Nullable String name;

    public SolveOptions applyTo(SolveOptions options) {
        return name == null ? options : options.withBackend(name);
    }
}
