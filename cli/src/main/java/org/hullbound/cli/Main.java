package org.hullbound.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.hullbound.cli.internal.Cli;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.Interruption;
import org.hullbound.cli.internal.terminal.StandardOutput;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.runtime.Hullbound;

/** The entry point of the {@code hullbound} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setErr(err);
        // What a plugin prints is no result.
        System.setOut(err);
        StandardOutput out = new StandardOutput();
        Interruption interruption = Interruption.bySignals(err);
        Context context = new Context(new Terminal(out, err, out::shield), interruption, Hullbound::new);
        interruption.exit(new Cli(context).run(arguments));
    }
}
