package org.hullbound.runtime.internal.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.Plugin;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.run.Run;

/** Finds plugins by name, and picks the backend. */
public final class Catalog {
    private final List<LinearBackend> backends;
    private final List<SurrogateEncoder> encoders;
    private final List<BranchingRule> rules;

    public Catalog(List<LinearBackend> backends, List<SurrogateEncoder> encoders, List<BranchingRule> rules) {
        this.backends = backends.stream()
                .sorted(Comparator.comparingInt(LinearBackend::priority).reversed())
                .toList();
        this.encoders = encoders;
        this.rules = rules;
    }

    /** Checks every name in the options, and starts a run on the backend that they name or on the best available one. */
    public Run start(Model model, SolveOptions options, SolveListener listener) {
        options.branching().ifPresent(this::rule);
        options.encoders().forEach(this::encoder);
        List<String> passedOver = new ArrayList<>();
        for (LinearBackend backend : options.backend()
                .map(name -> List.of(named("backend", backends, name)))
                .orElse(backends)) {
            Optional<String> problem = backend.whyUnavailable();
            if (problem.isEmpty()) {
                Run run = new Run(model, options, backend, listener);
                passedOver.stream()
                        .findFirst()
                        .ifPresent(reason -> run.warn("Using backend '" + backend.name() + "' instead. " + reason));
                return run;
            }
            passedOver.add("Backend '" + backend.name() + "' is unavailable: " + problem.get());
        }
        throw new BackendUnavailableException(
                passedOver.isEmpty()
                        ? "There is no backend.\nAdd hullbound-solver-highs or hullbound-solver-ojalgo to the class path."
                        : String.join("\n", passedOver));
    }

    SurrogateEncoder encoder(String name) {
        return named("encoder", encoders, name);
    }

    BranchingRule rule(String name) {
        return named("branching rule", rules, name);
    }

    Embedding embedding(Site site, List<String> encoderNames) {
        return new Embedding(site, encoderNames.stream().map(this::encoder).toList());
    }

    /** The encoders that the options name, where they all accept the site, and otherwise the method's own. */
    Embedding embedding(Run run, Site site, List<String> own) {
        Embedding requested = embedding(site, run.options().encoders());
        Optional<String> refusal = requested.whyRefused();
        refusal.ifPresent(
                reason -> run.warn("Surrogate '" + site.name() + "' keeps the method's own encoders: " + reason + "."));
        return requested.encoders().isEmpty() || refusal.isPresent() ? embedding(site, own) : requested;
    }

    private static <P extends Plugin> P named(String kind, List<P> plugins, String name) {
        return plugins.stream()
                .filter(plugin -> plugin.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "There is no " + kind + " '" + name + "'.",
                        plugins.stream()
                                .map(Plugin::name)
                                .sorted()
                                .collect(Collectors.joining(", ", "Use one of ", ", or add the plugin's jar."))));
    }
}
