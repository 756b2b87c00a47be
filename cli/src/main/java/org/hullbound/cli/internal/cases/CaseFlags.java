package org.hullbound.cli.internal.cases;

import java.nio.file.Path;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.cli.internal.solve.SolveFlags;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every case that is solved. */
final class CaseFlags {
    @Option(names = "--surrogate", paramLabel = "icnn|fnn", description = "Convex (default) or ordinary networks.")
    SurrogateKind surrogate = SurrogateKind.ICNN;

    @Mixin
    CaseSource source = new CaseSource();

    @Option(names = "--write", paramLabel = "DIR", description = "Save the case as problem files.")
    @Nullable
    Path write;

    @Option(names = "--no-solve", description = "Stop after training and writing.")
    boolean noSolve;

    @Mixin
    SolveFlags solve = new SolveFlags();
}
