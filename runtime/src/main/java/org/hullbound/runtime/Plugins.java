package org.hullbound.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.Plugin;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.solve.Technique;
import org.hullbound.runtime.internal.method.Catalog;
import org.hullbound.runtime.internal.method.Successor;

/**
 * The backends, encoders, branching rules and heuristics that a solver can choose from. Within a kind, no two share a name, whatever its case.
 * Immutable.
 */
public final class Plugins {
    private final List<LinearBackend> backends;
    private final List<SurrogateEncoder> encoders;

    /** The encoders as a solve sees them: one that has replaced another also has that one's offers. */
    private final List<SurrogateEncoder> bidders;

    private final List<BranchingRule> branchingRules;
    private final List<Heuristic> heuristics;
    private final List<String> warnings;

    private Plugins(
            List<LinearBackend> backends,
            List<SurrogateEncoder> encoders,
            List<SurrogateEncoder> bidders,
            List<BranchingRule> branchingRules,
            List<Heuristic> heuristics,
            List<String> warnings) {
        this.backends = List.copyOf(backends);
        this.encoders = List.copyOf(encoders);
        this.bidders = List.copyOf(bidders);
        this.branchingRules = List.copyOf(branchingRules);
        this.heuristics = List.copyOf(heuristics);
        this.warnings = List.copyOf(warnings);
    }

    /** The plugins on the class path. */
    public static Plugins discover() {
        return foundBy(PluginFinder.onClassPath());
    }

    /**
     * The plugins on the class path, then those of the jars in a directory, in the order of their file names. The jars
     * see each other, so a plugin's libraries go beside it. They stay open for as long as their plugins are in use.
     *
     * @throws org.hullbound.api.InvalidInputException where the directory cannot be read
     */
    public static Plugins discover(Path directory) {
        return foundBy(PluginFinder.onClassPathAndIn(directory));
    }

    private static Plugins foundBy(PluginFinder finder) {
        List<LinearBackend> backends = finder.find(LinearBackend.class, "backend");
        List<SurrogateEncoder> encoders = finder.find(SurrogateEncoder.class, "encoder");
        return new Plugins(
                backends,
                encoders,
                encoders,
                finder.find(BranchingRule.class, "branching rule"),
                finder.find(Heuristic.class, "heuristic"),
                finder.warnings());
    }

    /** These plugins and one more, which replaces a backend of the same name. */
    public Plugins withBackend(LinearBackend backend) {
        return new Plugins(put(backends, backend), encoders, bidders, branchingRules, heuristics, warnings);
    }

    /** These plugins and one more, which replaces an encoder of the same name. */
    public Plugins withEncoder(SurrogateEncoder encoder) {
        SurrogateEncoder bidder = bidders.stream()
                .filter(other -> other.name().equalsIgnoreCase(encoder.name()))
                .<SurrogateEncoder>map(replaced -> new Successor(encoder, replaced))
                .findFirst()
                .orElse(encoder);
        return new Plugins(
                backends, put(encoders, encoder), put(bidders, bidder), branchingRules, heuristics, warnings);
    }

    /** These plugins and one more, which replaces a branching rule of the same name. */
    public Plugins withBranchingRule(BranchingRule rule) {
        return new Plugins(backends, encoders, bidders, put(branchingRules, rule), heuristics, warnings);
    }

    /** These plugins and one more, which replaces a heuristic of the same name. */
    public Plugins withHeuristic(Heuristic heuristic) {
        return new Plugins(backends, encoders, bidders, branchingRules, put(heuristics, heuristic), warnings);
    }

    public List<LinearBackend> backends() {
        return backends;
    }

    public List<SurrogateEncoder> encoders() {
        return encoders;
    }

    public List<BranchingRule> branchingRules() {
        return branchingRules;
    }

    public List<Heuristic> heuristics() {
        return heuristics;
    }

    /** The engine's own presolve steps, propagators and separators. Like encoders and heuristics, each can be switched off. */
    public List<Technique> techniques() {
        return Catalog.techniques();
    }

    Catalog catalog() {
        return new Catalog(backends, bidders, branchingRules, heuristics);
    }

    /** What discovery left out, and why: broken jars, broken plugins, and plugins whose name was taken. */
    public List<String> warnings() {
        return warnings;
    }

    private static <P extends Plugin> List<P> put(List<P> plugins, P plugin) {
        List<P> result = new ArrayList<>(plugins);
        result.removeIf(other -> other.name().equalsIgnoreCase(plugin.name()));
        result.add(plugin);
        return result;
    }
}
