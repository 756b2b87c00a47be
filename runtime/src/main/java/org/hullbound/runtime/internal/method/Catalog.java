package org.hullbound.runtime.internal.method;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.Plugin;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Technique;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.SolveContext;

/** Finds plugins by name, and picks the backend. */
public final class Catalog {
    private final List<LinearBackend> backends;
    private final List<SurrogateEncoder> encoders;
    private final List<BranchingRule> rules;
    private final List<Heuristic> heuristics;

    public Catalog(
            List<LinearBackend> backends,
            List<SurrogateEncoder> encoders,
            List<BranchingRule> rules,
            List<Heuristic> heuristics) {
        this.backends = backends.stream()
                .sorted(Comparator.comparingInt(LinearBackend::priority).reversed())
                .toList();
        this.encoders = encoders;
        this.rules = rules;
        this.heuristics = heuristics;
    }

    public static List<Technique> techniques() {
        return Arrays.stream(BuiltInTechnique.values())
                .map(BuiltInTechnique::describe)
                .toList();
    }

    /** Checks every name in the options, and starts the clock on the backend that they name or on the best available one. */
    public Setup start(Model model, SolveOptions options) {
        options.branching().ifPresent(this::rule);
        options.encoders().forEach(this::encoder);
        options.switchedOff().forEach(this::requireSwitch);
        requireSolution(model, options.debugSolution());
        List<String> passedOver = new ArrayList<>();
        for (LinearBackend backend : options.backend()
                .map(name -> List.of(named("backend", backends, name)))
                .orElse(backends)) {
            Optional<String> problem = backend.whyUnavailable();
            if (problem.isEmpty()) {
                SolveContext context = new SolveContext(backend, seconds(options), switchedOff(options));
                passedOver.stream()
                        .findFirst()
                        .ifPresent(reason -> context.warn("Using backend '" + backend.name() + "' instead. " + reason));
                return new Setup(model, options, this, context);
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

    List<SurrogateEncoder> encoders() {
        return encoders;
    }

    List<Heuristic> heuristics() {
        return heuristics;
    }

    Catalog withHeuristics(List<Heuristic> others) {
        return new Catalog(backends, encoders, rules, others);
    }

    private void requireSwitch(String name) {
        List<String> names = Stream.concat(
                        techniques().stream().map(Technique::name),
                        Stream.concat(heuristics.stream(), encoders.stream()).map(Plugin::name))
                .toList();
        if (names.stream().noneMatch(name::equalsIgnoreCase)) {
            throw new InvalidInputException(
                    "There is no technique, heuristic or encoder '" + name + "' to switch off.",
                    "Use one of " + String.join(", ", names) + ".");
        }
    }

    private static void requireSolution(Model model, Map<String, Double> values) {
        if (!values.isEmpty()) {
            Solution.of(model, values).violations().stream().findFirst().ifPresent(check -> {
                throw new InvalidInputException(
                        "The debug solution is not a solution: " + check.describe() + ".",
                        "Give a point that meets every row, bound and predictor of this model.");
            });
        }
    }

    /** Whoever names a backend, as to compare it with another, wants every LP to go there. */
    private static Set<String> switchedOff(SolveOptions options) {
        return (options.backend().isPresent() ? options.without(BuiltInTechnique.DENSE_SIMPLEX.id()) : options)
                .switchedOff();
    }

    private static double seconds(SolveOptions options) {
        return options.timeLimit()
                .map(limit -> limit.toSeconds() + 1e-9 * limit.toNanosPart())
                .orElse(POSITIVE_INFINITY);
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
