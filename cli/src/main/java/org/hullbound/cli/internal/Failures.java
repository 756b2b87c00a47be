package org.hullbound.cli.internal;

import java.io.UncheckedIOException;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.solve.DebugSolutionException;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Terminal;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what went wrong. Only a fault of ours gets a stack trace. */
final class Failures {
    private final Terminal terminal;

    Failures(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Prints the failure, and returns its exit code. */
    int report(Throwable failure) {
        terminal.out().flush();
        if (failure instanceof ParameterException usage) {
            return reportUsage(usage);
        }
        if (failure instanceof InvalidInputException) {
            return report(String.valueOf(failure.getMessage()), ExitCode.BAD_INPUT);
        }
        if (failure instanceof BackendUnavailableException) {
            return report(String.valueOf(failure.getMessage()), ExitCode.BACKEND_UNAVAILABLE);
        }
        if (failure instanceof UncheckedIOException || failure instanceof DebugSolutionException) {
            return report(String.valueOf(failure.getMessage()), ExitCode.FAILED);
        }
        if (failure instanceof OutOfMemoryError) {
            return report("Java ran out of memory.\nGive it more, as with JAVA_OPTS=-Xmx8g.", ExitCode.FAILED);
        }
        terminal.error("This is a fault in hullbound or a plugin. Please report it, with the lines below.");
        failure.printStackTrace(terminal.err());
        terminal.err().flush();
        return ExitCode.FAILED;
    }

    private int reportUsage(ParameterException usage) {
        terminal.error(String.valueOf(usage.getMessage()));
        if (!usage.getCommandLine().getSubcommands().isEmpty() && !(usage instanceof UnmatchedArgumentException)) {
            usage.getCommandLine().usage(terminal.err());
            return ExitCode.BAD_INPUT;
        }
        UnmatchedArgumentException.printSuggestions(usage, terminal.err());
        terminal.note("See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    private int report(String message, int code) {
        terminal.error(message);
        return code;
    }
}
