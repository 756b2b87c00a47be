package org.hullbound.runtime;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Interval;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.context.StoppedException;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.runtime.internal.advice.Advisor;
import org.hullbound.runtime.internal.link.Unlinked;
import org.hullbound.runtime.internal.method.Catalog;
import org.hullbound.runtime.internal.method.Export;
import org.hullbound.runtime.internal.method.InputLimits;
import org.hullbound.runtime.internal.method.Setup;
import org.hullbound.runtime.internal.method.Solve;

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
        this.catalog = plugins.catalog();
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
        SolveResult result = new Advisor(this::solveUnlinked).solve(model, options, listener);
        result.solution().ifPresent(InputLimits::requireWithin);
        return result;
    }

    private SolveResult solveUnlinked(Model model, SolveOptions options, SolveListener listener) {
        return Unlinked.of(model).solve(this::solvePlainly, options, listener);
    }

    /** The engine alone, with no advice and no cause.  */
    private SolveResult solvePlainly(Model model, SolveOptions options, SolveListener listener) {
        try (Setup setup = catalog.start(model, options)) {
            return Solve.watched(setup, listener);
        }
    }

    /** What can be told about each surrogate without solving. */
    public List<SurrogateAnalysis> analyze(Model model, SolveOptions options) {
        Unlinked unlinked = Unlinked.of(model);
        Survey survey = withSetup(unlinked.model(), unlinked.options(options), setup -> setup.survey(true));
        return IntStream.range(0, model.surrogates().size())
                .mapToObj(s -> {
                    Surrogate surrogate = model.surrogates().get(s);
                    Predictor simplified = survey.sites().get(s).predictor();
                    Predictor whole = surrogate.predictor() instanceof LinkedPredictor linked ? linked : simplified;
                    return new SurrogateAnalysis(
                            surrogate,
                            surrogate.inputs().stream()
                                    .map(input -> new Interval(
                                            survey.box().lower(input.index()),
                                            survey.box().upper(input.index())))
                                    .toList(),
                            IntStream.range(0, whole.outputCount())
                                    .mapToObj(whole::shape)
                                    .toList(),
                            simplified.size(),
                            survey.sides().get(s).whyEpigraphInexact());
                })
                .toList();
    }

    /**
     * The same problem with no surrogates, for any other solver: big-M, or the epigraph where it is exact, as the
     * options' method says. The model's variables keep their names and come first.
     */
    public Model export(Model model, SolveOptions options) {
        Unlinked unlinked = Unlinked.of(model);
        return unlinked.withoutDropped(withSetup(unlinked.model(), unlinked.options(options), Export::of));
    }

    private <T> T withSetup(Model model, SolveOptions options, Function<Setup, T> work) {
        Setup setup = catalog.start(model, options);
        try (setup) {
            return work.apply(setup);
        } catch (StoppedException e) {
            boolean failed = setup.context().stopReason().equals(Optional.of(Status.NUMERICAL_TROUBLE));
            throw new InvalidInputException(
                    "Deriving bounds for '" + model.name() + "' was stopped before it ended.",
                    failed ? String.join(" ", setup.context().warnings()) : "Allow more time or memory.",
                    e);
        }
    }
}
