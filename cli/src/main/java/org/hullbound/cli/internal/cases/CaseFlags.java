package org.hullbound.cli.internal.cases;

import java.nio.file.Path;
import org.hullbound.cases.Cases;
import org.hullbound.cases.SurrogateKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every case that is solved. */
final class CaseFlags {
    @Option(names = "--surrogate", paramLabel = "icnn|fnn", description = "Convex (default) or ordinary networks.")
    SurrogateKind surrogate = SurrogateKind.ICNN;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Train on the public data in this folder; see docs/cases.md.")
    @Nullable
    Path data;

    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "Where trained networks are kept. Default: ~/.cache/hullbound.")
    private @Nullable Path cache;

    @Option(names = "--write", paramLabel = "DIR", description = "Save the case as problem files.")
    @Nullable
    Path write;

    @Option(names = "--no-solve", description = "Stop after training and writing.")
    boolean noSolve;

    Cases cases() {
        Cases cases = data == null ? Cases.bundled() : Cases.fromData(data);
        return cache == null ? cases : cases.withCache(cache);
    }
}
