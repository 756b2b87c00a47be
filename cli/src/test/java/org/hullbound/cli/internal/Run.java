package org.hullbound.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.hullbound.api.solve.Solver;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.Interruption;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.runtime.Hullbound;
import org.hullbound.runtime.Plugins;

/** One run of the command line inside the test's JVM. */
public record Run(int code, String out, String err) {
    /** Runs with the real solver. Arguments may be paths or numbers. */
    public static Run of(Object... arguments) {
        return run(Hullbound::new, new Interruption(), arguments);
    }

    public static Run with(Solver solver, Object... arguments) {
        return with(solver, new Interruption(), arguments);
    }

    public static Run with(Solver solver, Interruption interruption, Object... arguments) {
        return run(plugins -> solver, interruption, arguments);
    }

    public static Path example(String path) {
        return Path.of(System.getProperty("hullbound.root"), "examples", path);
    }

    private static Run run(Function<Plugins, Solver> solvers, Interruption interruption, Object[] arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Context context = new Context(new Terminal(out, err, () -> {}), interruption, solvers);
        int code = new Cli(context)
                .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }
}
