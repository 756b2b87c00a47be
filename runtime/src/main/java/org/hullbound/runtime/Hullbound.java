package org.hullbound.runtime;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.bnb.internal.run.StoppedException;
import org.hullbound.runtime.internal.advice.Advisor;
import org.hullbound.runtime.internal.method.Catalog;
import org.hullbound.runtime.internal.method.Export;
import org.hullbound.runtime.internal.method.Solve;
import org.hullbound.runtime.internal.method.Survey;

/**
 * Solves models with embedded networks. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * SolveResult result = Hullbound.create().solve(model);
 * result.solution().ifPresent(best -> System.out.println(best.objective()));
 * }</pre>
 */
public final class Hullbound implements Solver {
    private final Plugins plugins;
    private final Catalog catalog;

    public Hullbound(Plugins plugins) {
        this.plugins = plugins;
        this.catalog = new Catalog(plugins.backends(), plugins.encoders(), plugins.branchingRules());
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
        return new Advisor(this::solvePlainly).solve(model, options, listener);
    }

    /** The engine alone, with no advice and no cause. Its own inner solves come here too. */
    private SolveResult solvePlainly(Model model, SolveOptions options, SolveListener listener) {
        try (Run run = catalog.start(model, options, listener)) {
            return new Solve(run, catalog, this::solvePlainly).result();
        }
    }

    /** What can be told about each surrogate without solving. */
    public List<SurrogateAnalysis> analyze(Model model, SolveOptions options) {
        Survey survey = withRun(model, options, run -> Survey.of(run, catalog, true));
        return IntStream.range(0, model.surrogates().size())
                .mapToObj(s -> {
                    Surrogate surrogate = model.surrogates().get(s);
                    Network simplified = survey.sites().get(s).network();
                    return new SurrogateAnalysis(
                            surrogate,
                            surrogate.inputs().stream()
                                    .map(input -> survey.range(input.index()))
                                    .toList(),
                            IntStream.range(0, simplified.outputCount())
                                    .mapToObj(simplified::shape)
                                    .toList(),
                            simplified.neuronCount(),
                            survey.whyEpigraphInexact(s));
                })
                .toList();
    }

    /**
     * The same problem with no surrogates, for any other solver: big-M, or the epigraph where it is exact, as the
     * options' method says. The model's variables keep their names and come first.
     */
    public Model export(Model model, SolveOptions options) {
        return withRun(model, options, run -> Export.of(run, catalog));
    }

    private <T> T withRun(Model model, SolveOptions options, Function<Run, T> work) {
        Run run = catalog.start(model, options, SolveListener.NONE);
        try (run) {
            return work.apply(run);
        } catch (StoppedException e) {
            boolean failed = run.stopReason().equals(Optional.of(Status.NUMERICAL_TROUBLE));
            throw new InvalidInputException(
                    "Deriving bounds for '" + model.name() + "' was stopped before it ended.",
                    failed ? String.join(" ", run.warnings()) : "Allow more time or memory.",
                    e);
        }
    }
}
