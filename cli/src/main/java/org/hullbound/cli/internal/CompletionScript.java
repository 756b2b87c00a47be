package org.hullbound.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.Interruption;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.runtime.Hullbound;
import picocli.AutoComplete;

/** Writes the shell completion of all commands to the file named. The build runs it for the archives. */
public final class CompletionScript {
    private CompletionScript() {}

    public static void main(String[] arguments) throws IOException {
        Terminal terminal = new Terminal(System.out, System.err, () -> {});
        Cli cli = new Cli(new Context(terminal, new Interruption(), Hullbound::new));
        Path file = Path.of(arguments[0]).toAbsolutePath();
        Files.createDirectories(file.getParent());
        Files.writeString(file, AutoComplete.bash("hullbound", cli.parser()).replace("\r\n", "\n"));
    }
}
