package org.hullbound.cli.internal.cases;

import java.nio.file.Path;
import org.hullbound.cases.Cases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where the cases' networks come from, for {@code case} and {@code bench}. */
public final class CaseSource {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Train the cases' networks on the public data in this folder; see docs/cases.md.")
    private @Nullable Path data;

    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "Where trained networks are kept. Default: ~/.cache/hullbound.")
    private @Nullable Path cache;

    public boolean hasData() {
        return data != null;
    }

    public Cases cases(TrainingLog log) {
        Cases cases = (data == null ? Cases.bundled() : Cases.fromData(data)).withListener(log);
        return cache == null ? cases : cases.withCache(cache);
    }
}
