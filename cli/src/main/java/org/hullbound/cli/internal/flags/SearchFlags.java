package org.hullbound.cli.internal.flags;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Tightening;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that tune and limit a solve, whatever its method and backend. */
public final class SearchFlags {
    @Option(
            names = "--gap",
            paramLabel = "GAP",
            description = "The relative gap that counts as optimal. Default: 1e-4.")
    private @Nullable Double gap;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop a solve after this long.")
    private @Nullable Duration timeLimit;

    @Option(names = "--node-limit", paramLabel = "N", description = "Stop a solve after this many nodes.")
    private @Nullable Long nodeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. With 1, runs repeat exactly.")
    private @Nullable Integer threads;

    @Option(names = "--branching", paramLabel = "RULE", description = "A branching rule in place of the method's own.")
    private @Nullable String branching;

    @Option(
            names = "--encoder",
            paramLabel = "NAME",
            description = "An encoder in place of the method's own. Repeat it to combine several.")
    private List<String> encoders = new ArrayList<>();

    @Option(
            names = "--without",
            paramLabel = "NAME",
            description = "Switch off a technique, heuristic or encoder that 'plugins' lists. Repeat it for several.")
    private List<String> switchedOff = new ArrayList<>();

    @Option(
            names = "--tau",
            paramLabel = "TAU",
            description = "The relative error that icnn-bb accepts in a network's output. Default: 0.01.")
    private @Nullable Double tau;

    @Option(
            names = "--tighten",
            paramLabel = "interval|lp",
            description = "How the big-M methods bound their neurons. Default: interval.")
    private @Nullable Tightening tightening;

    /** The given options, changed by the flags that are present. */
    public SolveOptions applyTo(SolveOptions base) {
        SolveOptions options = encoders.isEmpty() ? base : base.withEncoders(encoders);
        for (String name : switchedOff) {
            options = options.without(name);
        }
        options = apply("--gap", gap, options, SolveOptions::withGap);
        options = apply("--time-limit", timeLimit, options, SolveOptions::withTimeLimit);
        options = apply("--node-limit", nodeLimit, options, SolveOptions::withNodeLimit);
        options = apply("--threads", threads, options, SolveOptions::withThreads);
        options = apply("--branching", branching, options, SolveOptions::withBranching);
        options = apply("--tau", tau, options, SolveOptions::withTau);
        return apply("--tighten", tightening, options, SolveOptions::withTightening);
    }

    private static <T> SolveOptions apply(
            String flag, @Nullable T value, SolveOptions options, BiFunction<SolveOptions, T, SolveOptions> change) {
        try {
            return value == null ? options : change.apply(options, value);
        } catch (InvalidInputException invalid) {
            throw invalid.at(flag);
        }
    }
}
