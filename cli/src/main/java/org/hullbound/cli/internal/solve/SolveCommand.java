package org.hullbound.cli.internal.solve;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Solve a model with embedded networks.")
public final class SolveCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "PROBLEM", description = "A problem file, which ties a model to its networks.")
    private Path problem = Path.of("");

    @Mixin
    private SolveFlags flags = new SolveFlags();

    public SolveCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        SolveRunner runner = new SolveRunner(context, flags);
        runner.prepare(() -> Job.read(problem)).ifPresent(runner::run);
        return ExitCode.OK;
    }
}
