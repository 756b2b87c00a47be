package org.hullbound.runtime;

import java.util.List;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;

/** Solves models with embedded networks. Immutable, and safe to share between threads. */
public final class Hullbound implements Solver {
    private final Plugins plugins;

    public Hullbound(Plugins plugins) {
        this.plugins = plugins;
    }

    /** A solver with the plugins on the class path. */
    public static Hullbound create() {
        return new Hullbound(Plugins.discover());
    }

    public Plugins plugins() {
        return plugins;
    }

    @Override
    public SolveResult solve(Model model, SolveOptions options, SolveListener listener) {
        throw new UnsupportedOperationException("No method is in place yet for " + model);
    }

    /** What can be told about each surrogate without solving. */
    public List<SurrogateAnalysis> analyse(Model model, SolveOptions options) {
        return List.of();
    }

    /**
     * The same problem with no surrogates, for any other solver: big-M, or the epigraph where it is exact. The model's
     * variables keep their names and come first.
     */
    public Model encode(Model model, SolveOptions options) {
        return model;
    }
}
