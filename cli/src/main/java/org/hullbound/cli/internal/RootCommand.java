package org.hullbound.cli.internal;

import java.util.Objects;
import org.hullbound.cli.internal.terminal.Logging;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The help text and the flags that every command inherits. */
@Command(
        name = "hullbound",
        description = "Optimises linear and mixed-integer models with embedded ReLU networks.",
        synopsisSubcommandLabel = "COMMAND",
        scope = ScopeType.INHERIT,
        abbreviateSynopsis = true,
        sortOptions = false,
        versionProvider = RootCommand.Version.class)
final class RootCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Log details to standard error.")
    void verbose(boolean verbose) {
        if (verbose) {
            Logging.showDetails();
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = RootCommand.class.getPackage().getImplementationVersion();
            return new String[] {"hullbound " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
