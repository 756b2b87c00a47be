package org.hullbound.runtime.internal.advice;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.internal.cause.CauseFinder;
import org.hullbound.runtime.internal.whatif.Trials;

/** A solve as a user sees it: the engine's answer from a mended start, with a cause and what is worth a warning. */
public final class Advisor implements Solver {
    /** Copies of a surrogate share their mistakes. */
    private static final int MOST_OF_A_KIND = 5;

    private final Solver engine;

    public Advisor(Solver engine) {
        this.engine = engine;
    }

    @Override
    public SolveResult solve(Model model, SolveOptions options, SolveListener listener) {
        Trials trials = new Trials(engine, options, listener);
        Start start = Start.of(model, options, trials);
        SolveResult result = engine.solve(model, startingFrom(start, options, trials), listener);

        Duration solved = trials.elapsed();
        int trialsBefore = trials.count();
        Optional<Cause> cause = result.status() == Status.INFEASIBLE
                ? Optional.of(new CauseFinder(model, trials).find(result))
                : Optional.empty();
        List<String> warnings = warnings(model, start, result, trials);
        List<ComponentStatistics> statistics = new ArrayList<>(result.statistics());
        int solves = trials.count() - trialsBefore;
        if (solves > 0 || cause.isPresent()) {
            String part = cause.isPresent() ? "cause" : "output bounds";
            statistics.add(new ComponentStatistics(part, 1, trials.elapsed().minus(solved), solves, "solves"));
        }
        Progress last = result.progress();
        Duration elapsed = trials.count() == 0 && cause.isEmpty() ? last.elapsed() : trials.elapsed();
        return new SolveResult(
                result.status(),
                result.solution(),
                result.route(),
                new Progress(last.nodes(), last.openNodes(), last.bound(), last.objective(), elapsed),
                warnings,
                statistics,
                result.boundVerified(),
                cause);
    }

    private static SolveOptions startingFrom(Start start, SolveOptions options, Trials trials) {
        SolveOptions started =
                options.withStart(start.point().map(Solution::toMap).orElse(Map.of()));
        return options.timeLimit()
                .filter(limit -> trials.count() > 0)
                .map(limit -> limit.minus(trials.elapsed()))
                .map(left -> started.withTimeLimit(left.isNegative() ? Duration.ZERO : left))
                .orElse(started);
    }

    private static List<String> warnings(Model model, Start start, SolveResult result, Trials trials) {
        Set<String> warnings = new LinkedHashSet<>();
        start.warning().ifPresent(warnings::add);
        warnings.addAll(result.warnings());
        warnings.addAll(model.warnings());
        warnings.addAll(firstFew(model, NameOrder::warnings));
        result.solution().ifPresent(best -> {
            warnings.addAll(firstFew(model, surrogate -> InputValues.fractional(surrogate, best)));
            model.surrogates().stream()
                    .flatMap(surrogate -> InputValues.outsideDomain(surrogate, best))
                    .forEach(warnings::add);
        });
        ClippedOutputs.warning(result, trials).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    private static List<String> firstFew(Model model, Function<Surrogate, Stream<String>> check) {
        List<String> all = model.surrogates().stream().flatMap(check).toList();
        if (all.size() <= MOST_OF_A_KIND) {
            return all;
        }
        List<String> few = new ArrayList<>(all.subList(0, MOST_OF_A_KIND - 1));
        few.add(all.get(MOST_OF_A_KIND - 1) + " There are " + (all.size() - MOST_OF_A_KIND) + " more like this.");
        return few;
    }
}
