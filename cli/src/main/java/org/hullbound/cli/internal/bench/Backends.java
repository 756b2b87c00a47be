package org.hullbound.cli.internal.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.runtime.Plugins;

/**
 * The backends that a benchmark was to use.
 *
 * @param available the names of those that can run here
 * @param unavailable for each of the others, why not
 */
record Backends(List<String> available, Map<String, String> unavailable) {
    private static final String GUROBI = "gurobi";

    /** With no names: the best backend that needs no licence, and Gurobi. */
    static Backends choose(Plugins plugins, List<String> names) {
        List<LinearBackend> wanted = names.isEmpty()
                ? usual(plugins)
                : names.stream().map(name -> named(plugins, name)).distinct().toList();
        List<String> available = new ArrayList<>();
        Map<String, String> unavailable = new LinkedHashMap<>();
        for (LinearBackend backend : wanted) {
            backend.whyUnavailable()
                    .ifPresentOrElse(
                            why -> unavailable.put(backend.name(), why.replace('\n', ' ')),
                            () -> available.add(backend.name()));
        }
        if (available.isEmpty()) {
            throw new BackendUnavailableException(
                    "No backend of the benchmark can run here. " + String.join(" ", unavailable.values()));
        }
        return new Backends(List.copyOf(available), Collections.unmodifiableMap(unavailable));
    }

    private static List<LinearBackend> usual(Plugins plugins) {
        Stream<LinearBackend> free = plugins.backends().stream()
                .filter(backend -> !backend.name().equals(GUROBI))
                .sorted(Comparator.comparingInt(LinearBackend::priority).reversed())
                .filter(backend -> backend.whyUnavailable().isEmpty())
                .limit(1);
        return Stream.concat(
                        free,
                        plugins.backends().stream()
                                .filter(backend -> backend.name().equals(GUROBI)))
                .toList();
    }

    private static LinearBackend named(Plugins plugins, String name) {
        return plugins.backends().stream()
                .filter(backend -> backend.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "--backends: There is no backend '" + name + "'.",
                        plugins.backends().stream()
                                .map(LinearBackend::name)
                                .collect(Collectors.joining(", ", "Use one of ", "."))));
    }
}
