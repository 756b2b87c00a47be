package org.hullbound.cli.internal.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hullbound.api.Plugin;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.solve.Technique;
import org.hullbound.cli.internal.flags.PluginFlags;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.runtime.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List the backends, encoders, branching rules, heuristics and techniques.")
public final class PluginsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private PluginFlags flags = new PluginFlags();

    @Option(names = "--json", description = "Print the list as JSON.")
    private boolean json;

    public PluginsCommand(Context context) {
        terminal = context.terminal();
    }

    @Override
    public Integer call() {
        Plugins plugins = flags.load(terminal);
        List<Backend> backends = plugins.backends().stream()
                .sorted(Comparator.comparingInt(LinearBackend::priority).reversed())
                .map(Backend::probe)
                .toList();
        if (json) {
            terminal.out().println(toJson(plugins, backends));
        } else {
            print(backends);
            print("Encoder", plugins.encoders());
            print("Branching rule", plugins.branchingRules());
            print("Heuristic", plugins.heuristics());
            printTechniques(plugins.techniques());
        }
        return ExitCode.OK;
    }

    private void print(List<Backend> backends) {
        Listing.Builder table = Listing.builder().text("Backend", "Version", "State", "Abilities", "Description");
        boolean chosen = false;
        for (Backend backend : backends) {
            String state = !backend.isAvailable() ? "unavailable" : chosen ? "available" : "default";
            chosen |= backend.isAvailable();
            LinearBackend plugin = backend.plugin();
            table.row(
                    plugin.name(),
                    plugin.version(),
                    state,
                    String.join(", ", backend.abilities()),
                    plugin.description());
        }
        terminal.print(table.build());
        for (Backend backend : backends) {
            backend.whyUnavailable()
                    .ifPresent(reason -> terminal.print("\n" + backend.plugin().name() + " is unavailable:\n"
                            + reason.indent(2).stripTrailing()));
        }
    }

    private void print(String kind, List<? extends Plugin> plugins) {
        Listing.Builder table = Listing.builder().text(kind, "Version", "Description");
        plugins.forEach(plugin -> table.row(plugin.name(), plugin.version(), plugin.description()));
        terminal.print("");
        terminal.print(table.build());
    }

    private void printTechniques(List<Technique> techniques) {
        Listing.Builder table = Listing.builder().text("Technique", "Description");
        techniques.forEach(technique -> table.row(technique.name(), technique.description()));
        terminal.print("");
        terminal.print(table.build());
    }

    private static JsonText toJson(Plugins plugins, List<Backend> backends) {
        return JsonText.versioned()
                .put("backends", backends.stream().map(Backend::toJson).toList())
                .put("encoders", describeAll(plugins.encoders()))
                .put("branchingRules", describeAll(plugins.branchingRules()))
                .put("heuristics", describeAll(plugins.heuristics()))
                .put(
                        "techniques",
                        plugins.techniques().stream()
                                .map(PluginsCommand::describe)
                                .toList())
                .put("warnings", plugins.warnings());
    }

    private static List<JsonText> describeAll(List<? extends Plugin> plugins) {
        return plugins.stream().map(PluginsCommand::describe).toList();
    }

    private static JsonText describe(Technique technique) {
        return new JsonText().put("name", technique.name()).put("description", technique.description());
    }

    private static JsonText describe(Plugin plugin) {
        return new JsonText()
                .put("name", plugin.name())
                .put("version", plugin.version())
                .put("description", plugin.description());
    }

    private record Backend(LinearBackend plugin, Optional<String> whyUnavailable) {
        /** This is where a user looks for the cause, so a backend that breaks its promise not to throw is listed too. */
        static Backend probe(LinearBackend plugin) {
            try {
                return new Backend(plugin, plugin.whyUnavailable());
            } catch (RuntimeException | LinkageError e) {
                return new Backend(plugin, Optional.of("It failed with " + e + "."));
            }
        }

        boolean isAvailable() {
            return whyUnavailable.isEmpty();
        }

        List<String> abilities() {
            return plugin.abilities().stream().sorted().map(Ability::name).toList();
        }

        JsonText toJson() {
            return describe(plugin)
                    .put("priority", plugin.priority())
                    .put("abilities", abilities())
                    .put("available", isAvailable())
                    .put("whyUnavailable", whyUnavailable);
        }
    }
}
