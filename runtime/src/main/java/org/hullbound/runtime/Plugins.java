package org.hullbound.runtime;

import java.util.List;
import java.util.ServiceLoader;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.encoder.SurrogateEncoder;

/** The backends, encoders and branching rules that a solver can choose from. Immutable. */
public final class Plugins {
    private final List<LinearBackend> backends;
    private final List<SurrogateEncoder> encoders;
    private final List<BranchingRule> branchingRules;

    private Plugins(List<LinearBackend> backends, List<SurrogateEncoder> encoders, List<BranchingRule> branchingRules) {
        this.backends = backends;
        this.encoders = encoders;
        this.branchingRules = branchingRules;
    }

    /** The plugins on the class path. */
    public static Plugins discover() {
        return new Plugins(load(LinearBackend.class), load(SurrogateEncoder.class), load(BranchingRule.class));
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

    private static <P> List<P> load(Class<P> kind) {
        return ServiceLoader.load(kind).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
