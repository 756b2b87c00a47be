package org.hullbound.runtime.guice;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.Multibinder;
import java.util.Set;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.solve.Solver;
import org.hullbound.runtime.Hullbound;
import org.hullbound.runtime.Plugins;

/**
 * Binds {@link Solver}, {@link Hullbound} and {@link Plugins} as singletons. Any module adds a plugin of its own, with
 * injected dependencies:
 *
 * <pre>{@code
 * HullboundModule.addBranchingRule(binder()).to(PriorityRule.class);
 * }</pre>
 *
 * <p>An added plugin replaces a discovered one of the same kind and name.
 */
public final class HullboundModule extends AbstractModule {
    private final Plugins discovered;

    /** Starts from the plugins on the class path. */
    public HullboundModule() {
        this(Plugins.discover());
    }

    /** Starts from these plugins, such as those of {@link Plugins#discover(java.nio.file.Path)}. */
    public HullboundModule(Plugins discovered) {
        this.discovered = discovered;
    }

    public static LinkedBindingBuilder<LinearBackend> addBackend(Binder binder) {
        return Multibinder.newSetBinder(binder, LinearBackend.class).addBinding();
    }

    public static LinkedBindingBuilder<SurrogateEncoder> addEncoder(Binder binder) {
        return Multibinder.newSetBinder(binder, SurrogateEncoder.class).addBinding();
    }

    public static LinkedBindingBuilder<BranchingRule> addBranchingRule(Binder binder) {
        return Multibinder.newSetBinder(binder, BranchingRule.class).addBinding();
    }

    public static LinkedBindingBuilder<Heuristic> addHeuristic(Binder binder) {
        return Multibinder.newSetBinder(binder, Heuristic.class).addBinding();
    }

    @Override
    protected void configure() {
        Multibinder.newSetBinder(binder(), LinearBackend.class);
        Multibinder.newSetBinder(binder(), SurrogateEncoder.class);
        Multibinder.newSetBinder(binder(), BranchingRule.class);
        Multibinder.newSetBinder(binder(), Heuristic.class);
        bind(Solver.class).to(Hullbound.class);
    }

    @Provides
    @Singleton
    Plugins plugins(
            Set<LinearBackend> backends,
            Set<SurrogateEncoder> encoders,
            Set<BranchingRule> rules,
            Set<Heuristic> heuristics) {
        Plugins plugins = discovered;
        for (LinearBackend backend : backends) {
            plugins = plugins.withBackend(backend);
        }
        for (SurrogateEncoder encoder : encoders) {
            plugins = plugins.withEncoder(encoder);
        }
        for (BranchingRule rule : rules) {
            plugins = plugins.withBranchingRule(rule);
        }
        for (Heuristic heuristic : heuristics) {
            plugins = plugins.withHeuristic(heuristic);
        }
        return plugins;
    }

    @Provides
    @Singleton
    static Hullbound hullbound(Plugins plugins) {
        return new Hullbound(plugins);
    }
}
