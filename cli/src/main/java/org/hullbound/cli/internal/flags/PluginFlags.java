package org.hullbound.cli.internal.flags;

import java.nio.file.Path;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.runtime.Plugins;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that loads plugin jars. */
public final class PluginFlags {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            defaultValue = "${sys:hullbound.plugins}",
            description = "Load backends, encoders and branching rules from the jars in this folder.")
    private @Nullable Path folder;

    /** Also shields the terminal, since from here on native solvers may run. */
    public Plugins load(Terminal terminal) {
        terminal.shieldFromNativeOutput();
        Plugins plugins = folder == null ? Plugins.discover() : Plugins.discover(folder);
        plugins.warnings().forEach(terminal::warn);
        return plugins;
    }
}
